import { EventEmitter } from 'node:events';

/** A notice has no recovery to wait for, so it goes by itself after this long. */
const NOTICE_MS = 5 * 60_000;

export interface PartHealth {
  part: string;
  problem: string | null;
  channel?: string;
}

/** What is wrong right now, part by part. Every change becomes a change of a `system` alarm. */
export class Health extends EventEmitter<{ change: [PartHealth] }> {
  readonly #parts = new Map<string, PartHealth>();
  readonly #expiries = new Map<string, NodeJS.Timeout>();

  readonly report = (part: string, problem: string | null, channel?: string): void => {
    clearTimeout(this.#expiries.get(part));
    this.#expiries.delete(part);
    if (this.#parts.get(part)?.problem === problem) return;
    const health = { part, problem, channel };
    this.#parts.set(part, health);
    this.emit('change', health);
  };

  /** For something that happened once, as opposed to a state that lasts. */
  notice(part: string, what: string, channel?: string): void {
    // It is news even in the same words, since a person may have cleared the last one.
    this.#parts.delete(part);
    this.report(part, what, channel);
    this.expire(part, NOTICE_MS);
  }

  /** Takes a part to be well again unless it reports in the meantime. */
  expire(part: string, afterMs: number): void {
    this.#expiries.set(part, setTimeout(() => this.report(part, null), afterMs).unref());
  }

  /** Tells again of each fault that lasts, so that one which a person cleared does not stay hidden. */
  remind(): void {
    for (const health of this.#lasting()) this.emit('change', health);
  }

  /** Whether a lasting fault keeps us from knowing what is on the air there. */
  isImpaired(channel: string): boolean {
    return this.#lasting().some((health) => health.channel === channel);
  }

  /** Undefined until the part has reported. */
  of(part: string): string | null | undefined {
    return this.#parts.get(part)?.problem;
  }

  get problems(): PartHealth[] {
    return [...this.#parts.values()].filter(({ problem }) => problem !== null);
  }

  #lasting(): PartHealth[] {
    return this.problems.filter(({ part }) => !this.#expiries.has(part));
  }
}
