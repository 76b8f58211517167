import type { HeardInput } from '../../incident/inputs.js';
import { isEmergency } from '../evidence.js';
import type { Untimed } from '../pipeline.js';
import { Lanes, type InLane } from './lanes.js';
import type { Waiting } from './waiting.js';

/** Recognition spots as it goes, so a separate look is spent only on what has waited this long. */
const SCREEN_AFTER_MS = 750;
/** How long routine work that has become urgent is left in the recognizer's own queue. */
const PROMOTE_AFTER_MS = 300;
const RETRY_WAITS_MS = [250, 1000, 2000, 4000];

export interface QueueParts {
  atOnce: number;
  hear: (waiting: Waiting, urgent: boolean) => Promise<Untimed<HeardInput>>;
  /** Looks for an emergency ahead of the words; false when it has to be tried again. */
  screen: (waiting: Waiting) => Promise<boolean>;
  /** An emergency is open there, so any line may be its answer. */
  isUrgent: (channel: string) => boolean;
  /** Called once for each transmission, with what was heard or with why every attempt failed. */
  deliver: (waiting: Waiting, outcome: Outcome) => void;
}

export type Outcome = { overtaken: boolean; waitedMs: number } & (
  { heard: Untimed<HeardInput> } | { error: unknown }
);

/** Times here are `performance.now()`. */
interface Job extends InLane {
  waiting: Waiting;
  addedAt: number;
  notBefore: number;
  failures: number;
  attempt?: { urgent: boolean };
}

/** Decides what is recognized next. It holds no audio, so a backlog costs disk and next to no memory. */
export class RecognitionQueue {
  readonly #jobs = new Map<string, Job>();
  readonly #lanes = new Lanes<Job>();
  readonly #unscreened = new Map<Job, number>();
  readonly #running = { routine: 0, urgent: 0 };
  #stopped = false;

  constructor(private readonly parts: QueueParts) {}

  get size(): number {
    return this.#jobs.size;
  }

  get hearingUrgently(): boolean {
    return this.#running.urgent > 0;
  }

  get longestWaitMs(): number {
    const [oldest] = this.#jobs.values();
    return oldest ? performance.now() - oldest.addedAt : 0;
  }

  /** When the earliest thing that is still unrecognized was said; Infinity when there is none. */
  get unheardSinceMs(): number {
    return Math.min(...this.#lanes.heads().map(({ waiting }) => waiting.facts.endMs));
  }

  all(): Waiting[] {
    return [...this.#jobs.values()].map(({ waiting }) => waiting);
  }

  get(id: string): Waiting | undefined {
    return this.#jobs.get(id)?.waiting;
  }

  /** Adds a transmission, or replaces what is known about one that is waiting. */
  put(waiting: Waiting): void {
    const job = this.#jobs.get(waiting.id) ?? this.#add(waiting);
    job.waiting = waiting;
    if (isEmergency(waiting.signs)) this.#lanes.markEmergency(job);
    // Not at once: the caller may still be inside the transaction that stores the audio.
    queueMicrotask(() => this.poll());
  }

  /** Starts whatever can be started. Call several times a second, for the retries. */
  poll(): void {
    if (this.#stopped) return;
    const at = performance.now();
    const heads = this.#lanes.heads().sort((a, b) => +b.emergency - +a.emergency || a.addedAt - b.addedAt);
    for (const job of heads) {
      const urgent = job.emergency || (!job.overtaken && this.parts.isUrgent(job.channel));
      const ready = at >= job.notBefore && (!job.attempt || (urgent && !job.attempt.urgent));
      const room = job.emergency || this.#running[urgent ? 'urgent' : 'routine'] < this.parts.atOnce;
      if (ready && room) void this.#attempt(job, urgent);
    }
    for (const [job, since] of this.#unscreened) {
      if (at - since < SCREEN_AFTER_MS) break;
      void this.#screen(job);
    }
  }

  /** Delivers nothing more. What is waiting stays stored for the next run. */
  stop(): void {
    this.#stopped = true;
    this.#jobs.clear();
  }

  #add(waiting: Waiting): Job {
    const { channel } = waiting.facts;
    const addedAt = performance.now();
    const job = { waiting, channel, addedAt, notBefore: 0, failures: 0, emergency: false, overtaken: false };
    this.#jobs.set(waiting.id, job);
    this.#lanes.add(job);
    if (waiting.hasAudio && !waiting.screened) this.#unscreened.set(job, addedAt);
    return job;
  }

  async #screen(job: Job): Promise<void> {
    this.#unscreened.delete(job);
    const screened = await this.parts.screen(job.waiting);
    if (!screened && this.#jobs.has(job.waiting.id)) this.#unscreened.set(job, performance.now());
  }

  async #attempt(job: Job, urgent: boolean): Promise<void> {
    const attempt = { urgent };
    const kind = urgent ? 'urgent' : 'routine';
    job.attempt = attempt;
    job.notBefore = performance.now() + PROMOTE_AFTER_MS;
    this.#running[kind]++;
    const result = await this.parts.hear(job.waiting, urgent).then(
      (heard) => ({ heard }),
      (error: unknown) => ({ error }),
    );
    this.#running[kind]--;
    if (this.#stopped) return;

    if (this.#jobs.has(job.waiting.id) && ('heard' in result || job.attempt === attempt)) {
      const waitMs = 'error' in result ? RETRY_WAITS_MS[job.failures++] : undefined;
      job.attempt = undefined;
      if (waitMs === undefined) this.#finish(job, result);
      else job.notBefore = performance.now() + waitMs;
    }
    this.poll();
  }

  #finish(job: Job, result: { heard: Untimed<HeardInput> } | { error: unknown }): void {
    // Delivered before it leaves its lane, so that it still holds back the deadlines that it may meet.
    const waitedMs = performance.now() - job.addedAt;
    this.parts.deliver(job.waiting, { ...result, overtaken: job.overtaken, waitedMs });
    this.#jobs.delete(job.waiting.id);
    this.#unscreened.delete(job);
    this.#lanes.remove(job);
  }
}
