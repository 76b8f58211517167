import { hasCue } from '../../../language/reading/message.js';
import { openAlarms, raise, settle } from '../../core/alarms.js';
import { cancelTimer, channelOf, isWithinExchange, type Desk, type Procedure } from '../../core/context.js';
import { affirms, isLive, sourceOf, type Line } from '../../core/line.js';
import type { LastMessage } from '../../core/state.js';
import { DISPATCHER } from '../../hearing/speaker.js';
import { contentOf, differenceOf, READ_BACK, type Content } from './claims.js';
import { answersPage, markOf, originalOf, originalsOfEach, type Mark } from './originals.js';

const MESSAGES_KEPT = 4;

/** A readback confirms a report and is not a second one. One that differs in unit, number or status raises an alarm. */
export const readbacks: Procedure = {
  name: 'readbacks',
  hear(desk, line) {
    if (!isLive(line) || line.uncertain || line.to?.role === 'assistant') return;
    const channel = channelOf(desk, line.channel);
    const recent = channel.messages.filter(({ atMs }) => isWithinExchange(desk, atMs, line.startMs));
    dropClearAsCopy(line, recent.at(-1));
    const content = contentOf(line);
    const { claims, figures } = content;
    const mark = markOf(line);
    const original = originalOf(desk, line, mark, claims, recent);
    const several = originalsOfEach(mark, claims, recent);
    if (several.length > 1) {
      for (const each of several) confirm(desk, line, mark, each, each);
      return;
    }
    if (original) return confirm(desk, line, mark, original, content);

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
      (affirms(line) || answersPage(desk, claims)) &&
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

/** "Clear, Engine 4", straight after Engine 4's message, means "copy" and frees no unit. */
function dropClearAsCopy(line: Line, last: LastMessage | undefined): void {
  const [first, second] = line.message.pieces;
  if (first?.text === 'clear' && second?.type === 'unit' && second.text === last?.speaker.unit)
    line.facts = line.facts.filter(({ piece }) => piece !== first);
}

function confirm(desk: Desk, line: Line, mark: Mark, original: LastMessage, content: Content): void {
  // Command that has just spoken is taken to go on, but a bare repeat of its words is the dispatcher's.
  const isCommandsOwn = original.speaker.role === 'command';
  const byCommand =
    line.speaker.role === 'command' &&
    (!isCommandsOwn || line.speaker.sure || line.message.call.from !== null);
  const saysNothingBack =
    content.claims.length + content.figures.length + line.message.units.length === 0 &&
    !hasCue(line.message, 'time');
  // Command passing a crew's report on to dispatch makes a report of its own.
  if (saysNothingBack || (byCommand && !isCommandsOwn && !affirms(line))) return;
  const difference = differenceOf(original, withoutOtherNews(line, original, content));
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

/** Once the right unit has been named, what is said of other units is news and no mistake. */
function withoutOtherNews({ message }: Line, original: LastMessage, content: Content): Content {
  const isOwn = (unit: string | null): boolean => original.claims.some((claim) => claim.unit === unit);
  if (!original.claims.every(({ unit }) => unit !== null && message.units.includes(unit))) return content;
  return { ...content, claims: content.claims.filter(({ unit }) => unit === null || isOwn(unit)) };
}

function unitOf(message: LastMessage): string | null {
  return message.claims[0]?.unit ?? message.speaker.unit;
}

function raiseIfWrong(desk: Desk, line: Line, original: LastMessage, summary: string | undefined): void {
  const unit =
    original.speaker.role === 'unit' || line.speaker.role !== 'unit' ? unitOf(original) : line.speaker.unit;
  if (summary) raise(desk, line, { kind: 'readback-mismatch', unit, summary, ...sourceOf(line) });
}
