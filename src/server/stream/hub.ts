import type { WebSocket } from 'ws';
import type { z } from 'zod';
import type { DeskView } from '../../incident/view.js';
import { CLOSE_CODES, HEARTBEAT_MS, type StateMessage, type streamQuery } from '../api/stream.js';
import type { Context } from '../routes/context.js';
import { Subscriber } from './subscriber.js';

const REFRESH_MS = 100;

/** Keeps every client of the event stream up to date. */
export class Hub {
  readonly #subscribers = new Set<Subscriber>();
  readonly #viewMessages = new WeakMap<DeskView, string>();
  readonly #timer = setInterval(() => this.#refresh(), REFRESH_MS).unref();
  #beatAt = 0;

  constructor(private readonly context: Pick<Context, 'station' | 'demo'>) {}

  get size(): number {
    return this.#subscribers.size;
  }

  join(socket: WebSocket, { after, log: logId, recent, state }: z.output<typeof streamQuery>): void {
    const { log } = this.context.station;
    const { lastSeq } = log;
    // A number from the future belongs to another log, or to this one before a restore.
    const resumed = after !== undefined && after <= lastSeq && (logId ?? log.id) === log.id;
    const subscriber = new Subscriber(socket, log, resumed ? after : Math.max(0, lastSeq - recent), state);
    this.#subscribers.add(subscriber);
    socket.on('close', () => this.#subscribers.delete(subscriber));
    if (state) {
      tell([subscriber], { type: 'hello', log: log.id, lastSeq, resumed, now: this.#now() });
      this.#tellState([subscriber]);
    }
    subscriber.sendEvents();
  }

  /** There are new events. */
  publish(): void {
    for (const subscriber of this.#subscribers) subscriber.sendEvents();
    this.#tellState(this.#consoles());
  }

  /** The log is about to be closed. */
  dismiss(): void {
    for (const { socket } of this.#subscribers) socket.close(CLOSE_CODES.restarting, 'reconnect');
    this.#subscribers.clear();
  }

  close(): void {
    clearInterval(this.#timer);
    this.dismiss();
  }

  #refresh(): void {
    if (this.size === 0) return;
    this.publish();
    const consoles = this.#consoles();
    tell(consoles, { type: 'levels', levels: this.context.station.receiver.takeLevels() });
    if (performance.now() - this.#beatAt < HEARTBEAT_MS - REFRESH_MS) return;
    this.#beatAt = performance.now();
    for (const { socket } of consoles) {
      socket.send(JSON.stringify({ type: 'heartbeat', now: this.#now() } satisfies StateMessage));
    }
  }

  #tellState(consoles: Subscriber[]): void {
    if (consoles.length === 0) return;
    const { station, demo } = this.context;
    const { view } = station.desk.pipeline;
    const json =
      this.#viewMessages.get(view) ?? JSON.stringify({ type: 'view', view } satisfies StateMessage);
    this.#viewMessages.set(view, json);
    for (const subscriber of consoles) subscriber.tell('view', json);
    tell(consoles, { type: 'channels', channels: station.describeChannels() });
    tell(consoles, { type: 'echoes', echoes: station.echoes.items() });
    if (demo) tell(consoles, { type: 'demo', demo: demo.status });
  }

  #consoles(): Subscriber[] {
    return [...this.#subscribers].filter(({ wantsState }) => wantsState);
  }

  #now(): string {
    return new Date(this.context.station.clock.now()).toISOString();
  }
}

function tell(subscribers: Subscriber[], message: StateMessage): void {
  const json = JSON.stringify(message);
  for (const subscriber of subscribers) subscriber.tell(message.type, json);
}
