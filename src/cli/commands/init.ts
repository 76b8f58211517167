import { copyFileSync, existsSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { describeError, InputError } from '../../common/input-error.js';
import { readRecorderSetup } from '../init/recorder-setup.js';
import { starterConfig } from '../init/starter.js';
import { printable } from '../printable.js';

interface Flags {
  output: string;
  force?: boolean;
}

export function define(command: Command): void {
  command
    .argument(
      '[config.json]',
      "trunk-recorder's configuration, to take its folder, streams and CSV files from",
    )
    .option('-o, --output <file>', 'where to write, or - for standard output', 'readback.yaml')
    .option('--force', 'replace the file if it exists, keeping the old one as FILE.bak')
    .action(init);
}

function init(recorderConfig: string | undefined, { output, force }: Flags): void {
  const setup = recorderConfig === undefined ? undefined : readRecorderSetup(recorderConfig);
  const text = starterConfig(Intl.DateTimeFormat().resolvedOptions().timeZone, setup);
  for (const note of setup?.notes ?? []) console.error(printable(note));
  if (output === '-') return void process.stdout.write(text);

  if (recorderConfig !== undefined && resolve(output) === resolve(recorderConfig))
    throw new InputError(output, "this is trunk-recorder's own file; choose another --output");
  const exists = existsSync(output);
  if (exists && !force) throw new InputError(output, 'it exists already; give --force to replace it');
  try {
    if (exists) copyFileSync(output, `${output}.bak`);
    // It will come to hold keys.
    writeFileSync(output, text, { flag: exists ? 'w' : 'wx', mode: 0o600 });
  } catch (error) {
    throw new InputError(output, describeError(error));
  }
  const name = printable(output);
  console.log(`Wrote ${name}${exists ? `; the old one is ${name}.bak` : ''}. Edit it, and then run:`);
  for (const next of ['doctor', 'serve']) console.log(`  readback ${next} --config ${name}`);
}
