import { acknowledge, alarmsAt, attach, endedLately, markOverdue, raise } from '../../core/alarms.js';
import { channelOf, MINUTE_MS, type Desk, type Procedure } from '../../core/context.js';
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
import { isCommandAnswering } from './authority.js';
import { startMarker } from './channel-conditions.js';
import { KIND, messageOf, repeatMessage, askCommand, holdEndsMs } from './emergency-message.js';
import { hearClearing, endEmergency } from './emergency-clearing.js';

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
    const wasAsked = asksToClear(channelOf(desk, line.channel).lastWords?.text ?? '');
    const agrees =
      wasAsked &&
      !line.uncertain &&
      line.speaker.role !== 'dispatcher' &&
      (affirms(line) || /^\W*yes\b|\bgranted\b/i.test(line.message.text));
    if (ends || agrees) for (const alarm of open) hearClearing(desk, line, alarm);
    else if (isRequest(desk, line, open)) hearRequest(desk, line, open);
    else for (const alarm of open) hearAnswer(desk, line, alarm);
  },
  alarmDue: {
    [KIND](desk, alarm) {
      const { commandAnswerSeconds } = desk.rules.profile.emergencyTraffic;
      if (alarm.stage === 'confirmed') endEmergency(desk, alarm, alarm.acknowledged?.by ?? 'Command', true);
      else if (commandAnswerSeconds !== null && alarm.state === 'raised') {
        markOverdue(desk, alarm);
        askCommand(desk, alarm);
        alarm.dueMs = holdEndsMs(desk);
      } else if (desk.rules.profile.emergencyTraffic.holdSeconds !== null) alarm.holds = false;
    },
  },
};

/** "Permission to clear?", or any question that has both the emergency and its clearing in it. */
function asksToClear(text: string): boolean {
  if (/\b(permission|ok|okay) to (clear|cancel)/i.test(text)) return true;
  const asks = /\?|\b(can (we|i|the)|may (we|i)|do you|would you|are you|confirm)/i.test(text);
  return asks && /\b(clear|cancel)/i.test(text) && /\b(code (1|one)|emergency traffic)\b/i.test(text);
}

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
  if (line.speaker.role === 'dispatcher') {
    // The dispatcher has already said it to everyone.
    alarm.stage = 'repeated';
    return sayNow(desk, alarm, '', { tone });
  }
  if (messageOf(desk, line)) return repeatMessage(desk, line, alarm, tone);
  alarm.stage = 'requested';
  if (!line.late && !line.corrected)
    sayNow(desk, alarm, worded(desk, alarm, 'emergencyGoAhead', { unit: from }), {
      tone,
      transmission: line.id,
    });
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
    return repeatMessage(desk, line, alarm);
  }
  const needsCommand = desk.rules.profile.emergencyTraffic.commandAnswerSeconds !== null;
  const isAboutIt = mentions || line.message.units.every((each) => each === alarm.unit || each === unit);
  const byDispatcher = role === 'dispatcher' && !needsCommand && !line.overOwnVoice && !line.uncertain;
  if (affirms(line) && isAboutIt && (byDispatcher || isCommandAnswering(desk, line, alarm)))
    acknowledge(desk, alarm, speakerTitle(line));
}
