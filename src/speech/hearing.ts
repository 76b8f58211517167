import type { BuiltinHearing } from './builtin/pool.js';
import { withEngine } from './engines/with-engine.js';
import { withExtraSpotter } from './engines/with-extra-spotter.js';
import type { Hearing } from './recognizer.js';
import type { SpeechSettings } from './settings.js';

/** A part (`recognizer`, `engine`, `porcupine` or `nats`) has a problem or, with null, has recovered. */
export type HearingHealth = (part: string, problem: string | null) => void;

/** The recognizer and spotter that a configuration asks for. Nothing is loaded until it is first used. */
export function createHearing(config: { speech: SpeechSettings }, onHealth?: HearingHealth): BuiltinHearing {
  let started: Promise<BuiltinHearing> | undefined;
  let closed = false;
  const start = (): Promise<BuiltinHearing> =>
    closed
      ? Promise.reject(new Error('the recognizer is closed'))
      : (started ??= assemble(config.speech, onHealth));
  return {
    recognize: async (audio, options) => (await start()).recognize(audio, options),
    spot: async (audio) => (await start()).spot(audio),
    warmUp: async () => (await start()).warmUp(),
    async close() {
      closed = true;
      await (await started?.catch(() => undefined))?.close();
    },
  };
}

/** Words come from the first of NATS, the engine and the built-in recognizer that works. */
async function assemble(settings: SpeechSettings, onHealth?: HearingHealth): Promise<BuiltinHearing> {
  const { workers, engine, nats, porcupine } = settings;
  const reportAs = (part: string) => (problem: string | null) => onHealth?.(part, problem);
  const { createBuiltinHearing } = await import('./builtin/pool.js');
  const builtin = createBuiltinHearing({ workers, onHealth: reportAs('recognizer') });
  let hearing: Hearing = builtin;
  if (engine) {
    const { openEngine } = await import('./engines/open-engine.js');
    hearing = withEngine(hearing, () => openEngine(engine), engine.timeoutSeconds, reportAs('engine'));
  }
  if (nats) {
    const { openRemoteEngine } = await import('./remote/remote-engine.js');
    hearing = withEngine(
      hearing,
      (onLost) => openRemoteEngine(nats, onLost),
      nats.timeoutSeconds,
      reportAs('nats'),
    );
  }
  if (porcupine) {
    const { createPorcupine } = await import('./engines/porcupine/spotter.js');
    hearing = withExtraSpotter(hearing, createPorcupine(porcupine, reportAs('porcupine')));
  }
  return {
    recognize: (audio, options) => hearing.recognize(audio, options),
    spot: (audio) => hearing.spot(audio),
    warmUp: () => builtin.warmUp(),
    close: () => hearing.close(),
  };
}
