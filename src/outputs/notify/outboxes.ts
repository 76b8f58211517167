import type { ReadbackEvent } from '../../incident/events.js';
import { keyOf, Outbox, type OutboxParts } from './outbox.js';
import type { NotifyTarget } from './settings.js';

/** One outbox for each target, so that a dead one holds up no other. */
export class Outboxes {
  readonly #outboxes: Outbox[];

  constructor(targets: readonly NotifyTarget[], parts: OutboxParts) {
    this.#outboxes = targets.map((target, index) => new Outbox(target, index + 1, parts));
    const configured = targets.map(keyOf);
    for (const [key] of parts.shelf.entries()) {
      if (!configured.some((target) => key.startsWith(target))) parts.shelf.delete(key);
    }
  }

  get unsent(): number {
    return this.#outboxes.reduce((total, outbox) => total + outbox.unsent, 0);
  }

  consider(events: readonly ReadbackEvent[]): void {
    for (const event of events) for (const outbox of this.#outboxes) outbox.consider(event);
  }

  clockStepped(byMs: number): void {
    for (const outbox of this.#outboxes) outbox.clockStepped(byMs);
  }

  deliver(stop: AbortSignal): void {
    for (const outbox of this.#outboxes) void outbox.deliver(stop);
  }
}
