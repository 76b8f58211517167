import {
  AckPolicy,
  DiscardPolicy,
  JetStreamApiCodes,
  JetStreamApiError,
  jetstreamManager,
  RetentionPolicy,
  StorageType,
  type JetStreamManager,
} from '@nats-io/jetstream';
import { nanos, type NatsConnection } from '@nats-io/transport-node';
import { InputError } from '../../common/input-error.js';
import type { NatsSettings } from '../settings.js';
import { connectToNats } from './connect.js';

export const PRIORITIES = ['urgent', 'routine'] as const;
export type Priority = (typeof PRIORITIES)[number];

/** A job goes to another worker when its own has been silent for this long. */
export const REDELIVERY_MS = 3000;
export const MAX_DELIVERIES = 3;

const MAX_QUEUE_BYTES = 128 * 1024 * 1024;
const MAX_JOB_AGE_MS = 5 * 60_000;

/** An open connection, with a stream that has a consumer named after each priority. */
export interface Queue {
  connection: NatsConnection;
  manager: JetStreamManager;
  stream: string;
  jobSubject: (priority: Priority) => string;
  /** Every worker answers a request here. */
  rollCallSubject: string;
}

/** Makes whatever is missing on the server, so that the service and the workers can start in any order. */
export async function openQueue(settings: NatsSettings): Promise<Queue> {
  const connection = await connectToNats(settings);
  try {
    if (!connection.info?.jetstream)
      throw new InputError('speech.nats', 'the server runs without JetStream; start it with --jetstream');
    const queue: Queue = {
      connection,
      manager: await jetstreamManager(connection, { checkAPI: false }),
      stream: `${settings.queue}-jobs`,
      jobSubject: (priority) => `${settings.queue}.jobs.${priority}`,
      rollCallSubject: `${settings.queue}.workers`,
    };
    await createStream(queue);
    for (const priority of PRIORITIES) await createConsumer(queue, priority);
    return queue;
  } catch (error) {
    await connection.close();
    throw error;
  }
}

/** A stream that exists is left as it is, so an operator may resize or replicate it. */
async function createStream({ manager, stream, jobSubject }: Queue): Promise<void> {
  await unlessFound(manager.streams.info(stream), () =>
    manager.streams.add({
      name: stream,
      subjects: PRIORITIES.map(jobSubject),
      retention: RetentionPolicy.Workqueue,
      // The service has the audio on its own disk, and recognizes it there if the queue is lost.
      storage: StorageType.Memory,
      discard: DiscardPolicy.New,
      max_bytes: MAX_QUEUE_BYTES,
      max_age: nanos(MAX_JOB_AGE_MS),
    }),
  );
}

async function createConsumer({ manager, stream, jobSubject }: Queue, priority: Priority): Promise<void> {
  await unlessFound(manager.consumers.info(stream, priority), () =>
    manager.consumers.add(stream, {
      durable_name: priority,
      filter_subject: jobSubject(priority),
      ack_policy: AckPolicy.Explicit,
      ack_wait: nanos(REDELIVERY_MS),
      max_deliver: MAX_DELIVERIES,
      max_waiting: 4096,
      max_ack_pending: 4096,
    }),
  );
}

async function unlessFound(lookUp: Promise<unknown>, create: () => Promise<unknown>): Promise<void> {
  const notFound: number[] = [JetStreamApiCodes.StreamNotFound, JetStreamApiCodes.ConsumerNotFound];
  try {
    await lookUp;
  } catch (error) {
    if (!(error instanceof JetStreamApiError && notFound.includes(error.code))) throw error;
    await create();
  }
}
