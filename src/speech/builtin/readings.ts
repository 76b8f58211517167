import type { Recognition } from '../recognizer.js';
import type { Reading } from './beam-search.js';

const MAX_ALTERNATIVES = 4;

/** Joins the readings of each piece of a transmission. An alternative differs from the best in one piece. */
export function recognitionOf(pieces: readonly Reading[][]): Recognition {
  const best = pieces.map((readings) => readings[0]!);
  const spoken = best.filter(({ text }) => text !== '');
  const tokens = sum(spoken.map((reading) => reading.tokens));
  const alternatives = pieces.flatMap((readings, index) => {
    const weights = readings.map(({ score }) => Math.exp(score - readings[0]!.score));
    return readings
      .map((reading, rank) => ({
        text: textOf(best.with(index, reading)),
        confidence: weights[rank]! / sum(weights),
      }))
      .slice(1);
  });
  return {
    text: textOf(best),
    confidence: tokens === 0 ? 0 : Math.exp(sum(spoken.map(({ logProb }) => logProb)) / tokens),
    alternatives: alternatives.sort((a, b) => b.confidence - a.confidence).slice(0, MAX_ALTERNATIVES),
  };
}

function textOf(readings: readonly Reading[]): string {
  return readings.flatMap(({ text }) => text || []).join(' ');
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
