import type { Call } from './call.js';
import type { Fact } from './facts.js';
import { leadOf } from './mood.js';
import { isAny, isPlacing, type Piece } from './pieces.js';

const LONGEST_NOUN_WORDS = 3;

type Subject = Pick<Fact, 'subject' | 'units'>;

const role = (subject: Fact['subject']): Subject => ({ subject, units: [] });
const named = (units: string[]): Subject => ({ subject: 'units', units });

/** Whom the phrase at `index` is about. */
export function subjectOf(
  body: readonly Piece[],
  index: number,
  call: Call,
  previous: Fact | undefined,
): Subject {
  return ownSubject(body, index, call, previous) ?? borrowedSubject(body, index, call, previous);
}

/** The subject that stands straight before the phrase and its small words. */
function ownSubject(
  body: readonly Piece[],
  index: number,
  call: Call,
  previous: Fact | undefined,
): Subject | undefined {
  const piece = body[index]!;
  const lead = leadOf(body, index);
  const at = index - lead.length - 1;
  const before = body[at];
  const hasVerb = lead.some((each) => isAny(each, 'is', 'will-be', 'says'));
  if (before?.type === 'unit' && (!isObject(body, at) || (hasVerb && body[at - 1]!.type !== 'beside')))
    return named(unitsEndingAt(body, at));
  if (!before || body[at + 1]!.pause !== 'none') return undefined;

  if (before.type === 'self') return selfSubject(body, index, call);
  if (before.type === 'command') return role('speaker');
  if (before.type === 'you' || (before.type === 'question' && /\byou\b/.test(before.text)))
    return role('listener');
  if (isAny(before, 'other', 'sector', 'dispatcher', 'everyone')) return role('other');
  const { direct } = piece.phrase!;
  if (before.type === 'and')
    return goesOnAboutOther(body, at, direct && !previous) ? role('other') : undefined;
  // "My vibralert is going".
  if (direct && hasVerb && before.phrase?.kind === 'early-warning') return role('other');
  if (isAny(before, 'phrase', 'unit', 'break', 'address', 'time', 'correction')) return undefined;
  const isOfThing = hasVerb || followsPassive(body, at) || (isPlacing(piece) && endsNoun(body, at));
  return isOfThing || direct ? role('other') : undefined;
}

/** As in "the pump is tagged out of service". */
function followsPassive(body: readonly Piece[], at: number): boolean {
  const isParticiple = /^(tagged|marked|listed|taken|reported|locked|left|kept)$/.test(body[at]!.text);
  return isParticiple && isAny(body[at - 1], 'is') && isAny(body[at - 2], 'word', 'other');
}

/** "We" are the speaker, who may be named outside the call: "show us on scene, Engine 33". */
function selfSubject(body: readonly Piece[], index: number, call: Call): Subject {
  if (call.from || call.to?.role === 'unit' || body[index]!.phrase!.kind !== 'status') return role('speaker');
  const logged = body.find(
    (each, at) =>
      at < index && each.type === 'unit' && /\b(show|mark|put|place|log)$/.test(body[at - 1]?.text ?? ''),
  );
  const unit = logged ?? signOff(body, index);
  return unit ? named([unit.text]) : role('speaker');
}

/** With no subject of its own, a phrase shares that of the phrase before, or goes to the last one named. */
function borrowedSubject(
  body: readonly Piece[],
  index: number,
  call: Call,
  previous: Fact | undefined,
): Subject {
  const start = index - leadOf(body, index).length;
  const last = body.findLastIndex(
    (each, at) => at < index && (each.type === 'self' || (each.type === 'unit' && !isObject(body, at))),
  );
  if (previous && body.indexOf(previous.piece) > last) {
    const runsOn = isAny(body[start - 1], 'and') || body[start]!.pause === 'none';
    if (previous.subject !== 'other' || (previous.kind === 'status' && runsOn))
      return { subject: previous.subject, units: previous.units };
  }
  if (body[last]?.type === 'unit' && (!call.from || isAny(body[last + 1], 'is', 'says')))
    return named(unitsEndingAt(body, last));
  if (call.from || last >= 0) return role('speaker');
  const unit = signOff(body, index);
  if (unit) return named([unit.text]);
  return role(call.to?.role === 'unit' || call.to?.role === 'everyone' ? 'listener' : 'speaker');
}

/** The unit that closes the message, straight after the phrase or after a pause. */
function signOff(body: readonly Piece[], index: number): Piece | undefined {
  const last = body.at(-1)!;
  const isOnlyUnit = body.findIndex(({ type }) => type === 'unit') === body.length - 1;
  const closes = index + 2 === body.length || (last.pause === 'comma' && isOnlyUnit);
  return last.type === 'unit' && closes ? last : undefined;
}

/** "The patient is alert and responding" goes on about the patient; "Medic 3 is restocked and clear" does not. */
function goesOnAboutOther(body: readonly Piece[], and: number, isEverydayWord: boolean): boolean {
  if (isAny(body[and - 1], 'phrase', 'address')) return false;
  const clause = body.slice(0, and).slice(
    Math.max(
      0,
      body.findLastIndex((each, at) => at < and && each.pause !== 'none'),
    ),
  );
  const verb = clause.findLastIndex((each) => each.type === 'is');
  if (verb < 0) return isEverydayWord && !clause.some((each) => each.type === 'self');
  return (
    verb > 0 &&
    !isAny(clause[verb - 1], 'self', 'unit') &&
    (isEverydayWord || isAny(clause[verb - 1], 'other'))
  );
}

/** As in "we have a nurse", "there is one deputy" and, after a comma, "the tow driver". */
function endsNoun(body: readonly Piece[], end: number): boolean {
  if (!isAny(body[end], 'word') || /(ly|ing|ed)$/.test(body[end]!.text)) return false;
  for (let at = end; at >= 0 && end - at <= LONGEST_NOUN_WORDS; at--) {
    const piece = body[at]!;
    if (piece.type === 'number' || /^(a|an|the)$/.test(piece.text))
      return piece.pause === 'comma' || isAny(body[at - 1], 'is');
    if (piece.type !== 'word') return /^(have|has|got)\b/.test(piece.text);
  }
  return false;
}

/** "Behind Engine 4" and "cancel Engine 4" name a unit without making it the subject. */
function isObject(body: readonly Piece[], index: number): boolean {
  const before = body[index - 1];
  return (
    body[index]!.pause === 'none' && (isAny(before, 'beside', 'to') || before?.phrase?.kind === 'dispatch')
  );
}

/** The words of "Oak Hill" in "Engine 2 and Oak Hill Ladder 1". */
function isTownInList(body: readonly Piece[], index: number): boolean {
  const start = body.findLastIndex((piece, at) => at <= index && piece.type !== 'word');
  return start < index && index - start <= LONGEST_NOUN_WORDS && isAny(body[start], 'and');
}

function unitsEndingAt(body: readonly Piece[], index: number): string[] {
  const units = [body[index]!.text];
  let joined = /^(are|both|all|have)\b/.test(body[index + 1]?.text ?? '');
  for (let at = index - 1; at >= 0; at--) {
    const piece = body[at]!;
    if (isTownInList(body, at)) continue;
    if (piece.type === 'and' && isAny(body[at - 1], 'unit')) joined = true;
    else if (piece.type !== 'unit' || isObject(body, at) || body[at + 1]!.pause === 'stop') break;
    else units.unshift(piece.text);
  }
  return joined || units.length > 2 ? units : units.slice(-1);
}
