import { asksOfPhrase, isAny, isAskingToLog, isPhrase, isPlacing, type Piece } from './pieces.js';

/** How far "not" reaches: "we do not have the bulk of the fire under control". */
const NEGATION_REACH_WORDS = 3;

export type Mood =
  'statement' | 'question' | 'order' | 'conditional' | 'future' | 'past' | 'unsure' | 'negated';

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

/** A cue such as "are you" or "when" colours what follows, until punctuation or a new subject and verb. */
export function clauseMoods(body: readonly Piece[]): Mood[] {
  let mood: Mood = 'statement';
  let said = false;
  return body.map((piece, index) => {
    const next = body[index + 1];
    const verbFollows = isAny(next, 'is', 'says', 'will-be', 'copies') && next!.pause === 'none';
    const newClause =
      (isAny(piece, 'self', 'unit') && verbFollows && !isAny(body[index - 1], 'and')) ||
      (mood === 'unsure' && /\b(show|mark|put)$/.test(piece.text) && piece.type === 'glue');
    const listGoesOn = piece.pause === 'comma' && piece.type === 'unit' && isAny(body[index - 1], 'unit');
    const pauses = piece.pause !== 'none' && !listGoesOn;
    if (piece.pause === 'stop' || piece.type === 'break' || (said && (pauses || newClause)))
      mood = 'statement';
    // "Is Ladder 9 on scene" asks by its order of words.
    const inverted =
      (piece.type === 'is' && isAny(next, 'unit', 'other', 'sector') && next!.pause === 'none') ||
      (piece.text === 'will' && isAny(next, 'unit') && next!.pause === 'none') ||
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

export function moodOf(body: readonly Piece[], index: number, clause: Mood): Mood {
  const piece = body[index]!;
  const isStatus = piece.phrase!.kind === 'status';
  // "We never got on scene" denies; "we're not needed, returning" does not, with or without its comma.
  const isDeniable = !isStatus || isArrival(piece);
  const lead = leadOf(body, index);
  const rest = body.slice(index + 1);
  const stop = rest.findIndex(
    (each) => each.pause !== 'none' || isAny(each, 'phrase', 'self', 'unit', 'break', 'and'),
  );
  const tail = stop < 0 ? rest : rest.slice(0, stop);
  const [next] = tail.filter((each) => !isAny(each, 'glue', 'is'));

  if (lead.some((each) => isAny(each, 'not', 'no')) || (isDeniable && negatedAfar(body, index)))
    return 'negated';
  if (clause !== 'statement') return clause;
  // "We need another engine on scene" says where it is wanted.
  if (isPlacing(piece) && piece.pause === 'none' && isPhrase(body[index - 1], 'request')) return 'order';
  // The question mark belongs to a later question when there is one: "on scene where do you want us?"
  const isAsked = piece.tokens.at(-1)!.asked && !body.slice(0, index).some(isAskingToLog);
  if (isAsked && !tail.some((each) => each.type === 'question')) return 'question';
  if (isAny(next, 'tag') || (isAny(rest[0], 'tag') && rest.length === 1)) return 'question';
  if (isAny(next, 'not') && isAny(tail[0], 'is')) return 'negated';
  if (isAny(next, 'later')) return 'future';
  if (isStatus && /^\w+ed\b/.test(piece.text) && tail.some((each) => each.type === 'earlier')) return 'past';
  return lead.some((each) => each.type === 'will-be') && isStillToCome(body, index, tail)
    ? 'future'
    : 'statement';
}

/** "We'll be transporting" is how a crew says that it now is, but no one arrives in the future tense. */
function isStillToCome(body: readonly Piece[], index: number, tail: readonly Piece[]): boolean {
  const { kind, value = '' } = body[index]!.phrase!;
  const rest = body.slice(index + 1);
  const waits =
    tail.some((each) => isAny(each, 'later', 'if')) ||
    isAny(rest[0], 'later', 'if') ||
    body.slice(0, index).some((each) => each.type === 'if');
  const arrives = isArrival(body[index]!) && !rest.some((each) => each.phrase?.kind === 'size-up');
  const isScheduled =
    /^(available|out-of-service)$/.test(value) && rest[0]?.text === 'at' && isAny(rest[1], 'time');
  return waits || arrives || isScheduled || kind === 'benchmark';
}

function isArrival(piece: Piece): boolean {
  return isPhrase(piece, 'status', 'on-scene') || isPhrase(piece, 'status', 'at-hospital');
}

/** The small words between a phrase and whatever it is said of. */
export function leadOf(body: readonly Piece[], index: number): Piece[] {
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
