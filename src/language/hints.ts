import type { Meaning } from './grammar/compile.js';
import type { Pattern } from './grammar/patterns.js';
import { coverTemplate } from './grammar/template.js';
import type { Rules } from './rules.js';
import { spokenUnit, spokenWords } from './spoken.js';
import type { Detail } from './vocabulary.js';

const SMALL_ROSTER_PHRASES = 1500;
const DISTRESS = /^(distress|colleague|harm|peril|errand)$/;

interface LikelyWords {
  phrases: readonly string[];
  rosterUnits: readonly string[];
  distressWords: readonly string[];
}

const cache = new WeakMap<Rules, LikelyWords>();

/** The grammar, roster and streets as lower-case spoken phrases, for a recognizer to favour. */
export function likelyWords(rules: Rules): LikelyWords {
  const known = cache.get(rules);
  if (known) return known;
  const { grammar, profile, roster } = rules;
  const wanted = grammar.pieces.patterns.filter(({ misheard, meaning }) =>
    'phrase' in meaning
      ? !misheard && meaning.phrase.kind !== 'ignore'
      : /^(command|everyone|dispatcher|assistant|copy|copies|go-ahead|this-is)$/.test(meaning.cue),
  );
  const patterns = [...wanted, ...grammar.details.patterns];
  const wordingsOf = (chosen: Pattern<unknown>[]): string[] =>
    chosen.flatMap(({ template }) => coverTemplate(template)).flatMap((wording) => wording.split(/\{\w+\}/));
  const phrases = [
    ...wordingsOf(patterns.filter((pattern) => !isOfDistress(pattern))),
    ...Object.keys(profile.unitTypes),
    ...profile.units.towns,
    ...rules.streets,
  ].map((phrase) => spokenWords(rules, phrase));
  const units = roster.entries
    .flatMap(({ unit, aliases }) => [unit, ...aliases])
    .flatMap((name) => spokenUnit(rules, name));
  // What is left beside a slot, such as "at the", says nothing about radio.
  const isTelling = (phrase: string): boolean =>
    /^(command|dispatch|mayday|par|copy|copies)/.test(phrase) ||
    phrase.split(' ').some((word) => word.length > 1 && !rules.lexicon.words.common.has(word));
  const all = {
    phrases: [...new Set([...phrases.filter(isTelling), ...units])],
    rosterUnits: units.length <= SMALL_ROSTER_PHRASES ? units : [],
    distressWords: [
      ...new Set(spokenWords(rules, wordingsOf(patterns.filter(isOfDistress)).join(' ')).split(' ')),
    ],
  };
  cache.set(rules, all);
  return all;
}

function isOfDistress({ meaning }: Pattern<Meaning | Detail>): boolean {
  return DISTRESS.test(
    typeof meaning === 'string' ? meaning : 'phrase' in meaning ? meaning.phrase.kind : '',
  );
}
