import { InputError } from '../../common/input-error.js';
import type { Layer } from '../profile/load.js';
import type { Profile } from '../profile/schema.js';
import type { Cue, Detail } from '../vocabulary.js';
import { isCode, rewritesOf } from '../words/lexicon.js';
import { wordsOf } from '../words/tokens.js';
import { PatternSet, type Pattern } from './patterns.js';
import type { Phrase } from './schema.js';
import { firstWords, parseTemplate, type Template } from './template.js';

export type Meaning = { cue: Cue } | { phrase: Phrase };

export interface Grammar {
  /** Cues and phrases compete for the words of a message. */
  pieces: PatternSet<Meaning>;
  details: PatternSet<Detail>;
  vocabulary: ReadonlySet<string>;
  /** The words that a status report can open with. */
  openers: ReadonlySet<string>;
}

export function compileGrammar(profile: Profile, layers: readonly Layer[]): Grammar {
  const vocabulary = new Set<string>();
  const parse = templateParser(profile, vocabulary);
  const pieces: Pattern<Meaning>[] = [];
  const details: Pattern<Detail>[] = [];
  const patterns = <M>(meaning: M, sources: string[], file: string, misheard = false): Pattern<M>[] =>
    sources.map((source) => ({ meaning, template: parse(source, file), source, file, misheard }));

  for (const { file, settings } of layers) {
    for (const [cue, sources] of Object.entries(settings.cues ?? {})) {
      pieces.push(...patterns({ cue: cue as Cue }, sources, file));
    }
    for (const phrase of settings.phrases ?? []) {
      pieces.push(
        ...patterns({ phrase }, phrase.say, file),
        ...patterns({ phrase }, phrase.misheard, file, true),
      );
    }
    for (const [detail, sources] of Object.entries(settings.details ?? {})) {
      details.push(...patterns(detail as Detail, sources, file));
    }
  }
  pieces.push(...patterns<Meaning>({ cue: 'dispatcher' }, profile.calls.dispatcher, profile.name));
  pieces.push(...patterns<Meaning>({ cue: 'assistant' }, profile.calls.assistant, profile.name));
  const statuses = pieces.filter(({ meaning }) => 'phrase' in meaning && meaning.phrase.kind === 'status');
  return {
    pieces: new PatternSet(pieces),
    details: new PatternSet(details),
    vocabulary,
    openers: new Set(statuses.flatMap(({ template }) => firstWords(template))),
  };
}

function templateParser(
  profile: Profile,
  vocabulary: Set<string>,
): (source: string, file: string) => Template {
  const rewrites = rewritesOf(profile);
  const rules = new Map<string, Template | 'being read'>();
  const words = (literal: string): string[] => {
    const found = literal
      .split(/(\b\d+-\d+\b)/)
      .flatMap((part) => (isCode(part) ? [part] : wordsOf(part, rewrites)));
    for (const word of found) vocabulary.add(word);
    return found;
  };
  const rule = (name: string): Template => {
    const known = rules.get(name);
    if (known === 'being read') throw new SyntaxError(`the rule <${name}> uses itself`);
    if (known) return known;
    if (!Object.hasOwn(profile.rules, name)) throw new SyntaxError(`there is no rule <${name}>`);
    rules.set(name, 'being read');
    const template = parseTemplate(profile.rules[name]!, { rule, words });
    rules.set(name, template);
    return template;
  };
  return (source, file) => {
    try {
      return parseTemplate(source, { rule, words });
    } catch (error) {
      throw error instanceof SyntaxError ? new InputError(file, `${error.message}, in "${source}"`) : error;
    }
  };
}
