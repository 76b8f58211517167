import { withoutOverlaps } from '../grammar/patterns.js';
import { MAX_TEXT_LENGTH } from '../limits.js';
import type { Rules } from '../rules.js';
import { DETAILS, type Detail } from '../vocabulary.js';
import { readTokens, writtenText } from '../words/entities.js';
import type { Token } from '../words/tokens.js';
import type { KnownUnits } from '../words/unit-key.js';
import { readCall, type Call } from './call.js';
import { readFacts, type Fact } from './facts.js';
import { readPieces, type Piece } from './pieces.js';
import { withSelfCorrections } from './self-corrections.js';

/** What one transmission says, taken alone. */
export interface Message {
  text: string;
  tokens: Token[];
  pieces: Piece[];
  call: Call;
  /** The pieces apart from the call. */
  body: Piece[];
  facts: Fact[];
  details: Partial<Record<Detail, Token[][]>>;
  /** Every unit named, once each, in order. */
  units: string[];
  address: string | null;
}

export function readMessage(rules: Rules, whole: string, inPlay?: KnownUnits): Message {
  const overflow = whole.slice(MAX_TEXT_LENGTH - 10).match(/\bmay[ -]?day\b/gi) ?? [];
  const text =
    whole.length > MAX_TEXT_LENGTH
      ? [whole.slice(0, MAX_TEXT_LENGTH), ...overflow.slice(0, 3)].join('. ')
      : whole;
  const tokens = readTokens(rules, text, inPlay);
  const pieces = withSelfCorrections(readPieces(rules, tokens));
  const call = readCall(rules, pieces);
  const body = pieces.filter((piece) => !call.pieces.includes(piece));
  return {
    text,
    tokens,
    pieces,
    call,
    body,
    facts: readFacts(pieces, call),
    details: readDetails(rules, tokens),
    units: [...new Set(pieces.flatMap(unitsIn))],
    address: pieces.find(({ type }) => type === 'address')?.text ?? null,
  };
}

export function unitsIn(piece: Piece): string[] {
  return (piece.type === 'unit' ? [piece] : piece.tokens.filter(({ kind }) => kind === 'unit')).map(
    ({ text }) => text,
  );
}

function readDetails(rules: Rules, tokens: readonly Token[]): Message['details'] {
  const matches = rules.grammar.details.matches(rules.lexicon, tokens);
  const details: Message['details'] = {};
  for (const detail of DETAILS) {
    const found = withoutOverlaps(matches.filter(({ pattern }) => pattern.meaning === detail));
    if (found.length > 0) details[detail] = found.map(({ start, end }) => tokens.slice(start, end));
  }
  return details;
}

/** Each mention of a detail, joined: "second floor, Charlie side". */
export function detailOf(message: Message, detail: Detail): string | null {
  const mentions = message.details[detail]?.map((tokens) => writtenText(message.text, tokens));
  return mentions ? [...new Set(mentions)].join(', ') : null;
}

export function hasCue(message: Message, ...cues: Piece['type'][]): boolean {
  return message.pieces.some((piece) => cues.includes(piece.type));
}

/** The speaker's own words from one piece to another, by default the whole message after the call. */
export function wordsBetween(message: Message, first = message.body[0], last = message.body.at(-1)): string {
  const [start, end] = [first?.tokens[0]!.start ?? Infinity, last?.tokens.at(-1)!.end ?? 0];
  const tokens = message.tokens.filter((token) => token.start >= start && token.end <= end);
  return writtenText(message.text, tokens).replace(/^['’]s\b/, 'is');
}
