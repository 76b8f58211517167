import { InvalidArgumentError, type Command } from 'commander';
import { loadConfig, type Config } from '../../config/config.js';
import { loadDemo } from '../../replay/demo.js';
import { Service } from '../../server/service.js';
import { dataFolderOf } from '../../server/settings.js';
import { withDataOptions, type DataFlags } from '../data-options.js';

const LONGEST_SHUTDOWN_MS = 10_000;

interface Flags extends DataFlags {
  port?: number;
  demo?: boolean;
}

export function define(command: Command): void {
  withDataOptions(command)
    .option('--port <number>', 'the port to listen on (default: 8470; 0 takes any free one)', parsePort)
    .option('--demo', 'play a structure fire through the real recognizer; nothing is stored or sent')
    .action(serve);
}

async function serve(flags: Flags): Promise<void> {
  // The diagnostics may be going to the very disk that has filled up.
  process.stderr.on('error', () => undefined);
  const loaded = loadConfig(flags.config);
  const own = { ...loaded, server: { ...loaded.server, port: flags.port ?? loaded.server.port } };
  const demo = flags.demo ? await loadDemo() : undefined;
  const service = await Service.start({
    config: demo ? forDemo(demo.config, own) : own,
    data: demo ?? dataFolderOf(own, flags.data),
    token: process.env.READBACK_TOKEN?.trim() || undefined,
  });

  const stopping = new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, resolve);
  });
  console.log(`Readback is listening on ${service.url}`);
  if (demo) console.log('Open that address in a browser to follow the demo. Ctrl+C stops it.');
  await stopping;

  setTimeout(() => {
    console.error('readback: gave up waiting for a part to stop');
    process.exit(1);
  }, LONGEST_SHUTDOWN_MS).unref();
  await service.close();
  const { problem } = service.station.log.writer;
  if (problem !== null) throw new Error(`the end of the log could not be stored: ${problem}`);
}

/** The demo takes the port and engines of a real configuration, and none of its radios or people to alert. */
function forDemo(demo: Config, { server, timeZone, speech, voice }: Config): Config {
  return { ...demo, timeZone, speech, voice, server: { ...server, logLevel: 'error' } };
}

function parsePort(text: string): number {
  if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError('A port is a number from 0 to 65535.');
}
