import { hasCue } from '../../../language/reading/message.js';
import { openAlarms, raise, settle } from '../../core/alarms.js';
import { findUnit } from '../../core/board.js';
import { cancelTimer, channelOf, isWithinExchange, type Desk, type Procedure } from '../../core/context.js';
import { affirms, isLive, sourceOf, type Line } from '../../core/line.js';
import type { LastMessage } from '../../core/state.js';
import { DISPATCHER } from '../../hearing/speaker.js';
import { agrees, contentOf, differenceOf, READ_BACK, type Claim } from './claims.js';

const MESSAGES_KEPT = 4;

/** How strongly the words show a readback: "you're on scene" does, a time or a "copy" may, and "we" rules it out. */
type Mark = 'dispatcher' | 'likely' | 'plain' | 'own';

/** A readback confirms a report and is not a second one. One that differs in unit, number or status raises an alarm. */
export const readbacks: Procedure = {
  name: 'readbacks',
  hear(desk, line) {
    if (!isLive(line) || line.uncertain || line.to?.role === 'assistant') return;
    const channel = channelOf(desk, line.channel);
    const recent = channel.messages.filter(({ atMs }) => isWithinExchange(desk, atMs, line.startMs));
    const content = contentOf(line);
    const { claims, figures } = content;
    const mark = markOf(line);
    const original = originalOf(desk, line, mark, claims, recent);
    if (original) return confirm(desk, line, mark, original);

    if (mark === 'dispatcher' && claims.length > 0) {
      // The dispatcher may have heard a report that we could not, and then the readback stands in for it.
      const { lastWords } = channel;
      if (!lastWords || lastWords.understood || !isWithinExchange(desk, lastWords.atMs, line.startMs)) return;
      line.confirms = desk.state.lines.findLast((record) => record.channel === line.channel)?.id ?? null;
      return;
    }
    // A crew reads an order back in its own voice, and must get the numbers right.
    const last = recent.at(-1);
    const isCrewAnswering =
      last?.confirmed === false &&
      affirms(line) &&
      last.speaker.role !== 'unit' &&
      line.speaker.role === 'unit';
    if (isCrewAnswering) raiseIfWrong(desk, line, last, differenceOf(last, { claims: [], figures }));
    if (claims.length + figures.length === 0) return;
    const timed = hasCue(line.message, 'time');
    const message = {
      id: line.id,
      atMs: desk.atMs,
      speaker: line.speaker,
      ...content,
      timed,
      confirmed: false,
    };
    channel.messages = [...recent, message].slice(-MESSAGES_KEPT);
  },
};

function markOf({ message, speaker, facts, radioOwner }: Line): Mark {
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
function originalOf(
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

/** The same words with no mark of a readback add nothing, as long as nothing has changed since. */
function stillStands(desk: Desk, { kind, value, unit }: Claim, original: LastMessage): boolean {
  const isSameUnit = unit === null || original.claims.some((claim) => claim.unit === unit);
  return isSameUnit && (kind !== 'status' || findUnit(desk.state, unit)?.status === value);
}

function isAnswerTo(desk: Desk, line: Line, mark: Mark, claims: Claim[], last: LastMessage): boolean {
  const { message, speaker } = line;
  if (last.speaker.role === 'dispatcher' || (speaker.role === 'command' && last.speaker.role === 'command'))
    return false;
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
      line.to?.role === 'unit'
    );
  // "Copy, Engine 5 responding" may be Engine 5 answering its own page, or adding itself.
  const answersPage = claims.some(
    ({ unit, value }) => findUnit(desk.state, unit)?.status === 'dispatched' && value === 'en-route',
  );
  const addsItself = message.tokens.some(({ text }) => text === 'also' || text === 'too');
  return !answersPage && !addsItself && !(last.timed && !affirms(line));
}

function confirm(desk: Desk, line: Line, mark: Mark, original: LastMessage): void {
  const content = contentOf(line);
  const byCommand = line.speaker.role === 'command';
  const saysNothingBack =
    content.claims.length + content.figures.length + line.message.units.length === 0 &&
    !hasCue(line.message, 'time');
  // Command passing a crew's report on to dispatch makes a report of its own.
  if (saysNothingBack || (byCommand && !affirms(line))) return;
  const difference = differenceOf(original, content);
  raiseIfWrong(desk, line, original, difference);
  if (!difference) {
    original.confirmed = true;
    line.confirms = original.id;
    for (const alarm of openAlarms(desk, 'readback-mismatch')) {
      if (alarm.channel === line.channel && alarm.unit === unitOf(original))
        settle(desk, alarm, 'a correct readback');
    }
    if (!byCommand) cancelTimer(desk, `echo:${original.id}`);
  }
  line.facts = line.facts.filter(
    ({ kind, mood }) => !READ_BACK.test(kind) || (mood !== 'statement' && byCommand),
  );
  if (byCommand || mark === 'plain') return;
  channelOf(desk, line.channel).dispatcherEchoedMs = desk.atMs;
  line.speaker = { ...DISPATCHER };
}

function unitOf(message: LastMessage): string | null {
  return message.claims[0]?.unit ?? message.speaker.unit;
}

function raiseIfWrong(desk: Desk, line: Line, original: LastMessage, summary: string | undefined): void {
  const unit =
    original.speaker.role === 'unit' || line.speaker.role !== 'unit' ? unitOf(original) : line.speaker.unit;
  if (summary) raise(desk, line, { kind: 'readback-mismatch', unit, summary, ...sourceOf(line) });
}
