import type { Label } from './labels.js';
import { comparableWords, wordErrors } from './word-error.js';

/** What Readback made of one recording. */
export interface Outcome {
  seconds: number;
  text: string;
  /** Every status that it reported. */
  reports: { unit: string | null; status: string }[];
  /** The stronger of the two mayday alarms that it raised. */
  alarm: 'mayday' | 'possible-mayday' | null;
}

export interface Scored {
  label: Label;
  outcome: Outcome;
}

export type Verdict = 'right' | 'wrong' | 'abstained';

/** A rate is null when nothing was labelled for it. */
export interface Scores {
  recordings: number;
  seconds: number;
  words: { said: number; errors: number; errorRate: number | null };
  reports: Record<Verdict | 'labelled' | 'rightUnit' | 'rightStatus', number> & { accuracy: number | null };
  maydays: { labelled: number; found: number; possible: number; missed: number; recall: number | null };
  falseAlarms: { seconds: number; mayday: number; possible: number; perHour: number | null };
}

/** Any report that differs from the label is wrong, even beside the right one. */
export function verdictOf({ label: { report }, outcome: { reports } }: Scored): Verdict {
  if (reports.length === 0) return 'abstained';
  return reports.every(({ unit, status }) => unit === report?.unit && status === report.status)
    ? 'right'
    : 'wrong';
}

export function scoresOf(all: readonly Scored[]): Scores {
  return {
    recordings: all.length,
    seconds: secondsIn(all),
    words: wordScores(all.filter(({ label }) => label.text !== undefined)),
    reports: reportScores(all.filter(({ label }) => label.report)),
    maydays: maydayScores(all.filter(({ label }) => label.mayday === true)),
    falseAlarms: falseAlarmScores(all.filter(({ label }) => label.mayday === false)),
  };
}

function wordScores(labelled: readonly Scored[]): Scores['words'] {
  let [said, errors] = [0, 0];
  for (const { label, outcome } of labelled) {
    const words = comparableWords(label.text!);
    said += words.length;
    errors += wordErrors(words, comparableWords(outcome.text));
  }
  return { said, errors, errorRate: ratio(errors, said) };
}

function reportScores(labelled: readonly Scored[]): Scores['reports'] {
  const withVerdict = (verdict: Verdict): number =>
    labelled.filter((one) => verdictOf(one) === verdict).length;
  const rightIn = (field: 'unit' | 'status'): number =>
    labelled.filter(({ label, outcome }) =>
      outcome.reports.some((report) => report[field] === label.report![field]),
    ).length;
  return {
    labelled: labelled.length,
    right: withVerdict('right'),
    wrong: withVerdict('wrong'),
    abstained: withVerdict('abstained'),
    rightUnit: rightIn('unit'),
    rightStatus: rightIn('status'),
    accuracy: ratio(withVerdict('right'), labelled.length),
  };
}

function maydayScores(maydays: readonly Scored[]): Scores['maydays'] {
  const { mayday: found, possible } = alarmsIn(maydays);
  const labelled = maydays.length;
  return { labelled, found, possible, missed: labelled - found - possible, recall: ratio(found, labelled) };
}

function falseAlarmScores(routine: readonly Scored[]): Scores['falseAlarms'] {
  const [seconds, alarms] = [secondsIn(routine), alarmsIn(routine)];
  return { seconds, ...alarms, perHour: ratio(alarms.mayday + alarms.possible, seconds / 3600) };
}

function alarmsIn(some: readonly Scored[]): { mayday: number; possible: number } {
  const count = (alarm: Outcome['alarm']): number =>
    some.filter(({ outcome }) => outcome.alarm === alarm).length;
  return { mayday: count('mayday'), possible: count('possible-mayday') };
}

function secondsIn(some: readonly Scored[]): number {
  return Math.round(1000 * some.reduce((total, { outcome }) => total + outcome.seconds, 0)) / 1000;
}

function ratio(part: number, whole: number): number | null {
  return whole === 0 ? null : part / whole;
}
