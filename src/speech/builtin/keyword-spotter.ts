import { joinSamples } from '../../signal/audio.js';
import type { Evidence, Spotting } from '../recognizer.js';
import type { Encoded, Labels } from './model.js';
import { TUNING } from './tuning.js';

/** Each frame of waiting between two phones costs a little, so that scattered sounds do not add up to a word. */
const WAITING_COST = 0.98;

/** Two views of one keyword, neither of which uses the decoder. */
export interface KeywordScore {
  /** Log odds from the head that was trained on the keyword itself. */
  head: number;
  /** The log of how many times the phone head, trained mostly on real voices, expects its phones in a row. */
  phones: number;
}

export function scoreKeywords(labels: Labels, pieces: readonly Encoded[]): KeywordScore[] {
  const phones = joinSamples(pieces.map((piece) => piece.phones));
  const heads = joinSamples(pieces.map((piece) => piece.keywords));
  return labels.keywords.map((keyword, column) => ({
    head: heads.reduce(
      (best, odds, i) => (i % labels.keywords.length === column ? Math.max(best, odds) : best),
      -Infinity,
    ),
    phones: Math.log(expectedCount(phones, labels.phones.length, keyword.phones)),
  }));
}

export function spotKeywords(labels: Labels, pieces: readonly Encoded[]): Spotting {
  const [mayday, emergencyTraffic] = scoreKeywords(labels, pieces);
  return {
    mayday: evidenceOf(mayday!, TUNING.mayday),
    emergencyTraffic: evidenceOf(emergencyTraffic!, TUNING.emergencyTraffic),
  };
}

function evidenceOf({ head, phones }: KeywordScore, needed: { weak: number; strong: number }): Evidence {
  const score = head + TUNING.phoneWeight * phones;
  return score >= needed.strong ? 'strong' : score >= needed.weak ? 'weak' : 'none';
}

/** CTC's forward sum with a free start and end. Neighbouring phones of a keyword always differ. */
export function expectedCount(probabilities: Float32Array, width: number, phones: readonly number[]): number {
  const onPhone = new Float64Array(phones.length);
  const onBlank = new Float64Array(phones.length);
  let count = 0;
  for (let row = 0; row < probabilities.length; row += width) {
    for (let i = phones.length - 1; i >= 0; i--) {
      const startsAnew = 1 - (row === 0 ? 0 : probabilities[row - width + phones[0]!]!);
      const entering = i === 0 ? startsAnew : onPhone[i - 1]! + onBlank[i - 1]!;
      const heard = probabilities[row + phones[i]!]!;
      if (i === phones.length - 1) count += entering * heard;
      onBlank[i] = (onBlank[i]! + onPhone[i]!) * probabilities[row]! * WAITING_COST;
      onPhone[i] = (onPhone[i]! + entering) * heard;
    }
  }
  return count;
}
