import type { Hearing } from './recognizer.js';
import type { SpeechSettings } from './settings.js';

/** A part (`recognizer`, `engine`, `porcupine` or `nats`) has a problem or, with null, has recovered. */
export type HearingHealth = (part: string, problem: string | null) => void;

/** The recognizer and spotter that a configuration asks for. Nothing is loaded until audio arrives. */
export function createHearing(config: { speech: SpeechSettings }, onHealth?: HearingHealth): Hearing {
  let started: Promise<Hearing> | undefined;
  const start = (): Promise<Hearing> => (started ??= assemble(config.speech, onHealth));
  return {
    recognize: async (audio, options) => (await start()).recognize(audio, options),
    spot: async (audio) => (await start()).spot(audio),
    close: async () => (await started)?.close(),
  };
}

async function assemble({ workers }: SpeechSettings, onHealth?: HearingHealth): Promise<Hearing> {
  const { createBuiltinHearing } = await import('./builtin/pool.js');
  return createBuiltinHearing({ workers, onHealth: (problem) => onHealth?.('recognizer', problem) });
}
