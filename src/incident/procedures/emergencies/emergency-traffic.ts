import { wordsBetween } from '../../../language/reading/message.js';
import { namesIn, withoutNames } from '../../../language/reading/names.js';
import { isAny, isPhrase } from '../../../language/reading/pieces.js';
import { acknowledge, alarmsAt, attach, clear, endedLately, markOverdue, raise } from '../../core/alarms.js';
import { MINUTE_MS, SECOND_MS, type Desk, type Procedure } from '../../core/context.js';
import {
  affirms,
  factsOf,
  isFromCommand,
  report,
  sourceOf,
  speakerTitle,
  spotOf,
  type Line,
  type Source,
} from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { sayNow, toneOf, worded } from '../../core/voice.js';
import { isCommandAnswering, isSurelyCommand } from './authority.js';
import { startMarker } from './channel-conditions.js';

const KIND = 'emergency-traffic';
/** After a confirmation, the human dispatcher gets this long to cancel it before we do. */
const CANCEL_WAIT_MS = 15 * SECOND_MS;
const FEWEST_MESSAGE_WORDS = 2;

/** Request, tone, message, repeat, acknowledgment and clearing. */
export const emergencyTraffic: Procedure = {
  name: KIND,
  hear(desk, line) {
    const open = alarmsAt(desk, line, KIND);
    const ends = line.facts.some(
      ({ kind, value, mood }) =>
        /statement|order/.test(mood) &&
        ((kind === KIND && value === 'clear') || (kind === 'condition' && value === 'normal')),
    );
    if (ends) for (const alarm of open) hearClearing(desk, line, alarm);
    else if (isRequest(desk, line, open)) hearRequest(desk, line, open);
    else for (const alarm of open) hearAnswer(desk, line, alarm);
  },
  alarmDue: {
    [KIND](desk, alarm) {
      const { commandAnswerSeconds } = desk.rules.profile.emergencyTraffic;
      if (alarm.stage === 'confirmed') end(desk, alarm, alarm.acknowledged?.by ?? 'Command', true);
      else if (commandAnswerSeconds !== null && alarm.state === 'raised') {
        markOverdue(desk, alarm);
        askCommand(desk, alarm);
        alarm.dueMs = holdEndsMs(desk);
      } else if (desk.rules.profile.emergencyTraffic.holdSeconds !== null) alarm.holds = false;
    },
  },
};

/** Gives true if it raised an alarm. While one is being talked about, the words decide. */
export function spotEmergencyTraffic(desk: Desk, source: Source): boolean {
  if (isInTheAir(desk, source)) return false;
  open(desk, source);
  return true;
}

function isInTheAir(desk: Desk, place: Source | Line): boolean {
  return (
    alarmsAt(desk, place, KIND, 'mayday', 'evacuation', 'emergency-button', 'duress').length > 0 ||
    endedLately(desk, place, KIND, MINUTE_MS)
  );
}

function isRequest(desk: Desk, line: Line, open: Alarm[]): boolean {
  const { facts, tokens } = line.message;
  if (open.some(({ transmissions }) => transmissions[0] === line.id)) return true;
  if (spotOf(desk, line)?.emergencyTraffic || tokens.some(({ text }) => text === 'mayday')) return false;
  const calls = facts.some(
    ({ kind, value, mood }) => kind === KIND && value === 'call' && /statement|order/.test(mood),
  );
  const isSpotted =
    line.spotted.emergencyTraffic === 'strong' &&
    !facts.some(({ piece }) => piece.text.includes('emergency'));
  if (!calls) return isSpotted && !isInTheAir(desk, line);
  if (line.confidence < desk.rules.profile.confidence.mayday && line.spotted.emergencyTraffic === 'none')
    return false;
  const { role } = line.speaker;
  const isStaff = role === 'dispatcher' || isFromCommand(desk, line);
  if (isStaff && alarmsAt(desk, line, 'mayday').length > 0) return false;
  const namesCaller = open.some(
    ({ unit }) => unit !== null && unit !== line.speaker.unit && line.message.units.includes(unit),
  );
  return open.length === 0 || !(role === 'dispatcher' || affirms(line) || namesCaller);
}

function open(desk: Desk, source: Source): Alarm {
  const summary = `Emergency traffic from ${source.unit ?? 'an unknown unit'}`;
  const alarm = raise(desk, source, {
    kind: KIND,
    unit: source.unit,
    summary,
    ...sourceOf(source),
    stage: 'requested',
    dueMs: holdEndsMs(desk),
  });
  startMarker(desk, alarm);
  return alarm;
}

function hearRequest(desk: Desk, line: Line, others: Alarm[]): void {
  const unit =
    line.speaker.unit ?? (line.speaker.role === 'command' ? null : (line.message.units[0] ?? null));
  const same = others.findLast(
    (each) => each.transmissions[0] === line.id || unit === null || each.unit === null || each.unit === unit,
  );
  const alarm = same ?? open(desk, { ...line, unit });
  const isFirst = alarm.transmissions[0] === line.id;
  const from = unit ?? (line.speaker.role === 'command' ? speakerTitle(line) : null);
  if (isFirst)
    Object.assign(alarm, {
      unit: unit ?? alarm.unit,
      summary: `Emergency traffic from ${from ?? alarm.unit ?? 'an unknown unit'}`,
    });
  alarm.holds = true;
  attach(alarm, line.id);
  report(desk, line, { kind: KIND, unit: alarm.unit, summary: 'emergency traffic', alarm: alarm.id });
  const tone = toneOf(desk, desk.rules.profile.emergencyTraffic.tone);
  if (messageOf(desk, line)) return repeat(desk, line, alarm, tone);
  alarm.stage = 'requested';
  if (!line.late && !line.corrected)
    sayNow(desk, alarm, worded(desk, alarm, 'emergencyGoAhead', { unit: from }), {
      tone,
      transmission: line.id,
    });
}

