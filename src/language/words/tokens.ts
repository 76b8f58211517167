import { isNumberWord, readNumberWords } from './number-words.js';

/** A stretch of a message. Typed and recognized text give the same tokens, apart from the punctuation. */
export interface Token {
  kind: 'word' | 'number' | 'time' | 'unit' | 'address';
  /** Lower case for a word, digits for a number, and as written in the log for the rest. */
  text: string;
  start: number;
  end: number;
  /** The punctuation ahead of it. */
  pause: 'none' | 'comma' | 'stop';
  /** A question mark closes its clause. */
  asked: boolean;
  /** How it hangs on the token before, as in "E71", "1-4" and "Mary's". */
  joined?: 'tight' | 'hyphen' | 'apostrophe';
  /** A number that was given in words. */
  spoken?: boolean;
}

/** Other spellings, listed under their first word. */
export type Rewrites = ReadonlyMap<string, readonly { from: string[]; to: string[] }[]>;

const PIECE = /\d{1,2}:\d\d(?::\d\d)?|\d+(?:st|nd|rd|th)\b|\d+|['’](?:s|re|ll|m|ve|d|t)\b|\p{L}+|%/giu;
const ABBREVIATION = /^(?:st|ave|rd|dr|blvd|ln|hwy|lt|capt|mt|eng|[nsew])$/;
const ENDINGS: Record<string, string> = {
  s: 'is',
  re: 'are',
  ll: 'will',
  m: 'am',
  ve: 'have',
  d: 'would',
  t: 'not',
};
const BEFORE_NOT = new Map([
  ['can', 'can'],
  ['won', 'will'],
  ['ain', 'is'],
]);

export function tokenize(text: string, rewrites: Rewrites = new Map()): Token[] {
  return withNumbers(rewritten(split(text), rewrites));
}

/** One token in the place of several. */
export function merged(tokens: readonly Token[], kind: Token['kind'], text: string): Token {
  return { ...tokens[0]!, end: tokens.at(-1)!.end, kind, text };
}

function split(text: string): Token[] {
  const tokens: Token[] = [];
  const markQuestion = (): void => {
    for (let i = tokens.length - 1; i >= 0; i--) {
      tokens[i]!.asked = true;
      if (tokens[i]!.pause !== 'none') break;
    }
  };
  for (const { 0: raw, index: start } of text.matchAll(PIECE)) {
    const previous = tokens.at(-1);
    const gap = text.slice(previous?.end ?? 0, start);
    if (gap.includes('?')) markQuestion();
    const token: Token = {
      kind: /^\d+$/.test(raw) ? 'number' : raw.includes(':') ? 'time' : 'word',
      text: raw.toLowerCase(),
      start,
      end: start + raw.length,
      pause: previous ? pauseOf(gap, previous.text) : 'stop',
      asked: false,
    };
    if (previous && /^[-‐‑–]?$/.test(gap)) token.joined = gap ? 'hyphen' : 'tight';
    if (/^['’]/.test(raw) || (raw === 's' && !gap && previous?.kind === 'number')) {
      token.text = ENDINGS[token.text.replace(/['’]/, '')]!;
      token.joined = 'apostrophe';
      if (previous && token.text === 'not')
        previous.text = BEFORE_NOT.get(previous.text) ?? previous.text.slice(0, -1);
    }
    // A recognizer may drop the apostrophe of "twelve's".
    if (token.text.endsWith('s') && isNumberWord(token.text.slice(0, -1))) {
      const end = token.end - 1;
      tokens.push({ ...token, text: token.text.slice(0, -1), end });
      tokens.push({ ...token, text: 'is', start: end, pause: 'none', joined: 'apostrophe' });
    } else tokens.push(token);
  }
  if (text.slice(tokens.at(-1)?.end).includes('?')) markQuestion();
  return tokens;
}

function pauseOf(gap: string, previous: string): Token['pause'] {
  if (gap.trim() === '.' && ABBREVIATION.test(previous)) return 'none';
  if (/\.\.|…|[,:—]|\s[-–]|--/.test(gap)) return 'comma';
  return /[.;!?\n]/.test(gap) ? 'stop' : 'none';
}

function rewritten(tokens: Token[], rewrites: Rewrites): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < tokens.length;) {
    const rewrite = rewrites
      .get(tokens[i]!.text)
      ?.find(({ from }) => from.every((word, offset) => tokens[i + offset]?.text === word));
    const old = tokens.slice(i, (i += rewrite?.from.length ?? 1));
    if (!rewrite) result.push(...old);
    for (const [index, word] of rewrite?.to.entries() ?? []) {
      const token = merged(old, /^\d+$/.test(word) ? 'number' : 'word', word);
      result.push(index === 0 ? token : { ...token, start: token.end, pause: 'none' });
    }
  }
  return result;
}

function withNumbers(tokens: Token[]): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < tokens.length;) {
    const wordAt = (offset: number): string => {
      const token = tokens[i + offset];
      return token && (offset === 0 || token.pause === 'none') ? token.text : '';
    };
    const isZero = /^oh?$/.test(wordAt(0)) && (isNumberWord(wordAt(1)) || /^(oh|\d)$/.test(wordAt(1)));
    const number = isZero ? { value: 0, length: 1 } : readNumberWords(wordAt);
    const old = tokens.slice(i, (i += number?.length ?? 1));
    result.push(number ? { ...merged(old, 'number', String(number.value)), spoken: true } : old[0]!);
  }
  return result;
}

export function wordsOf(text: string, rewrites?: Rewrites): string[] {
  return tokenize(text, rewrites).map((token) => token.text);
}

export function titleCase(text: string): string {
  return text.replace(/(?<![\p{L}\d'’])\p{L}/gu, (letter) => letter.toUpperCase());
}
