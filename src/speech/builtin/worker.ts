// The entry point of a recognizer process. It takes one job at a time from the pool.
import { describeError } from '../../common/input-error.js';
import type { Recognition, Spotting } from '../recognizer.js';
import { Listener, type StandingHints } from './listener.js';

export type Job =
  | { kind: 'spot'; samples: Float32Array }
  /** `standing` is left out when it is the same as last time. */
  | { kind: 'recognize'; samples: Float32Array; activeUnits: readonly string[]; standing?: StandingHints };

/** The first reply, with a null result, says that the model has loaded. */
export type Reply = { result: Recognition | Spotting | null } | { error: string };

function reply(outcome: Promise<Recognition | Spotting | null>): void {
  // With a callback, sending to a parent that has gone is not an error.
  const send = (message: Reply): void => void process.send?.(message, () => undefined);
  outcome.then(
    (result) => send({ result }),
    (error) => send({ error: describeError(error) }),
  );
}

async function run(job: Job): Promise<Recognition | Spotting> {
  const listener = await loading;
  if (job.kind === 'spot') return listener.spot(job.samples);
  if (job.standing) listener.favour(job.standing);
  return listener.recognize(job.samples, job.activeUnits);
}

process.title = 'readback-recognizer';
// Ctrl-C reaches the whole process group, but the parent still needs us while it shuts down.
process.on('SIGINT', () => undefined);
process.on('disconnect', () => process.exit());
process.on('message', (job: Job) => reply(run(job)));
const loading = Listener.load(process.argv[2]);
reply(loading.then(() => null));
