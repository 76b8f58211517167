import type { Command } from 'commander';
import type { Config } from '../config/config.js';
import type { BatchOptions } from '../replay/batch.js';
import type { PipelineSettings } from '../replay/virtual-pipeline.js';
import { reportBadInput } from './bad-input.js';
import { printable } from './printable.js';
import { configOf, withRulesFlags, type RulesFlags } from './rules-flags.js';
import type { ProgressBar } from './terminal/progress-bar.js';

/** What `replay` and `transcribe` have in common. */
export interface BatchFlags extends RulesFlags {
  json?: boolean;
}

export function withBatchFlags(command: Command): Command {
  return withRulesFlags(command).option('--json', 'print one JSON object a line');
}

export function optionsOf(
  flags: BatchFlags,
  bar: ProgressBar,
): PipelineSettings & BatchOptions & { config: Config } {
  return {
    config: configOf(flags),
    profile: flags.profile,
    onProgress: bar.update,
    onBadInput: (error) => bar.printAbove(() => reportBadInput(error)),
    onHealth: (part, problem) =>
      bar.printAbove(() => console.error(`readback: ${printable(problem ?? `the ${part} works again`)}`)),
  };
}
