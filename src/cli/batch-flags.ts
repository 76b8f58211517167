import { resolve } from 'node:path';
import type { Command } from 'commander';
import { loadConfig, type Config } from '../config/config.js';
import type { BatchOptions } from '../replay/batch.js';
import type { PipelineSettings } from '../replay/virtual-pipeline.js';
import { reportBadInput } from './bad-input.js';
import { printable } from './printable.js';
import type { ProgressBar } from './terminal/progress-bar.js';

/** What `replay` and `transcribe` have in common. */
export interface BatchFlags {
  profile?: string;
  config?: string;
  roster?: string;
  json?: boolean;
}

export function withBatchFlags(command: Command): Command {
  return command
    .option('--profile <name>', "an agency's profile, by name or as a file")
    .option('--config <file>', 'a configuration file')
    .option('--roster <file>', 'units, aliases and radio IDs, as YAML or CSV')
    .option('--json', 'print one JSON object a line');
}

export function optionsOf(
  flags: BatchFlags,
  bar: ProgressBar,
): PipelineSettings & BatchOptions & { config: Config } {
  const config = loadConfig(flags.config);
  return {
    config: flags.roster ? { ...config, roster: resolve(flags.roster) } : config,
    profile: flags.profile,
    onProgress: bar.update,
    onBadInput: (error) => bar.printAbove(() => reportBadInput(error)),
    onHealth: (part, problem) =>
      bar.printAbove(() => console.error(`readback: ${printable(problem ?? `the ${part} works again`)}`)),
  };
}
