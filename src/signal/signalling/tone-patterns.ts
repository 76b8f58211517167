import type { Signalling } from '../transmission.js';
import { lengthOf, type ToneRun } from './tone-runs.js';

const MIN_STEP_SECONDS = 0.07;
const MIN_LONG_SECONDS = 0.7;

export interface TonePattern {
  signalling: Signalling;
  runs: ToneRun[];
}

/** Each is given the runs from some point on, and claims as many of the first ones as fit it. */
type Matcher = (runs: ToneRun[]) => TonePattern | undefined;

/** Names the pages, alert tones and dialled digits among the runs. */
export function findTonePatterns(allRuns: ToneRun[]): TonePattern[] {
  const keys = allRuns.filter((run) => run.dtmfKey);
  const steps = allRuns.filter((run) => !run.dtmfKey && lengthOf(run) >= MIN_STEP_SECONDS);
  return [...claim(keys, [dtmf]), ...claim(steps, [highLow, pulsed, twoTone, longTone])];
}

function claim(runs: ToneRun[], matchers: Matcher[]): TonePattern[] {
  const patterns: TonePattern[] = [];
  for (let rest = runs; rest.length > 0;) {
    const pattern = matchers.map((match) => match(rest)).find(Boolean);
    if (pattern) patterns.push(pattern);
    rest = rest.slice(pattern?.runs.length ?? 1);
  }
  return patterns;
}

const dtmf: Matcher = (candidates) => {
  const runs = leading(candidates, 1, () => true);
  // Two harmonics of a vowel can pass for a key, but not for long and not this cleanly.
  const total = runs.reduce((sum, run) => sum + (run.purity > 0.9 ? lengthOf(run) : 0), 0);
  if (total < 0.12) return undefined;
  return { runs, signalling: { kind: 'dtmf', digits: runs.map((run) => run.dtmfKey).join('') } };
};

const highLow: Matcher = (candidates) => {
  const runs = leading(candidates, 0.25, (run, index) => {
    const alternates = index < 2 || samePitch(run, candidates[index - 2]!);
    return alternates && !samePitch(run, candidates[index - 1]!) && lengthOf(run) < 1.2;
  });
  return runs.length >= 4 && isRegular(runs) ? tones('high-low', runs, 2) : undefined;
};

const pulsed: Matcher = (candidates) => {
  const runs = leading(candidates, 0.7, (run) => samePitch(run, candidates[0]!) && lengthOf(run) < 1.2);
  return runs.length >= 3 && isRegular(runs) ? tones('pulsed-tone', runs, 1) : undefined;
};

const twoTone: Matcher = (candidates) => {
  const runs = leading(candidates.slice(0, 2), 0.35, (run) => !samePitch(run, candidates[0]!));
  const [first, second] = runs.map(lengthOf);
  return second && first! >= 0.3 && second >= 0.6 ? tones('two-tone', runs, 2) : undefined;
};

const longTone: Matcher = (candidates) => {
  // A crackle or a word can break one tone into several runs.
  const runs = leading(candidates, 0.3, (run) => samePitch(run, candidates[0]!));
  return runs.some((run) => lengthOf(run) >= MIN_LONG_SECONDS) ? tones('long-tone', runs, 1) : undefined;
};

/** The first run, and those after it for as long as each follows closely and fits. */
function leading(
  runs: ToneRun[],
  maxGapSeconds: number,
  fits: (run: ToneRun, index: number) => boolean,
): ToneRun[] {
  const end = runs.findIndex(
    (run, index) =>
      index > 0 && (run.startSeconds - runs[index - 1]!.endSeconds > maxGapSeconds || !fits(run, index)),
  );
  return end < 0 ? runs : runs.slice(0, end);
}

function samePitch(a: ToneRun, b: ToneRun): boolean {
  return Math.abs(a.frequenciesHz[0]! / b.frequenciesHz[0]! - 1) < 0.012;
}

/** A machine's steps are clean and of one length, where the syllables of a monotone voice are neither. */
function isRegular(runs: ToneRun[]): boolean {
  const typical = runs.map(lengthOf).sort((a, b) => a - b)[runs.length >> 1]!;
  const clean = (run: ToneRun): boolean =>
    typical > 0.18 || (run.purity > 0.8 && run.frequenciesHz[0]! > 600);
  return (
    runs.filter((run) => clean(run) && Math.abs(lengthOf(run) / typical - 1) < 0.3).length > 0.7 * runs.length
  );
}

function tones(
  kind: 'two-tone' | 'long-tone' | 'high-low' | 'pulsed-tone',
  runs: ToneRun[],
  pitches: number,
): TonePattern {
  const tenths = (value: number): number => Math.round(10 * value) / 10;
  const frequenciesHz = runs.slice(0, pitches).map((run) => tenths(run.frequenciesHz[0]!));
  const seconds = tenths(runs.at(-1)!.endSeconds - runs[0]!.startSeconds);
  return { runs, signalling: { kind, frequenciesHz, seconds } };
}
