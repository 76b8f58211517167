import type { MaydayEvidence } from '../../../language/mayday.js';
import { alarmsAt, attach, openAlarms } from '../../core/alarms.js';
import { MINUTE_MS, SECOND_MS, type Desk, type Procedure } from '../../core/context.js';
import { isFromCommand, report, spotOf, type Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { describeMayday, gatherDetails, raiseMayday, raisePossibleMayday } from './mayday-alarm.js';
import { maydayCaller, weighMayday } from './mayday-evidence.js';

const FOLLOW_UP_MS = MINUTE_MS;

/** Raises a mayday, tells a repeat from a second one, and gathers what the caller says afterwards. */
export const mayday: Procedure = {
  name: 'mayday',
  hear(desk, line) {
    const open = alarmsAt(desk, line, 'mayday');
    const own = openAlarms(desk, 'mayday', 'possible-mayday').find(({ transmissions }) =>
      transmissions.includes(line.id),
    );
    const evidence = weighMayday(
      desk,
      line,
      open.filter((alarm) => alarm !== own),
    );
    const unit = maydayCaller(desk, line);
    // A person has already judged what the spotter heard in this transmission.
    if (!own && isJudged(desk, line, evidence)) return;

    let alarm = own?.kind === 'mayday' && !(line.corrected && evidence === 'none') ? own : undefined;
    if (evidence === 'call' || evidence === 'doubt') {
      alarm ??= open.findLast((each) => isRepeatOf(desk, line, unit, each));
      if (evidence === 'call') alarm ??= raiseMayday(desk, { ...line, unit }, line);
      else if (!alarm) raisePossibleMayday(desk, { ...line, unit }, line);
    }
    if (alarm) {
      hearCall(desk, line, alarm, unit);
    } else {
      if (own) own.unit ??= unit;
      for (const each of open) if (each !== own) hearFollowUp(desk, line, each);
    }
  },
};

function isJudged(desk: Desk, line: Line, evidence: MaydayEvidence): boolean {
  const acted = spotOf(desk, line)?.mayday ?? 'none';
  return acted === 'strong' || (acted === 'weak' && evidence !== 'call');
}

function isRepeatOf(desk: Desk, line: Line, unit: string | null, alarm: Alarm): boolean {
  if (unit !== null && alarm.unit !== null) return unit === alarm.unit;
  if (line.radio !== null && alarm.radio !== null) return line.radio === alarm.radio;
  // With no name to go by, a fresh call after command has answered is taken for a second crew.
  const callsAgain =
    line.spotted.mayday === 'strong' || line.message.tokens.some(({ text }) => text === 'mayday');
  const isRecent = desk.atMs - alarm.raisedMs <= FOLLOW_UP_MS;
  return alarm.state !== 'acknowledged'
    ? unit === null || isRecent
    : !callsAgain || (unit !== null && isRecent);
}

function hearCall(desk: Desk, line: Line, alarm: Alarm, unit: string | null): void {
  if (alarm.transmissions[0] === line.id) {
    if (line.corrected) alarm.unit = unit ?? alarm.unit;
    // The spotter raised it while the microphone was open; command's time starts now that it is closed.
    else if (alarm.state === 'raised' && !alarm.late)
      alarm.dueMs = desk.atMs + desk.rules.profile.mayday.answerSeconds * SECOND_MS;
  }
  alarm.unit ??= unit;
  attach(alarm, line.id);
  gatherDetails(desk, line, alarm);
  reportMayday(desk, line, alarm, 'mayday');
  line.facts = line.facts.filter(
    ({ kind }) =>
      kind === 'mayday' ||
      kind === 'evacuation' ||
      kind === 'duress' ||
      (kind === 'request' && isFromCommand(desk, line)),
  );
}

function hearFollowUp(desk: Desk, line: Line, alarm: Alarm): void {
  const namesItself = givesMissingName(line, alarm);
  if (!namesItself && !isFromCaller(line, alarm) && !isNamelessSequel(desk, line, alarm)) return;
  // What the caller needs is for command to answer, and is not read back as a routine request.
  if (isFromCaller(line, alarm)) line.facts = line.facts.filter(({ kind }) => kind !== 'request');
  const known = describeMayday(alarm);
  if (namesItself) alarm.unit = line.speaker.unit;
  gatherDetails(desk, line, alarm);
  if (alarm.summary === known) return;
  attach(alarm, line.id);
  reportMayday(desk, line, alarm, 'mayday-details');
}

function isFromCaller({ radio, speaker }: Line, alarm: Alarm): boolean {
  return (
    (radio !== null && radio === alarm.radio) || (speaker.role === 'unit' && speaker.unit === alarm.unit)
  );
}

/** Words with no name on them, soon after the only open mayday, are most likely the caller's. */
function isNamelessSequel(desk: Desk, line: Line, alarm: Alarm): boolean {
  const isNameless = line.speaker.role === 'unknown' && line.message.units.length === 0;
  const isOtherRadio = line.radio !== null && alarm.radio !== null;
  const isSoon = desk.atMs - alarm.raisedMs <= 2 * FOLLOW_UP_MS;
  return (
    isNameless && !line.overOwnVoice && !isOtherRadio && isSoon && alarmsAt(desk, line, 'mayday').length === 1
  );
}

/** A unit that speaks of its plight, its air or only its place is the caller of a nameless mayday. */
function givesMissingName(line: Line, alarm: Alarm): boolean {
  if (alarm.unit !== null || line.speaker.role !== 'unit') return false;
  const { facts, details } = line.message;
  const givesOnlyPlace = details.location !== undefined && facts.length === 0 && line.to === null;
  const isInTrouble = facts.some(({ kind }) => kind === 'distress') || details.air !== undefined;
  return isFromCaller(line, alarm) || isInTrouble || givesOnlyPlace;
}

function reportMayday(desk: Desk, line: Line, { id, unit, summary, details }: Alarm, kind: string): void {
  report(desk, line, { kind, unit, summary, alarm: id, details: { ...details } });
}
