import type { Profile } from '../profile/schema.js';
import { soundAlikeFinder } from './sound-alike.js';
import { wordsOf, type Rewrites, type Token } from './tokens.js';

/** Names of one or more words, found by the longest that fits. */
export class NameList<Value> {
  private readonly values = new Map<string, Value>();
  private longest = 0;

  add(words: readonly string[], value: Value): void {
    this.values.set(words.join(' '), value);
    this.longest = Math.max(this.longest, words.length);
  }

  at(tokens: readonly Token[], index: number): { value: Value; end: number } | undefined {
    let found;
    let key = '';
    for (let end = index; end < Math.min(tokens.length, index + this.longest); end++) {
      if (end > index && tokens[end]!.pause !== 'none') break;
      key += (end > index ? ' ' : '') + tokens[end]!.text;
      if (this.values.has(key)) found = { value: this.values.get(key)!, end: end + 1 };
    }
    return found;
  }
}

/** The single words and names of a profile, indexed for the tokenizer. */
export interface Lexicon {
  rewrites: Rewrites;
  words: Record<keyof Profile['words'], ReadonlySet<string>>;
  /** Words that are never part of the name of a street, a place or a person. */
  reserved: ReadonlySet<string>;
  /** Numeric codes such as 10-33, under their bare digits. */
  codes: ReadonlyMap<string, string>;
  unitTypes: NameList<string>;
  initials: ReadonlyMap<string, string>;
  letters: ReadonlyMap<string, string>;
  towns: NameList<string>;
  streets: NameList<string>;
  misheardType: (word: string) => string | undefined;
  misheardKeyword: (word: string) => string | undefined;
}

export function rewritesOf(profile: Profile): Rewrites {
  const rewrites = new Map<string, { from: string[]; to: string[] }[]>();
  for (const [right, wrongs] of Object.entries(profile.spellings)) {
    for (const from of wrongs.map((wrong) => wrong.toLowerCase().split(/\s+/))) {
      const listed = [{ from, to: right.toLowerCase().split(/\s+/) }, ...(rewrites.get(from[0]!) ?? [])];
      rewrites.set(
        from[0]!,
        listed.sort((a, b) => b.from.length - a.from.length),
      );
    }
  }
  return rewrites;
}

export function buildLexicon(
  profile: Profile,
  streets: readonly string[],
  grammar: { vocabulary: ReadonlySet<string>; openers: ReadonlySet<string> },
): Lexicon {
  const rewrites = rewritesOf(profile);
  const words = Object.fromEntries(
    Object.entries(profile.words).map(([name, list]) => [
      name,
      new Set(list.flatMap((word) => wordsOf(word))),
    ]),
  ) as Record<keyof Profile['words'], Set<string>>;
  const listOf = (names: (readonly [said: string, written: string])[]): NameList<string> => {
    const list = new NameList<string>();
    for (const [said, written] of names) list.add(wordsOf(said, rewrites), written);
    return list;
  };
  const types = Object.entries(profile.unitTypes);
  const typeNames = types.flatMap(([type, { say }]) => [type, ...say].map((said) => [said, type] as const));
  const typeOfWord = new Map(typeNames.map(([said, type]) => [said.toLowerCase(), type]));
  const nearType = soundAlikeFinder([...typeOfWord.keys()], 2);
  const nearKeyword = soundAlikeFinder([...words.keywords], 2);
  const isKnown = (word: string): boolean => grammar.vocabulary.has(word) || words.common.has(word);
  return {
    rewrites,
    words,
    reserved: new Set([...words.common, ...grammar.openers]),
    codes: new Map([...grammar.vocabulary].filter(isCode).map((code) => [code.replace('-', ''), code])),
    unitTypes: listOf([
      ...types.flatMap(([type, { misheard }]) => misheard.map((said) => [said, type] as const)),
      ...typeNames,
    ]),
    initials: new Map(
      types.flatMap(([type, { initials }]) => initials.map((each) => [each.toUpperCase(), type])),
    ),
    letters: new Map(
      [...words.letterNames, ...profile.voice.alphabet].map((word) => [
        word.toLowerCase().replace(/\W/g, ''),
        word[0]!.toUpperCase(),
      ]),
    ),
    towns: listOf(profile.units.towns.map((town) => [town, town])),
    streets: listOf(streets.map((street) => [street, street])),
    misheardType: (word) =>
      isKnown(word) || word.endsWith('s') ? undefined : typeOfWord.get(nearType(word) ?? ''),
    misheardKeyword: (word) => (isKnown(word) ? undefined : nearKeyword(word)),
  };
}

export function isCode(word: string): boolean {
  return /^(\d+-\d+|\d{3,})$/.test(word);
}

export function isNameWord(lexicon: Lexicon, token: Token | undefined): boolean {
  return token?.kind === 'word' && !lexicon.reserved.has(token.text) && token.joined !== 'apostrophe';
}
