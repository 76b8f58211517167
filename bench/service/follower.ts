import { setTimeout as sleep } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import type { AlarmEvent, ReadbackEvent } from '../../src/incident/events.js';
import type { Client } from './client.js';
import { until } from './until.js';

/** Follows the event stream as a console does, resuming whenever it is cut off. */
export class Follower {
  readonly events: ReadbackEvent[] = [];
  readonly #arrivals = new Map<ReadbackEvent, number>();
  #socket: WebSocket | undefined;
  #closed = false;

  constructor(private readonly client: Client) {
    void this.#follow();
  }

  /** On the clock of `performance.now()`. */
  arrivalOf(event: ReadbackEvent): number {
    return this.#arrivals.get(event)!;
  }

  alarms(like: Partial<AlarmEvent>, afterSeq = 0): AlarmEvent[] {
    return this.events.filter(
      (event): event is AlarmEvent =>
        event.type === 'alarm' &&
        event.seq > afterSeq &&
        Object.entries(like).every(([field, value]) => event[field as keyof AlarmEvent] === value),
    );
  }

  alarm(like: Partial<AlarmEvent>, afterSeq = 0): Promise<AlarmEvent> {
    return until(`an alarm like ${JSON.stringify(like)}`, () => this.alarms(like, afterSeq)[0]);
  }

  get lastSeq(): number {
    return this.events.at(-1)?.seq ?? 0;
  }

  close(): void {
    this.#closed = true;
    this.#socket?.terminate();
  }

  async #follow(): Promise<void> {
    while (!this.#closed) {
      try {
        const socket = await this.client.socket(
          `/api/stream?after=${this.lastSeq}`,
          (event: ReadbackEvent) => {
            this.events.push(event);
            this.#arrivals.set(event, performance.now());
          },
        );
        this.#socket = socket;
        if (this.#closed) socket.terminate();
        await new Promise((resolve) => socket.once('close', resolve));
      } catch {
        await sleep(50);
      }
    }
  }
}
