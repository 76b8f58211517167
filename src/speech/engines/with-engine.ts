import { rootMeanSquare, secondsOf, type Audio } from '../../signal/audio.js';
import type { Hearing } from '../recognizer.js';
import { Breaker } from './breaker.js';
import { allowedMs, type Engine } from './engine.js';

const SHORTEST_SECONDS = 0.1;
const SILENCE_LEVEL = 1e-4;

/** Asks the engine for words first, and `fallback` when it is slow, down or has none. Spotting stays with `fallback`. */
export function withEngine(
  fallback: Hearing,
  open: (onLost: (error: unknown) => void) => Engine,
  timeoutSeconds: number,
  onProblem: (problem: string | null) => void,
): Hearing {
  const breaker = new Breaker((cause) =>
    onProblem(cause === null ? null : `The local recognizer has taken over from ${engine.name}: ${cause}`),
  );
  const engine = open((error) => breaker.trip(error));
  return {
    async recognize(audio, options = {}) {
      const timeoutMs = allowedMs(audio, timeoutSeconds);
      const answer = hasSound(audio)
        ? await breaker.attempt((signal) => engine.recognize(audio, options, signal), timeoutMs)
        : null;
      // A server's voice detector can drop a short, noisy mayday, so "no words" gets a second opinion.
      return answer ?? fallback.recognize(audio, options);
    },
    spot: (audio) => fallback.spot(audio),
    async close() {
      breaker.close();
      await Promise.all([engine.close(), fallback.close()]);
    },
  };
}

/** Servers refuse empty audio, and Whisper invents words for silence. */
function hasSound(audio: Audio): boolean {
  return secondsOf(audio) >= SHORTEST_SECONDS && rootMeanSquare(audio.samples) > SILENCE_LEVEL;
}
