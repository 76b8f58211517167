// From the end of the first "mayday" to the alarm on the event stream, while the microphone stays open.
//   npx tsx bench/alarm-delay.ts [CALLS]
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { BUILTIN_VOICES, synthesize } from '../src/outputs/voice/flite.js';
import { secondsOf, type Audio } from '../src/signal/audio.js';
import { joinAudio } from '../src/signal/resample.js';
import { throughChannel } from '../src/signal/simulated-channel.js';
import { silence } from '../src/signal/synthesize.js';
import { play } from './service/clips.js';
import { Follower } from './service/follower.js';
import { ServiceProcess } from './service/service-process.js';

const calls = Number(process.argv[2] ?? 40);

/** Cut at its last audible sample, so that the end of the clip is the end of the word. */
function trimmed({ samples, sampleRate }: Audio): Audio {
  return {
    samples: samples.subarray(
      0,
      samples.findLastIndex((sample) => Math.abs(sample) > 0.02),
    ),
    sampleRate,
  };
}

async function delayOf(service: ServiceProcess, follower: Follower, call: number): Promise<number> {
  const voice = BUILTIN_VOICES[call % BUILTIN_VOICES.length]!;
  // Lead-ins of many lengths put the word at every place in the spotter's window.
  const lead = joinAudio([
    trimmed(await synthesize('command', voice)),
    silence(0.05 + ((call * 0.037) % 0.5)),
  ]);
  const opening = joinAudio([lead, trimmed(await synthesize('mayday', voice))]);
  const rest = await synthesize(
    'mayday, mayday, ladder two, we are on the second floor and the stairs are gone',
    voice,
  );
  const audio = throughChannel(joinAudio([opening, rest]), { snrDb: 15, seed: call });
  const channel = `channel-${call}`;
  const socket = await service.socket(`/api/audio?channel=${channel}`);
  const wordEndsAt = performance.now() + 1000 * secondsOf(opening);
  await play(audio, (pcm) => socket.send(pcm));
  socket.send(JSON.stringify({ type: 'unkey' }));
  const alarm = await follower.alarm({ channel, kind: 'mayday' });
  socket.close(1000);
  return follower.arrivalOf(alarm) - wordEndsAt;
}

const folder = mkdtempSync(join(tmpdir(), 'readback-bench-'));
const service = new ServiceProcess(folder);
try {
  await service.start();
  const follower = new Follower(service);
  const delaysMs: number[] = [];
  for (let call = 0; call < calls; call++) delaysMs.push(await delayOf(service, follower, call));
  follower.close();
  delaysMs.sort((a, b) => a - b);
  const [p50, p95, longest] = [0.5, 0.95, 1].map((share) =>
    Math.round(delaysMs[Math.ceil(share * calls) - 1]!),
  );
  console.log(`${calls} calls: p50 ${p50} ms, p95 ${p95} ms, longest ${longest} ms`);
} finally {
  await service.kill('SIGTERM');
  rmSync(folder, { recursive: true, force: true });
}
