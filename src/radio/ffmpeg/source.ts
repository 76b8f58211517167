import { fromPcm16, SPEECH_RATE } from '../../signal/audio.js';
import { FeedHealth } from '../feed-health.js';
import { pause } from '../pause.js';
import type { RadioSink, RadioSource } from '../source.js';
import type { FfmpegInput } from './inputs.js';
import { runFfmpeg } from './run.js';

const FIRST_RETRY_MS = 500;
const LAST_RETRY_MS = 4000;
const STARTUP_GRACE_MS = 15_000;
const OUTPUT = ['-vn', '-ac', '1', '-ar', `${SPEECH_RATE}`, '-f', 's16le', '-flush_packets', '1', 'pipe:1'];

/** A feed that never pauses, decoded by ffmpeg and opened again whenever it ends or stalls. */
export function ffmpegSource(
  program: string,
  { name, args }: FfmpegInput,
  { channel, lostAfterSeconds }: { channel: string; lostAfterSeconds: number },
): RadioSource {
  /** Resolves with the reason that the feed ended. */
  async function listenOnce(
    onAudio: (samples: Float32Array) => void,
    health: FeedHealth,
    signal: AbortSignal,
  ): Promise<string> {
    const stop = new AbortController();
    const abort = (): void => stop.abort();
    const stalled = `no audio for ${lostAfterSeconds} s`;
    let hasHeard = false;
    // A slow start is reported in good time, but starting over would only make it slower.
    const watchdog = setTimeout(() => (hasHeard ? abort() : health.report(stalled)), 1000 * lostAfterSeconds);
    const startup = setTimeout(() => hasHeard || abort(), 1000 * lostAfterSeconds + STARTUP_GRACE_MS);
    signal.addEventListener('abort', abort);
    const { child, ended } = runFfmpeg(program, [...args, ...OUTPUT], stop.signal);
    let oddByte = Buffer.alloc(0);
    child.stdout.on('data', (chunk: Buffer) => {
      if (stop.signal.aborted) return;
      hasHeard = true;
      watchdog.refresh();
      const bytes = Buffer.concat([oddByte, chunk]);
      oddByte = bytes.subarray(bytes.length & ~1);
      onAudio(fromPcm16(bytes));
    });
    const problem = await ended;
    clearTimeout(watchdog);
    clearTimeout(startup);
    signal.removeEventListener('abort', abort);
    return stop.signal.aborted ? stalled : (problem ?? 'the feed ended');
  }

  async function run(sink: RadioSink, signal: AbortSignal): Promise<void> {
    const health = new FeedHealth(sink, name, channel, signal);
    let retryMs = FIRST_RETRY_MS;
    while (!signal.aborted) {
      const onAudio = (samples: Float32Array): void => {
        retryMs = FIRST_RETRY_MS;
        health.report(null);
        sink.live({ channel, audio: { samples, sampleRate: SPEECH_RATE }, continuous: true });
      };
      const problem = await listenOnce(onAudio, health, signal);
      if (signal.aborted) return;
      sink.unkey(channel);
      health.report(problem);
      await pause(retryMs, signal);
      retryMs = Math.min(LAST_RETRY_MS, 2 * retryMs);
    }
  }

  return {
    name,
    live: true,
    channels: [channel],
    start(sink, signal) {
      void run(sink, signal);
      return Promise.resolve();
    },
  };
}
