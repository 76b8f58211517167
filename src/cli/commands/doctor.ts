import { existsSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import colors from 'picocolors';
import { loadConfig } from '../../config/config.js';
import { examine, type ExamineOptions } from '../doctor/examine.js';
import { printable } from '../printable.js';

const MAX_SECONDS = 300;
const MARKS = { ok: colors.green('ok  '), note: colors.yellow('note'), fail: colors.red('FAIL') };

export function define(command: Command): void {
  command
    .option('--config <file>', 'the configuration to try')
    .option('--data <dir>', 'the data folder, as given to serve')
    .option('--seconds <n>', 'how long to listen to the sources', secondsOf, 3)
    .option('--transmit <channel>', 'key this channel and send a radio check on the air')
    .option('--notify', 'send a test alarm to each webhook and ntfy topic')
    .option('--json', 'print one JSON object a line')
    .action(doctor);
}

function secondsOf(text: string): number {
  const seconds = Number(text || NaN);
  if (seconds >= 0 && seconds <= MAX_SECONDS) return seconds;
  throw new InvalidArgumentError(`Write a number from 0 to ${MAX_SECONDS}.`);
}

async function doctor(flags: ExamineOptions & { config?: string; json?: boolean }): Promise<void> {
  if (flags.config === undefined && existsSync('readback.yaml'))
    console.error('Trying the defaults. To try readback.yaml, give --config readback.yaml.');
  let failures = 0;
  for await (const finding of examine(loadConfig(flags.config), flags)) {
    const { name, result, detail } = finding;
    console.log(
      flags.json ? JSON.stringify(finding) : `${MARKS[result]}  ${printable(`${name}: ${detail}`)}`,
    );
    if (result === 'fail') failures++;
  }
  if (failures === 0) return;
  console.error(`readback: ${failures} ${failures === 1 ? 'check' : 'checks'} failed`);
  process.exitCode = 1;
}
