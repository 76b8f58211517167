import type { Meaning } from '../grammar/compile.js';
import { withoutOverlaps, type Match, type Pattern } from '../grammar/patterns.js';
import type { Phrase } from '../grammar/schema.js';
import type { Rules } from '../rules.js';
import type { Cue } from '../vocabulary.js';
import { isNameWord } from '../words/lexicon.js';
import { titleCase, type Token } from '../words/tokens.js';

const LONGEST_PLACE_WORDS = 3;

/** A phrase, a cue, or a token that is part of neither. */
export interface Piece {
  type: Cue | Token['kind'] | 'phrase';
  tokens: Token[];
  /** A unit's name, a number's digits, or the place that a command is named for. */
  text: string;
  pause: Token['pause'];
  phrase?: Phrase;
  pattern?: Pattern<Meaning>;
}

export function readPieces(rules: Rules, tokens: readonly Token[]): Piece[] {
  const pieces: Piece[] = [];
  const add = (type: Piece['type'], own: Token[], more: Partial<Piece> = {}): void => {
    pieces.push({
      type,
      tokens: own,
      text: own.map(({ text }) => text).join(' '),
      pause: own[0]!.pause,
      ...more,
    });
  };
  let next = 0;
  const addPlainUpTo = (end: number): void => {
    for (; next < end; next++) add(tokens[next]!.kind, [tokens[next]!]);
  };
  const matches = rules.grammar.pieces.matches(rules.lexicon, tokens);
  for (const { pattern, start, end } of withoutOverlaps(
    matches.filter((match) => !onlySeemsToAsk(tokens, match)),
  )) {
    addPlainUpTo(start);
    const { meaning } = pattern;
    const own = tokens.slice(start, (next = end));
    if ('phrase' in meaning) add('phrase', own, { pattern, phrase: meaning.phrase });
    else if (meaning.cue !== 'command') add(meaning.cue, own, { pattern });
    else {
      const place = own[0]!.pause === 'none' ? takePlace(rules, pieces) : [];
      add('command', [...place, ...own], {
        pattern,
        text: titleCase(place.map(({ text }) => text).join(' ')),
      });
    }
  }
  addPlainUpTo(tokens.length);
  return pieces;
}

/** "Is the" opens a question, but not in "it's the blue house". */
function onlySeemsToAsk(tokens: readonly Token[], { pattern: { meaning }, start }: Match<Meaning>): boolean {
  const { text, pause, joined } = tokens[start]!;
  if (!('cue' in meaning) || meaning.cue !== 'question' || !/^(is|was)$/.test(text)) return false;
  return (
    joined === 'apostrophe' ||
    (pause === 'none' && /^(it|that|which|he|she)$/.test(tokens[start - 1]?.text ?? ''))
  );
}

/** Removes the "Main Street" of "Main Street Command" from the end of the pieces, and gives its tokens. */
function takePlace({ lexicon }: Rules, pieces: Piece[]): Token[] {
  const isEnding = (piece: Piece | undefined): boolean => lexicon.words.streetEndings.has(piece?.text ?? '');
  const isHighway =
    isAny(pieces.at(-1), 'number') && /^(route|highway|interstate)$/.test(pieces.at(-2)?.text ?? '');
  if (isHighway) return pieces.splice(-2).flatMap((piece) => piece.tokens);
  let length = 0;
  while (length <= LONGEST_PLACE_WORDS) {
    const piece = pieces.at(-1 - length);
    const isName = piece?.type === 'word' && isNameWord(lexicon, piece.tokens[0]);
    // "Central Avenue" and "Water Street" are named with words that mean something else alone.
    const namesStreet = length === 1 && isEnding(pieces.at(-1)) && piece?.tokens.length === 1;
    if (!isName && !(namesStreet && isNameWord(lexicon, piece.tokens[0]))) break;
    length++;
    if (piece.pause !== 'none') break;
  }
  if (length > LONGEST_PLACE_WORDS) length = isEnding(pieces.at(-1)) ? 2 : 1;
  return pieces.splice(pieces.length - length).flatMap((piece) => piece.tokens);
}

export function isPhrase(piece: Piece | undefined, kind: Phrase['kind'], value?: string): boolean {
  return piece?.phrase?.kind === kind && (value === undefined || piece.phrase.value === value);
}

/** A status that can as well be said of a person or a thing: "a nurse on scene", "a tow truck en route". */
export function isPlacing(piece: Piece): boolean {
  return ['on-scene', 'en-route', 'at-hospital', 'staged'].some((status) =>
    isPhrase(piece, 'status', status),
  );
}

/** "I'm trapped", as against "firefighter down". */
export function isOwnDistress(piece: Piece): boolean {
  return isPhrase(piece, 'distress') && /\b(i|we|me|us|my|our)\b/.test(piece.text);
}

/** "Can you show us en route?" is a report, put politely. */
export function isAskingToLog(piece: Piece): boolean {
  return piece.type === 'glue' && /\byou\b/.test(piece.text);
}

/** As in "is the mayday cleared". */
export function asksOfPhrase(piece: Piece, next: Piece | undefined): boolean {
  return piece.text === 'is' && next?.type === 'phrase' && next.text.startsWith('the ');
}

export function isAny(piece: Piece | undefined, ...types: Piece['type'][]): boolean {
  return piece !== undefined && types.includes(piece.type);
}