/** The speaker's words, apart from the call and the request itself. */
function messageOf(desk: Desk, { message, uncertain }: Line): string {
  const isContent = (piece: (typeof message.body)[number]): boolean =>
    !isPhrase(piece, KIND) &&
    !isAny(piece, 'beside', 'from', 'to', 'go-ahead', 'command', 'dispatcher', 'this-is', 'break');
  const at = message.body.findIndex((piece) => isPhrase(piece, KIND));
  const isLeadIn =
    at >= 0 && message.body.slice(0, at).every((piece) => piece.type !== 'word' && piece.type !== 'phrase');
  const content = message.body.slice(isLeadIn ? at + 1 : 0).filter(isContent);
  const words = content.filter(({ type }) => type !== 'unit').flatMap(({ tokens }) => tokens);
  if (uncertain || words.length < FEWEST_MESSAGE_WORDS) return '';
  const last = message.body.findLast((piece) => !isPhrase(piece, KIND));
  // A unit that is the subject of the sentence is part of the message, and not only its call.
  const first =
    at < 0 && content[0]!.pause === 'none' && message.call.pieces.length === 1
      ? message.pieces[0]
      : content[0];
  return withoutNames(wordsBetween(message, first, last), namesIn(desk.rules, message));
}

function repeat(desk: Desk, line: Line, alarm: Alarm, tone?: ReturnType<typeof toneOf>): void {
  const { commandAnswerSeconds } = desk.rules.profile.emergencyTraffic;
  const message = messageOf(desk, line);
  const fromCommand = isFromCommand(desk, line);
  const unit = fromCommand && line.speaker.role === 'command' ? speakerTitle(line) : alarm.unit;
  Object.assign(alarm, {
    stage: 'repeated',
    summary: `Emergency traffic from ${unit ?? 'an unknown unit'}: ${message}`.slice(0, 300),
    dueMs: holdEndsMs(desk),
  });
  attach(alarm, line.id);
  line.facts = line.facts.filter(({ kind }) => kind !== 'early-warning' && kind !== 'size-up');
  if (!line.late && !line.corrected)
    sayNow(desk, alarm, worded(desk, alarm, 'emergencyRepeat', { unit, message }), {
      tone,
      transmission: line.id,
    });
  if (fromCommand) acknowledge(desk, alarm, speakerTitle(line));
  else if (commandAnswerSeconds !== null && alarm.state === 'raised') {
    alarm.dueMs = desk.atMs + commandAnswerSeconds * SECOND_MS;
    if (!line.late) askCommand(desk, alarm);
  }
}

function askCommand(desk: Desk, alarm: Alarm): void {
  sayNow(desk, alarm, worded(desk, alarm, 'emergencyAskCommand', { unit: alarm.unit }), { alarm: alarm.id });
}

function holdEndsMs(desk: Desk): number | null {
  const { holdSeconds, commandAnswerSeconds } = desk.rules.profile.emergencyTraffic;
  return holdSeconds === null || commandAnswerSeconds !== null ? null : desk.atMs + holdSeconds * SECOND_MS;
}

function hearAnswer(desk: Desk, line: Line, alarm: Alarm): void {
  const { role, unit } = line.speaker;
  const mentions = factsOf(line, KIND).length > 0;
  const isCaller = role === 'unknown' || (alarm.unit === null ? role !== 'dispatcher' : unit === alarm.unit);
  if (
    alarm.stage === 'requested' &&
    isCaller &&
    !affirms(line) &&
    !line.overOwnVoice &&
    messageOf(desk, line)
  ) {
    if (role === 'unit') alarm.unit ??= unit;
    return repeat(desk, line, alarm);
  }
  const needsCommand = desk.rules.profile.emergencyTraffic.commandAnswerSeconds !== null;
  const isAboutIt = mentions || line.message.units.every((each) => each === alarm.unit || each === unit);
  const byDispatcher = role === 'dispatcher' && !needsCommand && !line.overOwnVoice && !line.uncertain;
  if (affirms(line) && isAboutIt && (byDispatcher || isCommandAnswering(desk, line, alarm)))
    acknowledge(desk, alarm, speakerTitle(line));
}

function hearClearing(desk: Desk, line: Line, alarm: Alarm): void {
  const byCommand = isSurelyCommand(desk, line, alarm);
  const { role, unit } = line.speaker;
  if (desk.rules.profile.emergencyTraffic.clearedBy === 'command') {
    if (byCommand) end(desk, alarm, speakerTitle(line), !line.late);
  } else if (role === 'dispatcher' || line.to?.role === 'everyone') {
    if (byCommand || alarm.stage === 'confirmed') end(desk, alarm, speakerTitle(line), role !== 'dispatcher');
  } else if (
    byCommand ||
    (unit !== null && (alarm.unit === null || alarm.unit.startsWith(unit) || unit === alarm.unit))
  ) {
    acknowledge(desk, alarm, speakerTitle(line));
    Object.assign(alarm, { stage: 'confirmed', dueMs: desk.atMs + CANCEL_WAIT_MS });
  }
}

function end(desk: Desk, alarm: Alarm, by: string, confirm: boolean): void {
  clear(desk, alarm, by);
  const isLast = alarmsAt(desk, alarm, KIND, 'mayday').length === 0;
  if (confirm && isLast) sayNow(desk, alarm, worded(desk, alarm, 'emergencyCleared', { unit: alarm.unit }));
}
