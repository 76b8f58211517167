// Decoding and segmenting: speed, and peak memory on a recording and on one ten times as long.
// Usage: npm run build && npx tsx bench/audio-in.ts [MINUTES]   (the longer one; 180 by default; needs ffmpeg)
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { packagePath } from '../src/common/package-path.js';

const FORMATS = {
  wav: '-ar 16000',
  flac: '-ar 16000 -sample_fmt s16',
  mp3: '-ar 22050 -b:a 32k',
  // ffmpeg writes the index last, which is the hard case for streaming.
  m4a: '-ar 44100 -b:a 64k',
  ogg: '-ar 22050 -c:a libvorbis',
  opus: '-b:a 20k',
};

// Each file is read by a process of its own, with plain Node, so that the peak is its own.
const READER = `
  import { decodeAudioFile } from './dist/signal/decode.js';
  import { Segmenter } from './dist/signal/segmenter.js';
  const segmenter = new Segmenter();
  for await (const piece of decodeAudioFile(process.argv[1])) segmenter.push(piece);
  const { maxRSS, userCPUTime } = process.resourceUsage();
  console.log(JSON.stringify({ megabytes: maxRSS / 1024, speed: segmenter.seconds / (userCPUTime / 1e6) }));`;

function ffmpeg(...args: string[]): void {
  execFileSync('ffmpeg', ['-v', 'error', '-y', ...args]);
}

function measure(file: string): { megabytes: number; speed: number } {
  const args = ['--input-type=module', '-e', READER, file];
  return JSON.parse(execFileSync(process.execPath, args, { cwd: packagePath(''), encoding: 'utf8' }));
}

const minutes = Number(process.argv[2] ?? 180);
const folder = mkdtempSync(join(tmpdir(), 'readback-bench-'));
try {
  const demo = join(folder, 'demo.wav');
  ffmpeg('-i', packagePath('audio/demo/structure-fire.ogg'), '-ar', '16000', demo);
  console.log(
    `| Format | Times real time | Peak MB, ${minutes / 10} min | Peak MB, ${minutes} min | Ratio |`,
  );
  console.log('| --- | --- | --- | --- | --- |');
  for (const [ending, settings] of Object.entries(FORMATS)) {
    const [once, looped] = [join(folder, `once.${ending}`), join(folder, `looped.${ending}`)];
    ffmpeg('-i', demo, ...settings.split(' '), once);
    // Copying the frames saves encoding for hours, but would leave FLAC's header with the wrong length.
    const codec = ending === 'flac' ? [] : ['-c', 'copy'];
    const [short, long] = [minutes / 10, minutes].map((length) => {
      ffmpeg('-stream_loop', '-1', '-i', once, '-t', String(60 * length), ...codec, looped);
      return measure(looped);
    });
    rmSync(looped);
    const cells = [long!.speed, short!.megabytes, long!.megabytes].map(Math.round);
    console.log(`| ${ending} | ${cells.join(' | ')} | ${(long!.megabytes / short!.megabytes).toFixed(2)} |`);
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
