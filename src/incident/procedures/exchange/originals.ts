import { hasCue } from '../../../language/reading/message.js';
import { findUnit } from '../../core/board.js';
import type { Desk } from '../../core/context.js';
import { affirms, type Line } from '../../core/line.js';
import type { LastMessage } from '../../core/state.js';
import { agrees, type Claim } from './claims.js';

/** How strongly the words show a readback: "you're on scene" does, a time or a "copy" may, and "we" rules it out. */
export type Mark = 'dispatcher' | 'likely' | 'plain' | 'own';

export function markOf({ message, speaker, facts, radioOwner }: Line): Mark {
  const saysYou = facts.some(({ subject, mood }) => subject === 'listener' && mood === 'statement');
  const logsYou =
    facts.length > 0 && message.pieces.some(({ type, text }) => type === 'copy' && text.endsWith(' you'));
  if (speaker.role === 'dispatcher' || saysYou || logsYou) return 'dispatcher';
  const isUnit = (speaker.sure && speaker.role === 'unit') || radioOwner?.role === 'unit';
  if (isUnit || hasCue(message, 'self', 'correction') || message.call.to?.role === 'dispatcher') return 'own';
  const copies =
    message.pieces[0]?.type === 'copy' || (speaker.role === 'command' && hasCue(message, 'copies', 'copy'));
  return copies || hasCue(message, 'time') ? 'likely' : 'plain';
}

/** The recent message that a line reads back, rightly or wrongly. */
export function originalOf(
  desk: Desk,
  line: Line,
  mark: Mark,
  claims: Claim[],
  recent: LastMessage[],
): LastMessage | undefined {
  if (mark === 'own') return undefined;
  const agreeing = recent.findLast(
    (message) =>
      claims.length > 0 && claims.every((claim) => message.claims.some((other) => agrees(claim, other))),
  );
  if (mark === 'plain')
    return agreeing && claims.every((claim) => stillStands(desk, claim, agreeing)) ? agreeing : undefined;
  const last = recent.at(-1);
  return (
    agreeing ?? (last?.confirmed === false && isAnswerTo(desk, line, mark, claims, last) ? last : undefined)
  );
}

/** The dispatcher may read several messages back in one breath. Empty unless every claim is right. */
export function originalsOfEach(mark: Mark, claims: Claim[], recent: LastMessage[]): LastMessage[] {
  if (mark === 'own' || mark === 'plain') return [];
  const originals = claims.map((claim) =>
    recent.findLast((message) => message.claims.some((other) => agrees(claim, other))),
  );
  return originals.every((original) => original !== undefined) ? [...new Set(originals)] : [];
}

/** The same words with no mark of a readback add nothing, as long as nothing has changed since. */
function stillStands(desk: Desk, { kind, value, unit }: Claim, original: LastMessage): boolean {
  const isSameUnit = unit === null || original.claims.some((claim) => claim.unit === unit);
  return isSameUnit && (kind !== 'status' || findUnit(desk.state, unit)?.status === value);
}

function isAnswerTo(desk: Desk, line: Line, mark: Mark, claims: Claim[], last: LastMessage): boolean {
  const { message, speaker } = line;
  const copiesCommand =
    message.pieces[0]?.type === 'copy' && message.pieces[1]?.type === 'command' && !speaker.sure;
  const isCommandAgain = speaker.role === 'command' && last.speaker.role === 'command' && !copiesCommand;
  if (last.speaker.role === 'dispatcher' || isCommandAgain) return false;
  if (claims.length === 0) {
    const isAboutIt = message.units.every(
      (unit) => unit === last.speaker.unit || last.claims.some((claim) => claim.unit === unit),
    );
    return line.facts.length === 0 && isAboutIt && (affirms(line) || hasCue(message, 'time'));
  }
  const isRelated = claims.some(({ kind, value, unit }) =>
    last.claims.some(
      (other) => other.kind === kind && (other.value === value || other.unit === unit || unit === null),
    ),
  );
  if (!isRelated) return false;
  if (mark === 'dispatcher')
    return (
      speaker.role !== 'dispatcher' ||
      hasCue(message, 'copy', 'copies', 'time', 'you') ||
      line.to === null ||
      line.to.role === 'unit'
    );
  // "Copy, Engine 5 responding" may be Engine 5 answering its own page, or adding itself.
  const addsItself = message.tokens.some(({ text }) => text === 'also' || text === 'too');
  return !answersPage(desk, claims) && !addsItself && !(last.timed && !affirms(line));
}

export function answersPage(desk: Desk, claims: Claim[]): boolean {
  return claims.some(
    ({ unit, value }) => findUnit(desk.state, unit)?.status === 'dispatched' && value === 'en-route',
  );
}
