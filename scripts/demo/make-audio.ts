// Makes audio/demo and audio/self-test again: npx tsx scripts/demo/make-audio.ts (needs ffmpeg, for Opus).
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { packagePath } from '../../src/common/package-path.js';
import { synthesize } from '../../src/outputs/voice/flite.js';
import type { DemoManifest } from '../../src/replay/demo.js';
import { secondsOf, type Audio } from '../../src/signal/audio.js';
import { joinAudio, resample } from '../../src/signal/resample.js';
import { throughChannel } from '../../src/signal/simulated-channel.js';
import { silence, synthesizeTone } from '../../src/signal/synthesize.js';
import { encodeWav } from '../../src/signal/wav.js';
import { CAST, LINES, type Line } from './structure-fire.js';

const PAGE = [
  { hz: 746.8, ms: 800 },
  { hz: 1122.5, ms: 1600 },
];
const OPUS = '-v error -y -i - -c:a libopus -b:a 20k -cutoff 4000 -fflags +bitexact'.split(' ');

async function perform(line: Line, seed: number): Promise<Audio> {
  const manner = { ...CAST[line.speaker], ...line.manner, seed };
  const speech = throughChannel(await synthesize(line.words, manner.voice, manner), manner);
  return line.paged ? joinAudio([synthesizeTone(PAGE), speech]) : speech;
}

const clips: Audio[] = [];
const manifest: DemoManifest = { maydayAtMs: 0, lines: [] };
const nowMs = (): number => Math.round(1000 * clips.reduce((total, clip) => total + secondsOf(clip), 0));
for (const [index, line] of LINES.entries()) {
  clips.push(silence(line.pauseSeconds));
  const startMs = nowMs();
  clips.push(await perform(line, index + 1));
  manifest.lines.push({ startMs, endMs: nowMs(), speaker: line.speaker, words: line.words });
  if (line.mayday) manifest.maydayAtMs = startMs;
}
const input = encodeWav(joinAudio([...clips, silence(1)]));
execFileSync('ffmpeg', [...OPUS, packagePath('audio/demo/structure-fire.ogg')], { input });
writeFileSync(packagePath('audio/demo/manifest.json'), `${JSON.stringify(manifest, null, 2)}\n`);

const mayday = await synthesize('Mayday, mayday, mayday. Engine seven. I am trapped.', 'rms', {
  speed: 1.15,
});
writeFileSync(packagePath('audio/self-test/mayday.wav'), encodeWav(resample(throughChannel(mayday), 8000)));
