import { createInbox, type Msg } from '@nats-io/transport-node';
import { untilAborted } from '../engines/deadline.js';
import type { Engine } from '../engines/engine.js';
import { parseReply } from '../engines/replies.js';
import type { NatsSettings } from '../settings.js';
import { nameOf } from './connect.js';
import { Link } from './link.js';
import { encodeJob, jobResult } from './messages.js';
import type { Priority, Queue } from './queue.js';

/** Hands each transmission to whichever `readback worker` is free. */
export function openRemoteEngine(settings: NatsSettings, onLost: (error: unknown) => void): Engine {
  const link = new Link(settings, onLost);
  return {
    name: nameOf(settings),
    async recognize(audio, { hints, urgent }, signal) {
      const queue = await untilAborted(link.queue(), signal);
      const replyTo = createInbox();
      const job = encodeJob({ replyTo, audio, hints });
      // Too long for one message is no fault: it is recognized on this machine instead.
      if (job.length > (queue.connection.info?.max_payload ?? 0)) return null;
      const reply = await submit(queue, urgent ? 'urgent' : 'routine', job, replyTo, signal);
      const result = parseReply(reply.string(), jobResult);
      if ('fault' in result) throw new Error(`the workers failed: ${result.fault}`);
      return result.recognition;
    },
    close: () => link.close(),
  };
}

async function submit(
  queue: Queue,
  priority: Priority,
  job: Buffer,
  replyTo: string,
  signal: AbortSignal,
): Promise<Msg> {
  const { connection, manager, stream } = queue;
  let deliver!: (reply: Msg | Promise<Msg>) => void;
  const reply = new Promise<Msg>((resolve) => (deliver = resolve));
  // A job that was delivered twice may be answered twice; the first answer stands.
  const subscription = connection.subscribe(replyTo, {
    max: 1,
    callback: (error, message) => deliver(error ? Promise.reject(error) : message),
  });
  const stored = manager.jetstream().publish(queue.jobSubject(priority), job);
  try {
    return (await untilAborted(Promise.all([reply, stored]), signal))[0];
  } catch (error) {
    // The local recognizer has it now, so no worker should spend time on it. If it never was stored,
    // the stream may be gone, and a fresh connection makes it again.
    void stored
      .then(
        ({ seq }) => manager.streams.deleteMessage(stream, seq, false),
        () => connection.close(),
      )
      .catch(() => undefined);
    throw error;
  } finally {
    subscription.unsubscribe();
  }
}
