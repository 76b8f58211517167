import type { Phrase } from '../grammar/schema.js';
import type { Call } from './call.js';
import { asksOfPhrase, isAny, isAskingToLog, type Piece } from './pieces.js';

/** How far "not" reaches: "we do not have the bulk of the fire under control". */
const NEGATION_REACH_WORDS = 3;

export type Mood = 'statement' | 'question' | 'order' | 'conditional' | 'future' | 'unsure' | 'negated';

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

const MOODS: Partial<Record<Piece['type'], Mood>> = {
  question: 'question',
  order: 'order',
  if: 'conditional',
  unsure: 'unsure',
};
const TRANSPARENT: Piece['type'][] = [
  'glue',
  'is',
  'says',
  'will-be',
  'not',
  'no',
  'copy',
  'copies',
  'correction',
];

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

/** A cue such as "are you" or "when" colours what follows, until punctuation or a new subject and verb. */
function clauseMoods(body: readonly Piece[]): Mood[] {
  let mood: Mood = 'statement';
  let said = false;
  return body.map((piece, index) => {
    const next = body[index + 1];
    const verbFollows = isAny(next, 'is', 'says', 'will-be', 'copies') && next!.pause === 'none';
    const newClause = isAny(piece, 'self', 'unit') && verbFollows && !isAny(body[index - 1], 'and');
    const listGoesOn = piece.pause === 'comma' && piece.type === 'unit' && isAny(body[index - 1], 'unit');
    const pauses = piece.pause !== 'none' && !listGoesOn;
    if (piece.pause === 'stop' || piece.type === 'break' || (said && (pauses || newClause)))
      mood = 'statement';
    // "Is Ladder 9 on scene" asks by its order of words.
    const inverted =
      (piece.type === 'is' && isAny(next, 'unit', 'other', 'sector') && next!.pause === 'none') ||
      asksOfPhrase(piece, next);
    const opens =
      index === 0 ||
      piece.pause !== 'none' ||
      (isAny(next, 'unit') && !isAny(body[index - 1], 'self', 'command'));
    const cue =
      MOODS[piece.type] ??
      (inverted && opens && piece.tokens[0]!.joined !== 'apostrophe' ? 'question' : undefined);
    if (cue && !(cue === 'order' && mood !== 'statement')) [mood, said] = [cue, false];
    else
      said ||=
        isAny(piece, 'word', 'phrase', 'number', 'address', 'other') ||
        (piece.type === 'unit' && !verbFollows && next?.pause !== 'none');
    return mood;
  });
}

function moodOf(body: readonly Piece[], index: number, clause: Mood): Mood {
  const piece = body[index]!;
  const isStatus = piece.phrase!.kind === 'status';
  const lead = leadOf(body, index);
  const rest = body.slice(index + 1);
  const stop = rest.findIndex(
    (each) => each.pause !== 'none' || isAny(each, 'phrase', 'self', 'unit', 'break', 'and'),
  );
  const tail = stop < 0 ? rest : rest.slice(0, stop);
  const [next] = tail.filter((each) => !isAny(each, 'glue', 'is'));

  if (lead.some((each) => isAny(each, 'not', 'no')) || (!isStatus && negatedAfar(body, index)))
    return 'negated';
  if (clause !== 'statement') return clause;
  // The question mark belongs to a later question when there is one: "on scene where do you want us?"
  const isAsked = piece.tokens.at(-1)!.asked && !body.slice(0, index).some(isAskingToLog);
  if (isAsked && !tail.some((each) => each.type === 'question')) return 'question';
  if (isAny(next, 'tag') || (isAny(rest[0], 'tag') && rest.length === 1)) return 'question';
  if (isAny(next, 'not') && isAny(tail[0], 'is')) return 'negated';
  if (isAny(next, 'later')) return 'future';
  if (!lead.some((each) => each.type === 'will-be')) return 'statement';
  // "We'll be transporting" is how a crew says that it now is, but no one arrives in the future tense.
  const waits =
    tail.some((each) => isAny(each, 'later', 'if')) ||
    isAny(rest[0], 'later', 'if') ||
    body.slice(0, index).some((each) => each.type === 'if');
  const arrives =
    /^(on-scene|at-hospital)$/.test(piece.phrase!.value ?? '') &&
    !rest.some((each) => each.phrase?.kind === 'size-up');
  return waits || arrives || piece.phrase!.kind === 'benchmark' ? 'future' : 'statement';
}

/** The small words between a phrase and whatever it is said of. */
function leadOf(body: readonly Piece[], index: number): Piece[] {
  let start = index;
  while (start > 0 && body[start]!.pause === 'none' && TRANSPARENT.includes(body[start - 1]!.type)) start--;
  return body.slice(start, index);
}

function negatedAfar(body: readonly Piece[], index: number): boolean {
  for (
    let at = index, words = 0;
    at > 0 && body[at]!.pause === 'none' && words <= NEGATION_REACH_WORDS;
    at--
  ) {
    const before = body[at - 1]!;
    if (before.type === 'not') return true;
    if (
      isAny(before, 'phrase', 'self', 'unit', 'break', 'and') ||
      (before.type === 'is' && words > 0 && /^(is|are)$/.test(before.text))
    )
      return false;
    if (!TRANSPARENT.includes(before.type)) words++;
  }
  return false;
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
