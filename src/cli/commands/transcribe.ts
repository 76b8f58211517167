import type { Command } from 'commander';
import { transcribe, type Transcript } from '../../replay/transcribe.js';
import { optionsOf, withBatchFlags, type BatchFlags } from '../batch-flags.js';
import { printable } from '../printable.js';
import { describeSignalling } from '../terminal/describe-signalling.js';
import { print } from '../terminal/print.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { styleOfOutput, wrap, type Style } from '../terminal/style.js';

export function define(command: Command): void {
  withBatchFlags(command.argument('<audio...>', 'audio files, or folders of them')).action(run);
}

async function run(paths: string[], flags: BatchFlags): Promise<void> {
  const bar = new ProgressBar();
  const style = styleOfOutput();
  try {
    for await (const transcript of transcribe(paths, optionsOf(flags, bar))) {
      await print(flags.json ? [JSON.stringify(transcript)] : linesOf(transcript, style), bar);
    }
  } finally {
    bar.remove();
  }
}

function linesOf(
  { file, text, mayday, seconds, signalling }: Transcript,
  { colours, columns }: Style,
): string[] {
  const flag = mayday ? `  ${colours.bgRed(colours.whiteBright(colours.bold('!! MAYDAY')))}` : '';
  const words = text ? wrap(printable(text), columns - 2) : [colours.dim('(no words)')];
  return [
    `${colours.bold(printable(file))}  ${colours.dim(`${seconds.toFixed(1)} s`)}${flag}`,
    ...signalling.map((found) => `  ${colours.yellow(`♪ ${describeSignalling(found)}`)}`),
    ...words.map((line) => `  ${line}`),
  ];
}
