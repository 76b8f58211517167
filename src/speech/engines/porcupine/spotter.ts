import type { Audio } from '../../../signal/audio.js';
import type { Spotter } from '../../recognizer.js';
import type { PorcupineSettings } from '../../settings.js';
import { Breaker } from '../breaker.js';
import { allowedMs } from '../engine.js';
import { NativeProcess } from '../native/native-process.js';

/** Porcupine as a spotter that never fails: while it is slow or down, it reports that and hears nothing. */
export function createPorcupine(
  settings: PorcupineSettings,
  onProblem: (problem: string | null) => void,
): Spotter {
  const porcupine = new NativeProcess<Audio, boolean>('dist/speech/engines/porcupine/process.js', settings);
  const breaker = new Breaker((cause) =>
    onProblem(cause === null ? null : `Porcupine is not listening: ${cause}`),
  );
  const evidence = settings.alarm === 'mayday' ? 'strong' : 'weak';
  return {
    async spot(audio) {
      const timeoutMs = allowedMs(audio, settings.timeoutSeconds);
      const found = await breaker.attempt((signal) => porcupine.ask(audio, false, signal), timeoutMs);
      return { mayday: found ? evidence : 'none', emergencyTraffic: 'none' };
    },
    close() {
      breaker.close();
      return porcupine.close();
    },
  };
}
