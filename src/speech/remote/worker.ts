import { hostname } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { InputError } from '../../common/input-error.js';
import { explainFault } from '../engines/explain-fault.js';
import type { Recognizer } from '../recognizer.js';
import type { NatsSettings } from '../settings.js';
import { nameOf } from './connect.js';
import { createJobDecoder } from './messages.js';
import { openQueue, PRIORITIES } from './queue.js';
import { takeJobs, type Shift } from './take-jobs.js';

const RECONNECT_MS = 1000;

export interface WorkerOptions {
  /** How many jobs of each priority are taken at once. */
  slots: number;
  log: (line: string) => void;
  /** Ends the worker once the jobs in hand are done. */
  stop: AbortSignal;
}

/** Serves the queue through any number of outages. Settings that are wrong from the start throw an `InputError`. */
export async function runWorker(
  settings: NatsSettings,
  recognizer: Recognizer,
  options: WorkerOptions,
): Promise<void> {
  const { slots, log, stop } = options;
  let hasConnected = false;
  let lastFault: string | undefined;
  while (!stop.aborted) {
    try {
      const queue = await openQueue(settings);
      hasConnected = true;
      lastFault = undefined;
      const ready = `taking jobs from ${nameOf(settings)}, queue ${settings.queue}, ${slots} at a time`;
      await workShift({ queue, recognizer, decode: createJobDecoder(), log, stop }, slots, () => log(ready));
    } catch (error) {
      if (error instanceof InputError && !hasConnected) throw error;
      const fault = explainFault(error);
      if (fault !== lastFault) log(`waiting for ${nameOf(settings)}: ${fault}`);
      lastFault = fault;
      await sleep(RECONNECT_MS);
    }
  }
}

async function workShift(shift: Shift, slots: number, onReady: () => void): Promise<void> {
  const { connection, rollCallSubject } = shift.queue;
  try {
    connection.subscribe(rollCallSubject, {
      callback: (error, call) => void (error ?? call.respond(hostname())),
    });
    await connection.flush();
    onReady();
    // Urgent jobs have slots of their own, so they are fetched at once however long the routine queue is.
    const takers = PRIORITIES.flatMap((priority) =>
      Array.from({ length: slots }, () => takeJobs(shift, priority)),
    );
    const lost = connection
      .closed()
      .then((error) => Promise.reject(error ?? new Error('the connection was lost')));
    await Promise.race([Promise.all(takers).then(() => connection.flush()), lost]);
  } finally {
    await connection.close();
  }
}
