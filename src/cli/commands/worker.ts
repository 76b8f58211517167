import { availableParallelism } from 'node:os';
import type { Command } from 'commander';
import type { z } from 'zod';
import { InputError } from '../../common/input-error.js';
import { loadConfig } from '../../config/config.js';
import { createHearing } from '../../speech/hearing.js';
import { runWorker } from '../../speech/remote/worker.js';
import { natsSettings, workerCount, type NatsSettings } from '../../speech/settings.js';
import { printable } from '../printable.js';

interface Flags {
  config?: string;
  nats?: string;
  workers?: string;
}

export function define(command: Command): void {
  command
    .option('--config <file>', 'a configuration with speech.nats, for credentials and TLS')
    .option('--nats <urls>', 'NATS servers, separated by commas, such as nats://10.0.0.5:4222')
    .option('--workers <count>', 'recognizer processes (default: speech.workers, or one for each core)')
    .action(work);
}

async function work(flags: Flags): Promise<void> {
  const { speech } = loadConfig(flags.config);
  const nats = natsOf(speech.nats, flags.nats);
  const workers =
    flags.workers === undefined
      ? (speech.workers ?? availableParallelism())
      : parseFlag('--workers', workerCount, Number(flags.workers));
  const log = (line: string): void => console.error(`${new Date().toISOString()} ${printable(line)}`);

  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  const hearing = createHearing({ speech: { workers, engine: speech.engine } }, (part, problem) =>
    log(problem ?? `the ${part} works again`),
  );
  try {
    // The model loads before the first job is taken, and a worker that cannot hear never joins.
    await hearing.warmUp();
    await runWorker(nats, hearing, { slots: workers, log, stop: stop.signal });
    log('stopped');
  } finally {
    await hearing.close();
  }
}

function natsOf(configured: NatsSettings | undefined, urls: string | undefined): NatsSettings {
  if (urls !== undefined)
    return parseFlag('--nats', natsSettings, {
      ...configured,
      servers: urls.split(',').map((url) => url.trim()),
    });
  if (configured) return configured;
  throw new InputError('worker', 'give --nats URL, or --config with a file that sets speech.nats.servers');
}

function parseFlag<Schema extends z.ZodType>(flag: string, schema: Schema, value: unknown): z.output<Schema> {
  const result = schema.safeParse(value);
  if (!result.success) throw new InputError(flag, result.error.issues[0]!.message);
  return result.data;
}
