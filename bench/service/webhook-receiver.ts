import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface Received {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

/** A loopback server that keeps what it is sent. While `down`, it hangs up on every request. */
export class WebhookReceiver {
  readonly received: Received[] = [];
  down = false;
  hungUp = 0;
  url = '';
  readonly #server = createServer((request, response) => {
    if (this.down) {
      this.hungUp++;
      return void request.socket.destroy();
    }
    text(request).then(
      (body) => {
        this.received.push({ path: request.url!, headers: request.headers, body });
        response.end();
      },
      () => undefined,
    );
  });

  static async start(): Promise<WebhookReceiver> {
    const receiver = new WebhookReceiver();
    await once(receiver.#server.listen(0, '127.0.0.1'), 'listening');
    receiver.url = `http://127.0.0.1:${(receiver.#server.address() as AddressInfo).port}`;
    return receiver;
  }

  close(): void {
    this.#server.close();
    this.#server.closeAllConnections();
  }
}
