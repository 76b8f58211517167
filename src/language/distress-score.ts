import { readFileSync } from 'node:fs';
import { packagePath } from '../common/package-path.js';
import type { Message } from './reading/message.js';
import { stemOf } from './words/stem.js';
import type { Token } from './words/tokens.js';

export const DISTRESS_WEIGHTS_FILE = packagePath('models/distress.json');

/** A logistic regression over `cluesIn`, made by `training/distress.ts`. */
export type DistressWeights = ReadonlyMap<string, number>;

const PERSONS = [
  ['self', /^(i|me|my|myself)$/],
  ['crew', /^(we|us|our)$/],
  ['you', /^(you|your|everybody|everyone)$/],
  ['them', /^(he|him|his|she|her|they|them)$/],
] as const;
const DENIAL = /^(no|not|nobody|none|never|nothing)$/;
const DENIAL_REACH_WORDS = 3;

export function readDistressWeights(): DistressWeights {
  const stored = JSON.parse(readFileSync(DISTRESS_WEIGHTS_FILE, 'utf8')) as Record<string, number>;
  return new Map(Object.entries(stored));
}

/** From 0 to 1: how like a responder in trouble the words are, whatever phrases they make. */
export function distressScore(weights: DistressWeights, clues: readonly string[]): number {
  const sum = clues.reduce((total, clue) => total + (weights.get(clue) ?? 0), 0);
  return 1 / (1 + Math.exp(-sum));
}

/** Each word alone, with the word before it, and with whom it is said of. Punctuation plays no part. */
export function cluesIn({ body, details }: Message): string[] {
  const clues = new Set(['always', ...Object.keys(details).map((detail) => `detail:${detail}`)]);
  const isIn = (mentions: Token[][] | undefined, token: Token): boolean =>
    mentions?.some((mention) => mention.includes(token)) ?? false;
  let [previous, person, sinceDenial] = ['^', 'nobody', Infinity];
  for (const token of body.flatMap(({ tokens }) => tokens)) {
    const word = token.kind === 'word' ? stemOf(token.text) : `{${token.kind}}`;
    const isDenied = sinceDenial++ < DENIAL_REACH_WORDS;
    clues.add(isDenied ? `not:${word}` : word);
    clues.add(`${previous} ${word}`).add(`${person}:${isDenied ? 'not:' : ''}${word}`);
    previous = word;
    if (DENIAL.test(token.text)) sinceDenial = 0;
    const [pronoun] = PERSONS.find(([, words]) => words.test(token.text)) ?? [];
    if (isIn(details.colleague, token)) person = 'colleague';
    else if (isIn(details.civilian, token)) person = 'civilian';
    // "He" is whoever was last spoken of.
    else if (pronoun && !(pronoun === 'them' && /^(colleague|civilian)$/.test(person))) person = pronoun;
  }
  return [...clues];
}
