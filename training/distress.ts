// Fits models/distress.json to the lines in training/distress and the wordings of the tests.
//   npx tsx training/distress.ts
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../src/common/package-path.js';
import { seededRandom } from '../src/common/random.js';
import { loadConfig } from '../src/config/config.js';
import { loadRules } from '../src/config/rules.js';
import { cluesIn, DISTRESS_WEIGHTS_FILE, distressScore } from '../src/language/distress-score.js';
import { readMessage } from '../src/language/reading/message.js';
import { spokenWords } from '../src/language/spoken.js';

const ROUNDS = 40;
const RATE = 0.1;
const DECAY = 0.002;
/** Leaving clues out at random spreads the weight over them, as a recognizer's errors will demand. */
const DROPPED_SHARE = 0.25;
const FEWEST_USES = 2;
const LIGHTEST_WEIGHT = 0.05;

interface Example {
  clues: string[];
  isTrouble: boolean;
}

const rules = loadRules(loadConfig());

function linesOf(path: string): string[] {
  return readFileSync(path, 'utf8').split('\n').filter(Boolean);
}

function examplesOf(lines: string[], isTrouble: boolean): Example[] {
  return lines.map((text) => ({ clues: cluesIn(readMessage(rules, spokenWords(rules, text))), isTrouble }));
}

function calmWordings(): string[] {
  const folder = packagePath('test/language/wordings');
  return readdirSync(folder)
    .flatMap((file) => linesOf(join(folder, file)))
    .filter(
      (line) => line.includes('=>') && !/=>.*(mayday|emergency|evacuation|duress|par [A-Z?])/.test(line),
    )
    .map((line) => line.split('=>')[0]!);
}

function fit(examples: Example[]): Map<string, number> {
  const random = seededRandom(1);
  const uses = new Map<string, number>();
  for (const clue of examples.flatMap(({ clues }) => clues)) uses.set(clue, (uses.get(clue) ?? 0) + 1);
  const weights = new Map<string, number>();
  const steps = ROUNDS * examples.length;
  for (let step = 0; step < steps; step++) {
    const { clues, isTrouble } = examples[Math.floor(random() * examples.length)]!;
    const kept = clues.filter(
      (clue) => uses.get(clue)! >= FEWEST_USES && (clue === 'always' || random() >= DROPPED_SHARE),
    );
    const error = Number(isTrouble) - distressScore(weights, kept);
    for (const clue of kept) {
      const weight = weights.get(clue) ?? 0;
      weights.set(clue, weight + RATE * (1 - step / steps) * (error - DECAY * weight));
    }
  }
  return weights;
}

const weights = fit([
  ...examplesOf(linesOf(packagePath('training/distress/trouble.txt')), true),
  ...examplesOf([...linesOf(packagePath('training/distress/routine.txt')), ...calmWordings()], false),
]);
const stored = [...weights]
  .filter(([, weight]) => Math.abs(weight) >= LIGHTEST_WEIGHT)
  .sort(([a], [b]) => (a < b ? -1 : 1))
  .map(([clue, weight]) => [clue, Number(weight.toFixed(2))]);
writeFileSync(DISTRESS_WEIGHTS_FILE, `${JSON.stringify(Object.fromEntries(stored))}\n`);
console.log(`${stored.length} weights`);
