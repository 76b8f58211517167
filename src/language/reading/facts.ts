import type { Phrase } from '../grammar/schema.js';
import type { Call } from './call.js';
import type { Piece } from './pieces.js';
import { type Mood, clauseMoods, moodOf } from './mood.js';
import { subjectOf } from './subject.js';

/** A phrase in its sentence. Only a statement is a report. */
export interface Fact {
  kind: Phrase['kind'];
  value: string;
  mood: Mood;
  /** Whom it is about: named units, the speaker, the listener, or something that is no unit. */
  subject: 'units' | 'speaker' | 'listener' | 'other';
  units: string[];
  count: number | null;
  piece: Piece;
}

export function readFacts(pieces: readonly Piece[], call: Call): Fact[] {
  const body = pieces.filter((piece) => !call.pieces.includes(piece));
  const moods = clauseMoods(body);
  const facts: Fact[] = [];
  for (const [index, piece] of body.entries()) {
    if (!piece.phrase || piece.phrase.kind === 'ignore') continue;
    const count = piece.tokens.find(({ kind }) => kind === 'number')?.text;
    facts.push({
      kind: piece.phrase.kind,
      value: piece.phrase.value ?? '',
      mood: moodOf(body, index, moods[index]!),
      ...subjectOf(body, index, call, facts.at(-1)),
      count: count === undefined ? null : Number(count),
      piece,
    });
  }
  return facts;
}
