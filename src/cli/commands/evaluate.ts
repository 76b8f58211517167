import { basename } from 'node:path';
import { Option, type Command } from 'commander';
import { evaluate } from '../../evaluation/evaluate.js';
import { scoresOf, verdictOf, type Scored, type Scores } from '../../evaluation/score.js';
import { optionsOf, withBatchFlags, type BatchFlags } from '../batch-flags.js';
import { printable } from '../printable.js';
import { print } from '../terminal/print.js';
import { ProgressBar } from '../terminal/progress-bar.js';

interface Flags extends BatchFlags {
  labels?: string;
  mayday?: 'yes' | 'no';
  live?: boolean;
}

export function define(command: Command): void {
  withBatchFlags(
    command.argument('<folder>', 'recordings, with a labels.csv of file, text, unit, status and mayday'),
  )
    .option('--labels <file>', 'a label file that is kept elsewhere')
    .addOption(
      new Option('--mayday <answer>', 'whether unlabelled recordings hold a mayday').choices(['yes', 'no']),
    )
    .option('--live', 'also spot the overlapping windows that a live channel would; slower')
    .action(run);
}

async function run(folder: string, flags: Flags): Promise<void> {
  const bar = new ProgressBar();
  try {
    const mayday = flags.mayday && flags.mayday === 'yes';
    const files = await evaluate(folder, {
      ...optionsOf(flags, bar),
      labels: flags.labels,
      mayday,
      live: flags.live,
    });
    const scores = scoresOf(files);
    await print(
      flags.json
        ? [JSON.stringify({ ...scores, files })]
        : [...files.flatMap(mistakesIn), ...summaryOf(scores)],
      bar,
    );
  } finally {
    bar.remove();
  }
}

function mistakesIn(scored: Scored): string[] {
  const { label, outcome } = scored;
  const reported = outcome.reports
    .map(({ unit, status }) => `${unit ?? 'unknown unit'} ${status}`)
    .join(', ');
  return [
    label.mayday === true &&
      outcome.alarm !== 'mayday' &&
      (outcome.alarm ? 'only a possible-mayday' : 'missed mayday'),
    label.mayday === false && outcome.alarm && `false ${outcome.alarm}`,
    label.report &&
      verdictOf(scored) === 'wrong' &&
      `${reported}, not ${label.report.unit} ${label.report.status}`,
  ].flatMap((mistake) =>
    mistake ? printable(`${basename(label.file)}: ${mistake}; heard "${outcome.text}"`) : [],
  );
}

function summaryOf({ recordings, seconds, words, reports, maydays, falseAlarms }: Scores): string[] {
  const percent = (rate: number): string => `${(100 * rate).toFixed(1)}%`;
  const minutes = (length: number): string => `${(length / 60).toFixed(1)} min`;
  const row = (name: string, rate: number | null, describe: (rate: number) => string): string =>
    name.padEnd(17) + (rate === null ? 'not labelled' : describe(rate));
  return [
    row('Recordings', recordings, () => `${recordings}, ${minutes(seconds)}`),
    row('Word error', words.errorRate, (rate) => `${percent(rate)} (${words.errors} in ${words.said} words)`),
    row(
      'Unit and status',
      reports.accuracy,
      (rate) =>
        `${percent(rate)} (${reports.right} right, ${reports.wrong} wrong, ${reports.abstained} abstained; ` +
        `unit right in ${reports.rightUnit}, status in ${reports.rightStatus})`,
    ),
    row(
      'Mayday recall',
      maydays.recall,
      (rate) =>
        `${percent(rate)} (${maydays.found} found, ${maydays.possible} only possible, ${maydays.missed} missed)`,
    ),
    row(
      'False alarms',
      falseAlarms.perHour,
      (rate) =>
        `${rate.toFixed(1)} an hour (${falseAlarms.mayday} mayday and ${falseAlarms.possible} possible-mayday ` +
        `in ${minutes(falseAlarms.seconds)})`,
    ),
  ];
}
