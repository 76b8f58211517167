import { setTimeout as sleep } from 'node:timers/promises';
import type { JsMsg } from '@nats-io/jetstream';
import { explainFault } from '../engines/explain-fault.js';
import type { Recognizer } from '../recognizer.js';
import type { Job, JobResult } from './messages.js';
import { MAX_DELIVERIES, REDELIVERY_MS, type Priority, type Queue } from './queue.js';

// The shortest wait that NATS allows. It bounds how long a worker takes to stop.
const PULL_MS = 1000;
const PAUSE_AFTER_FAULT_MS = 1000;

export interface Shift {
  queue: Queue;
  recognizer: Recognizer;
  decode: (bytes: Uint8Array) => Job;
  log: (line: string) => void;
  stop: AbortSignal;
}

/** Takes jobs of one priority, one at a time, so that none waits here while another worker is free. */
export async function takeJobs(shift: Shift, priority: Priority): Promise<void> {
  const { manager, stream } = shift.queue;
  const consumer = await manager.jetstream().consumers.get(stream, priority);
  while (!shift.stop.aborted) {
    const message = await consumer.next({ expires: PULL_MS });
    if (message) await doJob(shift, message, priority === 'urgent');
  }
}

async function doJob(
  { queue, recognizer, decode, log }: Shift,
  message: JsMsg,
  urgent: boolean,
): Promise<void> {
  let job: Job;
  try {
    job = decode(message.data);
  } catch (error) {
    log(explainFault(error));
    return message.term();
  }
  const stillWorking = setInterval(() => queue.connection.isClosed() || message.working(), REDELIVERY_MS / 4);
  const result: JobResult = await recognizer.recognize(job.audio, { hints: job.hints, urgent }).then(
    (recognition) => ({ recognition }),
    (error) => ({ fault: explainFault(error) }),
  );
  clearInterval(stillWorking);

  if ('recognition' in result || message.info.deliveryCount >= MAX_DELIVERIES) {
    // The result goes first: dying between the two repeats a job, where the other order would lose it.
    queue.connection.publish(job.replyTo, JSON.stringify(result));
    message.ack();
  } else message.nak();

  if ('fault' in result) {
    log(`a job failed: ${result.fault}`);
    // Failing is quick, so without a pause a broken worker would take every job from the sound ones.
    await sleep(PAUSE_AFTER_FAULT_MS);
  }
}
