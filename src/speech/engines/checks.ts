import { createHearing } from '../hearing.js';
import type { PorcupineSettings, SpeechSettings } from '../settings.js';
import { withDeadline } from './deadline.js';
import type { Engine } from './engine.js';
import { explainFault } from './explain-fault.js';
import { openEngine } from './open-engine.js';
import { createPorcupine } from './porcupine/spotter.js';
import { loadTestClip } from './test-clip.js';

export interface EngineCheck {
  name: string;
  ok: boolean;
  detail: string;
}

// Long enough for a model to load, which the first request has to wait for.
const WARM_UP_MS = 60_000;

/** Sends a recorded mayday through each configured engine, with no fallback to hide a fault. Never throws. */
export async function checkEngines({ speech }: { speech: SpeechSettings }): Promise<EngineCheck[]> {
  const { engine, nats, porcupine } = speech;
  const checks = [await runCheck('built-in recognizer', checkBuiltin)];
  if (engine) checks.push(await checkEngine(openEngine(engine), engine.timeoutSeconds));
  if (porcupine) checks.push(await runCheck('Porcupine', () => checkPorcupine(porcupine)));
  if (nats) {
    const { openRemoteEngine } = await import('../remote/remote-engine.js');
    const workers = openRemoteEngine(nats, () => undefined);
    checks.push(await checkEngine(workers, nats.timeoutSeconds));
  }
  return checks;
}

/** The check gives the detail of its success, or throws. */
export async function runCheck(name: string, check: () => Promise<string>): Promise<EngineCheck> {
  try {
    return { name, ok: true, detail: await check() };
  } catch (error) {
    return { name, ok: false, detail: explainFault(error) };
  }
}

async function checkBuiltin(): Promise<string> {
  const hearing = createHearing({ speech: { workers: 1 } });
  try {
    const clip = await loadTestClip();
    const { mayday } = await hearing.spot(clip);
    if (mayday === 'none') throw new Error('the spotter missed the mayday in the test clip');
    return await timeHearing(() => hearing.recognize(clip));
  } finally {
    await hearing.close();
  }
}

function checkEngine(engine: Engine, timeoutSeconds: number): Promise<EngineCheck> {
  return runCheck(engine.name, async () => {
    const clip = await loadTestClip();
    const hear = (timeoutMs: number): ReturnType<Engine['recognize']> =>
      withDeadline((signal) => engine.recognize(clip, {}, signal), timeoutMs);
    await hear(WARM_UP_MS);
    return timeHearing(() => hear(1000 * timeoutSeconds));
  }).finally(() => engine.close());
}

async function timeHearing(hear: () => Promise<{ text: string } | null>): Promise<string> {
  const startMs = performance.now();
  const heard = await hear();
  if (!heard?.text) throw new Error('it heard no words in the test clip');
  return `heard "${heard.text}" in ${Math.round(performance.now() - startMs)} ms`;
}

async function checkPorcupine(settings: PorcupineSettings): Promise<string> {
  let problem: string | null = null;
  const porcupine = createPorcupine(
    { ...settings, timeoutSeconds: WARM_UP_MS / 1000 },
    (text) => (problem = text),
  );
  try {
    const { mayday } = await porcupine.spot(await loadTestClip());
    if (problem !== null) throw new Error(problem);
    // The clip is one synthetic voice, so a miss says little about a keyword file.
    return `runs, and ${mayday === 'none' ? 'missed' : 'found'} the mayday in the test clip`;
  } finally {
    await porcupine.close();
  }
}
