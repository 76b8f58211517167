import type { Fact } from '../../../language/reading/facts.js';
import { hasCue } from '../../../language/reading/message.js';
import { isAny, isPhrase } from '../../../language/reading/pieces.js';
import type { Desk } from '../../core/context.js';
import { affirms, isFromCommand, unitsOf, type Line } from '../../core/line.js';

interface Answer {
  unit: string | null;
  count: number | null;
  short: boolean;
}

export function isRequest(desk: Desk, line: Line, { value, mood, count, subject, piece }: Fact): boolean {
  if (/negated|conditional|future|unsure/.test(mood) || (affirms(line) && line.speaker.role === 'unit'))
    return false;
  // "Did you call for a PAR" asks about one, and not for one.
  if (mood === 'question' && line.message.pieces.some(({ text }) => text.startsWith('did ')))
    return value === 'answer' && count === null;
  if (value === 'request') return !line.facts.some((other) => other.kind === 'par' && other.count !== null);
  // "I need a PAR on all units".
  if (value === 'complete') return mood === 'order' && piece.text.includes('par');
  if (value !== 'answer' || count !== null || !piece.text.includes('par')) return false;
  if (mood === 'order' || mood === 'question') return true;
  const isCalling = line.to?.role === 'everyone' || (line.to?.role === 'unit' && isFromCommand(desk, line));
  return isCalling && subject !== 'units' && !hasCue(line.message, 'self', 'is', 'copy', 'copies');
}

export function isShort({ value, mood, subject }: Fact): boolean {
  return (
    subject !== 'listener' &&
    (value === 'short' ? mood === 'statement' : value === 'answer' && mood === 'negated')
  );
}

function isAnswer({ value, mood }: Fact): boolean {
  return value === 'answer' && mood === 'statement';
}

export function saysAllAccountedFor({ speaker, message }: Line, said: Fact[], asks: boolean): boolean {
  if (speaker.role === 'dispatcher') return false;
  const isOfEveryone = speaker.role === 'command' && message.body.some(({ type }) => type === 'everyone');
  return (
    (isOfEveryone && !asks && said.some(isAnswer)) ||
    said.some(({ value, mood }) => value === 'complete' && mood === 'statement')
  );
}

/** One answer for each unit that the line speaks for. A missing member outweighs a count. */
export function answersIn(line: Line, said: Fact[], short: Fact | undefined): Answer[] {
  const facts = said.filter((fact) => isAnswer(fact) && !isPromised(line, fact));
  const answers = new Map<string | null, Answer>();
  if (short) {
    const unit = unitsOf(line, short)[0] ?? line.speaker.unit;
    answers.set(unit, { unit, count: facts[0]?.count ?? null, short: true });
  }
  for (const fact of line.speaker.role === 'dispatcher' ? [] : facts) {
    const count = fact.count ?? (facts.length === 1 ? crewCount(line) : null);
    for (const unit of crewsOf(line, fact)) {
      const earlier = answers.get(unit);
      if (!earlier || (!earlier.short && earlier.count === null))
        answers.set(unit, { unit, count, short: false });
    }
  }
  return [...answers.values()];
}

/** "Stand by on the PAR" gives none. */
function isPromised({ message }: Line, { count }: Fact): boolean {
  return (
    count === null &&
    /\b(stand(ing)? ?by|wait|hold|working) (on|for) (the|that|a|our|my) par\b/i.test(message.text)
  );
}

/** A supervisor may answer for its crews: "I have PAR on Engine 3 and Truck 8". */
function crewsOf(line: Line, fact: Fact): (string | null)[] {
  const [link, ...rest] = line.message.pieces.slice(line.message.pieces.indexOf(fact.piece) + 1);
  const end = rest.findIndex((piece) => !isAny(piece, 'unit', 'and'));
  const listed = rest.slice(0, end < 0 ? undefined : end).filter(({ type }) => type === 'unit');
  if (listed.length > 0 && /^(on|for)$/.test(link!.text)) return listed.map(({ text }) => text);
  return fact.subject === 'other' ? [line.speaker.unit] : unitsOf(line, fact);
}

/** A small number that opens the message and counts nothing but the crew. */
export function crewCount({ message }: Line): number | null {
  const [count, next] = message.body.filter(
    (piece) =>
      !isAny(piece, 'is', 'self', 'glue', 'beside', 'copy') &&
      !isPhrase(piece, 'par') &&
      piece.text !== 'crew',
  );
  const countsCrew =
    next?.pause !== 'none' ||
    next.type !== 'word' ||
    /^(on|in|personnel|members|firefighters|people|inside|outside)$/.test(next.text);
  return count?.type === 'number' && count.text.length === 1 && countsCrew ? Number(count.text) : null;
}
