import { coverTemplate } from './grammar/template.js';
import type { Rules } from './rules.js';
import { spokenUnit, spokenWords } from './spoken.js';

const SMALL_ROSTER_PHRASES = 1500;

interface LikelyWords {
  phrases: readonly string[];
  rosterUnits: readonly string[];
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
  const wordings = [...wanted, ...grammar.details.patterns].flatMap(({ template }) =>
    coverTemplate(template),
  );
  const phrases = [
    ...wordings.flatMap((wording) => wording.split(/\{\w+\}/)),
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
  };
  cache.set(rules, all);
  return all;
}
