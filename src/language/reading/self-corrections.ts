import type { Token } from '../words/tokens.js';
import { isAny, type Piece } from './pieces.js';

const LEAD_IN: Piece['type'][] = ['correction', 'filler', 'glue', 'is', 'self', 'this-is'];

/** Applies "Engine 4, correction, Engine 5": what follows the cue replaces the last thing of its kind. */
export function withSelfCorrections(pieces: readonly Piece[]): Piece[] {
  const result: Piece[] = [];
  const moved = new Set<Piece>();
  for (const [index, piece] of pieces.entries()) {
    if (moved.has(piece)) continue;
    const takesBack =
      piece.text === 'no' &&
      isAny(pieces[index + 1], 'unit') &&
      isAny(result.at(-1), 'unit', 'phrase') &&
      result.some(({ type }) => type === 'unit');
    if ((piece.type !== 'correction' && !takesBack) || result.length === 0) {
      if (piece.type !== 'filler') result.push(piece);
      continue;
    }
    const at = pieces.findIndex((each, place) => place > index && !LEAD_IN.includes(each.type));
    const right = pieces[at];
    const place = result.findLastIndex((wrong) => (right ? replaces(right, wrong) : wrong.type === 'phrase'));
    const wrong = result[place];
    // With nothing here to replace, it may be about the transmission before.
    if (!wrong && result.every((each) => !each.phrase)) result.push(piece);
    if (!wrong || wrong.phrase?.kind === 'mayday') continue;
    if (!right || right.type === 'phrase') {
      if (right ?? /that|disregard/.test(piece.text)) result.splice(place, 1);
      continue;
    }
    // "Sorry, Engine 5 is staged" may bring a whole new report, and then the old one goes with its unit.
    const fresh = pieces.slice(at + 1).find((later) => later.phrase);
    const old = fresh && result.slice(place).find((each) => replaces(fresh, each));
    if (old) {
      if (old.phrase!.value === fresh.phrase!.value || !/actually|sorry|excuse/.test(piece.text))
        result.length = place;
      continue;
    }
    result[place] =
      right.type === 'number' ? renumbered(wrong, right.text) : { ...right, pause: wrong.pause };

    for (const each of pieces.slice(index, at + 1)) moved.add(each);
  }
  return result;
}

function replaces(right: Piece, wrong: Piece): boolean {
  if (right.type === 'phrase') return right.phrase!.kind === wrong.phrase?.kind;
  if (right.type === 'number')
    return wrong.type === 'unit' || wrong.tokens.some(({ kind }) => kind === 'number');
  return isAny(right, 'unit', 'address') && right.type === wrong.type;
}

function renumbered(piece: Piece, digits: string): Piece {
  if (piece.type === 'unit') return { ...piece, text: piece.text.replace(/[\d-]+$/, digits) };
  const tokens = piece.tokens.map((token): Token =>
    token.kind === 'number' ? { ...token, text: digits } : token,
  );
  return { ...piece, tokens, text: tokens.map(({ text }) => text).join(' ') };
}
