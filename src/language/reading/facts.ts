import type { Phrase } from '../grammar/schema.js';
import type { Call } from './call.js';
import { isAny, type Piece } from './pieces.js';
import { type Mood, clauseMoods, moodOf, leadOf } from './mood.js';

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

type Subject = Pick<Fact, 'subject' | 'units'>;

function subjectOf(body: readonly Piece[], index: number, call: Call, previous: Fact | undefined): Subject {
  const piece = body[index]!;
  const lead = leadOf(body, index);
  const at = index - lead.length - 1;
  const before = body[at];
  const adjoins = body[at + 1]!.pause === 'none';
  const hasVerb = lead.some((each) => isAny(each, 'is', 'will-be', 'says'));
  const of = (subject: Fact['subject']): Subject => ({ subject, units: [] });

  if (before?.type === 'unit' && (!isObject(body, at) || (hasVerb && body[at - 1]!.type !== 'beside')))
    return { subject: 'units', units: unitsEndingAt(body, at) };
  if (adjoins && isAny(before, 'self', 'command')) return of('speaker');
  if (adjoins && (isAny(before, 'you') || (isAny(before, 'question') && /\byou\b/.test(before!.text))))
    return of('listener');
  if (adjoins && isAny(before, 'other', 'sector', 'dispatcher', 'everyone')) return of('other');
  const chained =
    !adjoins ||
    before === undefined ||
    isAny(before, 'phrase', 'unit', 'and', 'break', 'address', 'time', 'correction');
  if (!chained && (hasVerb || piece.phrase!.direct)) return of('other');
  if (isAny(before, 'and') && piece.phrase!.direct && !isAny(body[at - 1], 'phrase', 'address') && !previous)
    return of('other');

  // With no subject of its own, it shares that of the phrase before, or goes to the last one named.
  const named = body.findLastIndex(
    (each, place) =>
      place < index && (each.type === 'self' || (each.type === 'unit' && !isObject(body, place))),
  );
  if (
    previous &&
    body.indexOf(previous.piece) > named &&
    (previous.kind === 'status' || previous.subject !== 'other')
  ) {
    const carriesOn = previous.subject !== 'other' || isAny(before, 'and') || adjoins;
    if (carriesOn) return { subject: previous.subject, units: previous.units };
  }
  if (body[named]?.type === 'unit' && (!call.from || isAny(body[named + 1], 'is', 'says')))
    return { subject: 'units', units: unitsEndingAt(body, named) };
  const after = body[index + 1];
  if (!call.from && named < 0 && after?.type === 'unit' && index + 2 === body.length)
    return { subject: 'units', units: [after.text] };
  return of(
    (call.to?.role === 'unit' || call.to?.role === 'everyone') && !call.from && named < 0
      ? 'listener'
      : 'speaker',
  );
}

/** "Behind Engine 4" and "cancel Engine 4" name a unit without making it the subject. */
function isObject(body: readonly Piece[], index: number): boolean {
  const before = body[index - 1];
  return (
    body[index]!.pause === 'none' && (isAny(before, 'beside', 'to') || before?.phrase?.kind === 'dispatch')
  );
}

function unitsEndingAt(body: readonly Piece[], index: number): string[] {
  const units = [body[index]!.text];
  let joined = /^(are|both|all|have)\b/.test(body[index + 1]?.text ?? '');
  for (let at = index - 1; at >= 0; at--) {
    const piece = body[at]!;
    if (piece.type === 'and' && isAny(body[at - 1], 'unit')) joined = true;
    else if (piece.type !== 'unit' || isObject(body, at) || body[at + 1]!.pause === 'stop') break;
    else units.unshift(piece.text);
  }
  return joined || units.length > 2 ? units : units.slice(-1);
}
