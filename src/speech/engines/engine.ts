import { secondsOf, type Audio } from '../../signal/audio.js';
import type { Recognition, RecognizeOptions } from '../recognizer.js';

/** A recognizer that cannot be relied on, and so is always used with another one behind it. */
export interface Engine {
  /** What alarms call it. */
  name: string;
  /** Null means that it has no words to offer. It gives up the work when the signal aborts. */
  recognize(audio: Audio, options: RecognizeOptions, signal: AbortSignal): Promise<Recognition | null>;
  close(): Promise<void>;
}

const SECONDS_PER_TIMEOUT = 30;

/** The timeout is allowed once for each 30 s of audio, so that a long transmission is not taken for a fault. */
export function allowedMs(audio: Audio, timeoutSeconds: number): number {
  return 1000 * timeoutSeconds * Math.max(1, Math.ceil(secondsOf(audio) / SECONDS_PER_TIMEOUT));
}
