import type { TransmitSettings } from '../../radio/settings.js';
import { joinSamples, secondsOf, type Audio } from '../../signal/audio.js';
import type { Transmitter } from './transmitter.js';

type Limits = Pick<TransmitSettings, 'keyUpDelayMs' | 'maxKeyedSeconds'>;

export function fitsTimeLimit(audio: Audio, { keyUpDelayMs, maxKeyedSeconds }: Limits): boolean {
  return keyUpDelayMs / 1000 + secondsOf(audio) < maxKeyedSeconds;
}

/** Keys, pauses, plays and unkeys. Rejects if the time limit cut it off. */
export async function putOnAir(
  transmitter: Transmitter,
  { samples, sampleRate }: Audio,
  { keyUpDelayMs, maxKeyedSeconds }: Limits,
  stop: AbortController,
): Promise<void> {
  const silence = new Float32Array(Math.round((keyUpDelayMs * sampleRate) / 1000));
  const overrun = new Error(`cut off at the limit of ${maxKeyedSeconds} s`);
  const limit = setTimeout(() => stop.abort(overrun), 1000 * maxKeyedSeconds);
  try {
    await transmitter.send({ samples: joinSamples([silence, samples]), sampleRate }, stop.signal);
  } finally {
    clearTimeout(limit);
  }
  if (stop.signal.reason === overrun) throw overrun;
}
