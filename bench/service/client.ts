import { once } from 'node:events';
import { WebSocket } from 'ws';
import type { ReadbackEvent } from '../../src/incident/events.js';
import type { Action } from '../../src/incident/inputs.js';
import type { DeskView } from '../../src/incident/view.js';
import type { Audio } from '../../src/signal/audio.js';
import { encodeWav } from '../../src/signal/wav.js';

/** Uses a running service as any other program would. */
export class Client {
  constructor(
    public url: string,
    public token?: string,
  ) {}

  get #headers(): Record<string, string> {
    return this.token ? { authorization: `Bearer ${this.token}` } : {};
  }

  fetch(path: string, init: RequestInit = {}): Promise<Response> {
    return fetch(this.url + path, { ...init, headers: { ...this.#headers, ...(init.headers as object) } });
  }

  send(method: string, path: string, body: unknown, headers: Record<string, string> = {}): Promise<Response> {
    const json = { 'content-type': 'application/json', ...headers };
    return this.fetch(path, { method, headers: json, body: JSON.stringify(body) });
  }

  async get<Reply>(path: string): Promise<Reply> {
    const response = await this.fetch(path);
    if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
    return (await response.json()) as Reply;
  }

  view(): Promise<DeskView> {
    return this.get('/api/view');
  }

  /** The whole log. */
  async events(): Promise<ReadbackEvent[]> {
    const all: ReadbackEvent[] = [];
    for (;;) {
      const { events } = await this.get<{ events: ReadbackEvent[] }>(
        `/api/events?after=${all.at(-1)?.seq ?? 0}`,
      );
      if (events.length === 0) return all;
      all.push(...events);
    }
  }

  act(action: Action): Promise<Response> {
    return this.send('POST', '/api/actions', action);
  }

  upload(audio: Audio, query: Record<string, string> = {}): Promise<Response> {
    return this.fetch(`/api/audio?${new URLSearchParams(query)}`, { method: 'POST', body: encodeWav(audio) });
  }

  /** Messages are passed on from the very first, which may come with the handshake. */
  async socket(path: string, onMessage?: (message: never) => void): Promise<WebSocket> {
    const socket = new WebSocket(this.url.replace(/^http/, 'ws') + path, { headers: this.#headers });
    socket.on('message', (data) => onMessage?.(JSON.parse(String(data)) as never));
    socket.on('error', () => undefined);
    await once(socket, 'open');
    return socket;
  }
}
