import { setTimeout as sleep } from 'node:timers/promises';
import { describeError } from '../common/input-error.js';
import type { Audio } from '../signal/audio.js';
import type { BuiltinHearing } from '../speech/builtin/pool.js';
import { loadTestClip } from '../speech/engines/test-clip.js';
import type { Health } from './station/health.js';

export const SELF_TEST = 'self-test';

/** The first run has models to load. */
const FIRST_PATIENCE_MS = 30_000;
const PATIENCE_MS = 9000;
const RETRY_MS = 1000;

/** Proves again and again that a known mayday would be heard. Nothing of it reaches the desk or the log. */
export class SelfTest {
  #running = false;
  #clip: Audio | undefined;

  constructor(
    private readonly hearing: BuiltinHearing,
    private readonly health: Health,
  ) {}

  get running(): boolean {
    return this.#running;
  }

  async repeat(everyMs: number, stop: AbortSignal): Promise<void> {
    for (let patienceMs = FIRST_PATIENCE_MS; !stop.aborted; patienceMs = PATIENCE_MS) {
      const slow = setTimeout(
        () => this.health.report(SELF_TEST, 'the recognizer does not answer'),
        patienceMs,
      );
      this.#running = true;
      const problem = await this.#run().catch(describeError);
      this.#running = false;
      clearTimeout(slow);
      if (stop.aborted) return;
      this.health.report(SELF_TEST, problem);
      // The recognizer tells only of changes, so nothing else would end an alarm left from the last run.
      if (problem === null && this.health.of('recognizer') === undefined)
        this.health.report('recognizer', null);
      await sleep(problem === null ? everyMs : RETRY_MS, undefined, { signal: stop }).catch(() => undefined);
    }
  }

  async #run(): Promise<string | null> {
    if (!this.#clip) [this.#clip] = await Promise.all([loadTestClip(), this.hearing.warmUp()]);
    const [{ text }, { mayday }] = await Promise.all([
      this.hearing.recognize(this.#clip, { urgent: true }),
      this.hearing.spot(this.#clip),
    ]);
    if (mayday === 'none') return 'the spotter missed the mayday in the test clip';
    return /may\W?day|trapped/i.test(text) ? null : 'the recognizer misheard the test clip';
  }
}
