import { isNameWord, type Lexicon } from '../words/lexicon.js';
import type { Token } from '../words/tokens.js';
import { firstWords, type Template } from './template.js';

const LONGEST_NAME_WORDS = 3;

export interface Pattern<Meaning> {
  meaning: Meaning;
  template: Template;
  /** As its author wrote it, and in which file. */
  source: string;
  file: string;
  /** A recognizer's mistake: understood, but never suggested or sampled. */
  misheard: boolean;
}

export interface Match<Meaning> {
  pattern: Pattern<Meaning>;
  start: number;
  end: number;
}

/** Patterns listed under the words they can start with, so that only a few are tried at each token. */
export class PatternSet<Meaning> {
  private readonly byFirstWord = new Map<string, Pattern<Meaning>[]>();
  private readonly ranks = new Map<Pattern<Meaning>, number>();

  constructor(readonly patterns: readonly Pattern<Meaning>[]) {
    for (const [rank, pattern] of patterns.entries()) {
      this.ranks.set(pattern, rank);
      for (const word of new Set(firstWords(pattern.template))) {
        if (!this.byFirstWord.get(word)?.push(pattern)) this.byFirstWord.set(word, [pattern]);
      }
    }
  }

  /** Every match: the longest first, then the leftmost, then the one defined last. */
  matches(lexicon: Lexicon, tokens: readonly Token[]): Match<Meaning>[] {
    const found: Match<Meaning>[] = [];
    for (const [start, token] of tokens.entries()) {
      const slot = token.kind === 'word' ? '{name}' : `{${token.kind}}`;
      for (const pattern of [token.text, slot].flatMap((word) => this.byFirstWord.get(word) ?? [])) {
        const ends = endsOf(pattern.template, { lexicon, tokens, start }, start);
        if (ends.length > 0) found.push({ pattern, start, end: Math.max(...ends) });
      }
    }
    const rank = (match: Match<Meaning>): number => this.ranks.get(match.pattern)!;
    return found.sort(
      (a, b) => b.end - b.start - (a.end - a.start) || a.start - b.start || rank(b) - rank(a),
    );
  }
}

/** Keeps each match that overlaps no better one, in the order of the text. */
export function withoutOverlaps<Meaning>(matches: readonly Match<Meaning>[]): Match<Meaning>[] {
  const taken = new Set<number>();
  const kept = matches.filter(({ start, end }) => {
    const places = Array.from({ length: end - start }, (_, offset) => start + offset);
    if (places.some((place) => taken.has(place))) return false;
    for (const place of places) taken.add(place);
    return true;
  });
  return kept.sort((a, b) => a.start - b.start);
}

interface Text {
  lexicon: Lexicon;
  tokens: readonly Token[];
  start: number;
}

function endsOf(template: Template, text: Text, at: number): number[] {
  if (template.type === 'choice') return template.parts.flatMap((part) => endsOf(part, text, at));
  if (template.type === 'sequence') {
    let ends = [at];
    for (const part of template.parts) {
      ends = [...new Set(ends.flatMap((end) => endsOf(part, text, end)))];
      if (ends.length === 0) break;
    }
    return ends;
  }
  const token = text.tokens[at];
  if (template.type === 'end') return endsClause(text.lexicon, token) ? [at] : [];
  if (!token || (at > text.start && !continues(text.tokens, at))) return [];
  if (template.type === 'word' && token.text === template.word) return [at + 1];
  if (at > text.start && text.lexicon.words.padding.has(token.text)) return endsOf(template, text, at + 1);
  if (template.type !== 'slot') return [];
  if (template.slot !== 'name') return token.kind === template.slot ? [at + 1] : [];
  const ends: number[] = [];
  for (let end = at; ends.length < LONGEST_NAME_WORDS && isNameWord(text.lexicon, text.tokens[end]);) {
    if (end > at && text.tokens[end]!.pause !== 'none') break;
    end += text.tokens[end + 1]?.joined === 'apostrophe' ? 2 : 1;
    ends.push(end);
  }
  return ends;
}

/** A recognizer writes no punctuation, so the next word may have to show it. */
function endsClause({ words }: Lexicon, next: Token | undefined): boolean {
  return next?.pause !== 'none' || next.kind === 'time' || words.clauseOpeners.has(next.text);
}

/** Punctuation ends a phrase, except in a repeat ("Mayday! Mayday!") and where a comma only adds to it ("PAR, four"). */
function continues(tokens: readonly Token[], at: number): boolean {
  const { pause, kind, text } = tokens[at]!;
  const addsTo = kind === 'number' || /^(to|with|code)$/.test(text);
  return pause === 'none' || text === tokens[at - 1]!.text || (pause === 'comma' && addsTo);
}
