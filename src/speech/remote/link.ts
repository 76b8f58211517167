import { setTimeout as sleep } from 'node:timers/promises';
import { RequestError, TimeoutError } from '@nats-io/transport-node';
import type { NatsSettings } from '../settings.js';
import { openQueue, type Queue } from './queue.js';

const ROLL_CALL_INTERVAL_MS = 1000;
const ROLL_CALL_TIMEOUT_MS = 4000;

/** The service's side of the queue. It stays open only while a worker answers, and opens again on demand. */
export class Link {
  private opening?: Promise<Queue>;

  constructor(
    private readonly settings: NatsSettings,
    private readonly onLost: (error: unknown) => void,
  ) {}

  queue(): Promise<Queue> {
    return (this.opening ??= this.open());
  }

  async close(): Promise<void> {
    const queue = await this.opening?.catch(() => undefined);
    await queue?.connection.close();
  }

  private async open(): Promise<Queue> {
    let queue: Queue | undefined;
    try {
      queue = await openQueue(this.settings);
      await callRoll(queue);
    } catch (error) {
      await queue?.connection.close();
      this.opening = undefined;
      throw error;
    }
    void queue.connection.closed().then(() => {
      this.opening = undefined;
      this.onLost(new Error('the connection was lost'));
    });
    void this.watchWorkers(queue);
    return queue;
  }

  private async watchWorkers(queue: Queue): Promise<void> {
    try {
      for (;;) {
        await sleep(ROLL_CALL_INTERVAL_MS, undefined, { ref: false });
        await callRoll(queue);
      }
    } catch (error) {
      if (queue.connection.isClosed()) return;
      this.onLost(error);
      await queue.connection.close();
    }
  }
}

async function callRoll({ connection, rollCallSubject }: Queue): Promise<void> {
  const error: unknown = await connection
    .request(rollCallSubject, '', { timeout: ROLL_CALL_TIMEOUT_MS })
    .then(
      () => null,
      (fault: unknown) => fault,
    );
  if (error instanceof TimeoutError) throw new Error('no worker answers');
  if (error instanceof RequestError && error.isNoResponders())
    throw new Error('no worker is connected; start one with "readback worker"');
  if (error instanceof Error) throw error;
}
