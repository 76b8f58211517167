import type { WebSocket } from 'ws';
import type { Log } from '../../log/log.js';

const PAGE = 200;
/** Past this, events wait in the log until the client has read on. */
const BUSY_BYTES = 256 * 1024;

/** One client of the event stream. It reads the log at its own pace, so a slow one costs no memory. */
export class Subscriber {
  /** The last state message of each type that it was sent. */
  readonly #told = new Map<string, string>();
  #sending = false;

  constructor(
    readonly socket: WebSocket,
    private readonly log: Log,
    private sentSeq: number,
    readonly wantsState: boolean,
  ) {}

  get #ready(): boolean {
    return this.socket.readyState === this.socket.OPEN && this.socket.bufferedAmount < BUSY_BYTES;
  }

  sendEvents(): void {
    if (this.#sending || !this.#ready || this.sentSeq >= this.log.lastSeq) return;
    const events = this.log.events({ after: this.sentSeq, limit: PAGE });
    // With none left, retention has removed the rest.
    this.sentSeq = events.at(-1)?.seq ?? this.log.lastSeq;
    this.#sending = events.length === PAGE;
    for (const event of events) this.socket.send(JSON.stringify(event));
    if (!this.#sending) return;
    setImmediate(() => {
      this.#sending = false;
      this.sendEvents();
    });
  }

  /** Sends a state message unless the client has it. One that is skipped now goes out at a later call. */
  tell(type: string, json: string): void {
    if (!this.#ready || this.#told.get(type) === json) return;
    this.#told.set(type, json);
    this.socket.send(json);
  }
}
