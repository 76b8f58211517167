import { runFfmpeg } from '../../radio/ffmpeg/run.js';
import { pause } from '../../radio/pause.js';
import type { TransmitSettings } from '../../radio/settings.js';
import { secondsOf, toPcm16, type Audio } from '../../signal/audio.js';
import { PushToTalk } from './push-to-talk.js';
import type { Transmitter } from './transmitter.js';

type Settings = TransmitSettings<'sound-card'>;

/** Covers what is still in the card's buffer when the player ends. */
const TAIL_SECONDS = 0.2;

/** Resolves when the audio has been played, or at once when the signal aborts. */
export async function playOnCard(
  ffmpeg: string,
  { device, driver = process.platform === 'darwin' ? 'audiotoolbox' : 'alsa' }: Settings,
  audio: Audio,
  signal: AbortSignal,
): Promise<void> {
  if (signal.aborted) return;
  const input = ['-f', 's16le', '-ar', `${audio.sampleRate}`, '-ac', '1', '-i', 'pipe:0'];
  const chosen = device === 'default' ? [] : [driver === 'pulse' ? '-device' : '-audio_device_index', device];
  const target = driver === 'alsa' ? [device] : [...chosen, 'Readback'];
  const dueMs = performance.now() + 1000 * secondsOf(audio);
  const { child, ended } = runFfmpeg(
    ffmpeg,
    [...input, '-ar', '48000', '-ac', '2', '-f', driver, ...target],
    signal,
  );
  child.stdin.write(toPcm16(audio.samples));
  child.stdin.end(new Uint8Array(2 * Math.round(TAIL_SECONDS * audio.sampleRate)));
  const problem = await ended;
  if (problem && !signal.aborted) throw new Error(problem);
  // A sound server may take the audio faster than it plays it.
  await pause(Math.max(0, dueMs - performance.now()), signal);
}

export function soundCardTransmitter(
  ffmpeg: string,
  settings: Settings,
  report: (problem: string | null) => void,
): Transmitter {
  const ptt = settings.rigctld && new PushToTalk(settings.rigctld, 1000 * settings.maxKeyedSeconds, report);
  return {
    send(audio, signal) {
      const play = (until: AbortSignal): Promise<void> => playOnCard(ffmpeg, settings, audio, until);
      return ptt ? ptt.whileKeyed(play, signal) : play(signal);
    },
    isBusy: async () => (await ptt?.isBusy()) ?? false,
    close: async () => ptt?.close(),
  };
}
