import { createHash } from 'node:crypto';
import { describeError } from '../../common/input-error.js';
import type { AlarmEvent, ReadbackEvent } from '../../incident/events.js';
import type { Shelf } from '../../log/shelf.js';
import { send, type Message } from './send.js';
import type { NotifyTarget } from './settings.js';

/** What one target is to be told about one alarm. */
export interface Escalation {
  /** In order. The first is tried at `dueMs`. */
  unsent: Message[];
  dueMs: number;
  failures: number;
  /** The console's time alone with the alarm has run out, so the target hears the rest of the story too. */
  begun: boolean;
  latest: AlarmEvent;
  answered: boolean;
}

export interface OutboxParts {
  shelf: Shelf<Escalation>;
  logId: string;
  now: () => number;
  health: (part: string, problem: string | null) => void;
}

const LONGEST_WAIT_MS = 15_000;
const FAILURES_BEFORE_ALARM = 3;

/** Names a target in storage without giving away its address. */
export function keyOf(target: NotifyTarget): string {
  return createHash('sha256').update(`${target.type} ${target.url}`).digest('hex').slice(0, 16);
}

/** Tells one target about the alarms that nobody at the console responds to, retrying until it has. */
export class Outbox {
  readonly #key: string;
  readonly #part: string;
  #sending = false;

  constructor(
    private readonly target: NotifyTarget,
    position: number,
    private readonly parts: OutboxParts,
  ) {
    this.#key = keyOf(target);
    this.#part = `${target.type} ${position} (${new URL(target.url).host})`;
  }

  get unsent(): number {
    return this.#escalations().reduce((total, [, { unsent }]) => total + unsent.length, 0);
  }

  /** Call this inside the transaction that stores the event, so that neither is kept without the other. */
  consider(event: ReadbackEvent): void {
    if (event.type === 'action' && event.kind === 'silence' && event.alarm) this.#answer(event.alarm);
    if (event.type !== 'alarm') return;
    if (event.state === 'acknowledged' || event.state === 'cleared') return this.#answer(event.id, event);

    const key = `${this.#key} ${event.id}`;
    const known = this.parts.shelf.get(key);
    if (!known && !this.target.alarms.includes(event.kind)) return;
    const dueMs = this.parts.now() + this.target.afterSeconds * 1000;
    const escalation = known ?? { unsent: [], dueMs, failures: 0, begun: false };
    this.parts.shelf.set(key, this.#adding({ ...escalation, latest: event, answered: false }));
  }

  clockStepped(byMs: number): void {
    for (const [key, escalation] of this.#escalations()) {
      this.parts.shelf.set(key, { ...escalation, dueMs: escalation.dueMs + byMs });
    }
  }

  /** Sends whatever is due, one message at a time, maydays first. */
  async deliver(stop: AbortSignal): Promise<void> {
    if (this.#sending) return;
    this.#sending = true;
    for (let key = this.#nextDue(); key !== undefined && !stop.aborted; key = this.#nextDue()) {
      await this.#attempt(key, stop);
    }
    this.#sending = false;
  }

  #answer(alarm: string, change?: AlarmEvent): void {
    const key = `${this.#key} ${alarm}`;
    const escalation = this.parts.shelf.get(key);
    if (!escalation) return;
    // What fell due but could not be tried yet is still owed.
    if (!escalation.begun && this.parts.now() < escalation.dueMs) return this.parts.shelf.delete(key);
    const answered = { ...escalation, begun: true, answered: true };
    this.parts.shelf.set(key, change ? this.#adding({ ...answered, latest: change }) : answered);
  }

  #adding(escalation: Escalation, suffix = ''): Escalation {
    const { unsent, latest, begun } = escalation;
    // With its time, because a number that a full disk never stored can be given out again after a crash.
    const message = {
      id: `${this.parts.logId}-${latest.seq}-${Date.parse(latest.time)}${suffix}`,
      event: latest,
    };
    const dueMs = begun && unsent.length === 0 ? this.parts.now() : escalation.dueMs;
    return { ...escalation, dueMs, unsent: [...unsent, message] };
  }

  #nextDue(): string | undefined {
    const repeats = this.target.repeatSeconds !== undefined;
    const due = this.#escalations().filter(
      ([, { unsent, answered, dueMs }]) =>
        dueMs <= this.parts.now() && (unsent.length > 0 || (repeats && !answered)),
    );
    return (due.find(([, { latest }]) => latest.kind === 'mayday') ?? due[0])?.[0];
  }

  async #attempt(key: string, stop: AbortSignal): Promise<void> {
    const { shelf, now, health } = this.parts;
    let before = shelf.get(key)!;
    if (before.unsent.length === 0) before = this.#adding(before, `-${Math.round(now())}`);
    if (!before.begun || before !== shelf.get(key)) shelf.set(key, { ...before, begun: true });

    const problem = await send(this.target, before.unsent[0]!, stop).then(() => null, describeError);
    if (stop.aborted) return;

    // The alarm may have moved on while the request was out.
    const escalation = shelf.get(key)!;
    if (problem !== null) {
      const failures = escalation.failures + 1;
      const waitMs = Math.min(LONGEST_WAIT_MS, 500 * 2 ** failures);
      shelf.set(key, { ...escalation, failures, dueMs: now() + waitMs });
      if (failures >= FAILURES_BEFORE_ALARM)
        health(this.#part, `alarms are not getting through (${problem})`);
      return;
    }
    const unsent = escalation.unsent.slice(1);
    const dueMs = now() + (unsent.length > 0 ? 0 : (this.target.repeatSeconds ?? 0) * 1000);
    if (unsent.length === 0 && escalation.latest.state === 'cleared') shelf.delete(key);
    else shelf.set(key, { ...escalation, unsent, failures: 0, dueMs });
    if (this.#escalations().every(([, { failures }]) => failures < FAILURES_BEFORE_ALARM))
      health(this.#part, null);
  }

  #escalations(): [string, Escalation][] {
    return this.parts.shelf.entries().filter(([key]) => key.startsWith(this.#key));
  }
}
