import { FRAME_MS, SILENCE_DB, type CallPrint } from './call-print.js';

/** Below this much under the peak lies the receiver's own noise, which differs between sites. */
const RANGE_DB = 25;
const MIN_CORRELATION = 0.93;
const MIN_OVERLAP_FRAMES = 400 / FRAME_MS;
/** Every stretch of this length must match, so that one different word makes a different call. */
const WORD_FRAMES = 200 / FRAME_MS;
const MAX_WORD_ERROR_DB = 3.5;
const MAX_UNMATCHED_FRAMES = 200 / FRAME_MS;

/** Whether the others, between them, hold all the sound of this print, given clocks this far apart. */
export function isCoveredBy(print: CallPrint, others: readonly CallPrint[], slackMs: number): boolean {
  const levels = levelsOf(print);
  const unmatched = Uint8Array.from(levels, (level) => Number(level > RANGE_DB / 4));
  const loudFrames = count(unmatched);
  for (const other of others) {
    const theirs = levelsOf(other);
    const expected = Math.round((other.startMs - print.startMs) / FRAME_MS);
    const slack = Math.round(slackMs / FRAME_MS);
    for (let lag = expected - slack; lag <= expected + slack; lag++) {
      const [from, to] = [Math.max(0, lag), Math.min(levels.length, lag + theirs.length)];
      if (to - from < MIN_OVERLAP_FRAMES) continue;
      if (matches(levels.subarray(from, to), theirs.subarray(from - lag, to - lag)))
        unmatched.fill(0, from, to);
    }
  }
  const left = count(unmatched);
  return left <= MAX_UNMATCHED_FRAMES && left < loudFrames / 4;
}

function count(values: Uint8Array): number {
  return values.reduce((sum, value) => sum + value, 0);
}

/** Decibels above the floor, which is `RANGE_DB` under the peak. */
function levelsOf({ envelope }: CallPrint): Uint8Array {
  const belowFull = Buffer.from(envelope, 'base64');
  const peak = belowFull.reduce((least, value) => Math.min(least, value), SILENCE_DB);
  return Uint8Array.from(belowFull, (value) => Math.max(0, RANGE_DB - (value - peak)));
}

function matches(ours: Uint8Array, theirs: Uint8Array): boolean {
  const [ourMean, theirMean] = [count(ours) / ours.length, count(theirs) / ours.length];
  const errors = new Float32Array(WORD_FRAMES);
  let [product, ourEnergy, theirEnergy, wordError] = [0, 0, 0, 0];
  for (let frame = 0; frame < ours.length; frame++) {
    const our = ours[frame]! - ourMean;
    const their = theirs[frame]! - theirMean;
    wordError += Math.abs(our - their) - errors[frame % WORD_FRAMES]!;
    errors[frame % WORD_FRAMES] = Math.abs(our - their);
    if (wordError > MAX_WORD_ERROR_DB * WORD_FRAMES) return false;
    product += our * their;
    ourEnergy += our * our;
    theirEnergy += their * their;
  }
  // Steady noise and tones all look alike, and prove nothing.
  const isSpeechLike = Math.min(ourEnergy, theirEnergy) / ours.length > 2 ** 2;
  return isSpeechLike && product / Math.sqrt(ourEnergy * theirEnergy) >= MIN_CORRELATION;
}
