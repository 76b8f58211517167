import { hasCue } from '../../../language/reading/message.js';
import { alarmsAt, clear, markOverdue, openAlarms, raise, settle } from '../../core/alarms.js';
import { ensureIncident, findUnit, incidentAt, noteIncident, slotOf, unitsOn } from '../../core/board.js';
import {
  cancelTimer,
  channelOf,
  SECOND_MS,
  setTimer,
  type Desk,
  type Procedure,
} from '../../core/context.js';
import { isFromCommand, report, sourceOf, speakerTitle, type Line } from '../../core/line.js';
import { own } from '../../core/draft.js';
import type { Incident } from '../../core/state.js';
import { sayNow, worded } from '../../core/voice.js';
import { addEcho } from '../exchange/echo.js';
import { answersIn, crewCount, isRequest, isShort, saysAllAccountedFor } from './par-words.js';

const NAME = 'roll-call';

/** Command asks, each unit answers with its count, and silence or a missing member raises an alarm. */
export const rollCall: Procedure = {
  name: NAME,
  hear(desk, line) {
    const said = line.facts.filter(({ kind }) => kind === 'par');
    if (said.length === 0) return hearBareCount(desk, line);
    const asks = said.some((fact) => isRequest(desk, line, fact));
    const short = said.find(isShort);
    if (!short && saysAllAccountedFor(line, said, asks)) return hearAllAccountedFor(desk, line);
    if (!short && asks) return hearRequest(desk, line);
    for (const given of answersIn(line, said, short))
      answer(desk, line, given.unit, given.count, given.short);
  },
  timerDue(desk, timer) {
    const members = Object.values(incidentAt(desk, timer)?.rollCall?.units ?? {});
    const waiting = members.filter(({ state }) => state === 'waiting');
    const silent = waiting.filter(({ unit }) => !hasLeft(desk, unit, timer.incident));
    for (const member of waiting) member.state = silent.includes(member) ? 'silent' : 'answered';
    for (const { unit } of silent) {
      const open = openAlarms(desk, 'par').find((alarm) => alarm.unit === unit);
      if (open) markOverdue(desk, open);
      else raise(desk, timer, { kind: 'par', unit, summary: `${unit} has not answered the roll call` });
    }
    if (silent.length > 0)
      sayNow(
        desk,
        timer,
        worded(desk, timer, 'rollCallMissing', { unit: silent.map(({ unit }) => unit).join(' and ') }),
      );
  },
};

function hasLeft(desk: Desk, name: string, incident: string | null): boolean {
  const unit = findUnit(desk.state, name);
  if (!unit?.status) return false;
  return unit.incident !== incident || unit.status === 'transporting' || unit.status === 'at-hospital';
}

function hearRequest(desk: Desk, line: Line): void {
  const { speaker, message } = line;
  const isNew = !desk.state.timers[`${NAME}:${line.incident}`];
  if (isNew || (alarmsAt(desk, line, 'evacuation').length > 0 && hasCue(message, 'everyone')))
    report(desk, line, { kind: 'par-request', unit: speaker.unit, summary: 'roll call requested' });
  openRollCall(
    desk,
    line,
    hasCue(message, 'everyone') ? [] : message.units.filter((unit) => unit !== speaker.unit),
  );
}

/** A count that was given before an evacuation says nothing of who got out. */
export function restartRollCall(desk: Desk, line: Line): void {
  cancelTimer(desk, `${NAME}:${line.incident}`);
  openRollCall(desk, line, []);
}

/** Opens a roll call of the units named, or of all on scene. Asking again while it runs keeps the answers. */
function openRollCall(desk: Desk, line: Line, named: string[]): void {
  if (line.late) return;
  const incident = ensureIncident(desk, line);
  // A count from before the request must not make the same count after it look like a repeat.
  channelOf(desk, line.channel).messages = [];
  const onScene = unitsOn(desk, incident).filter(
    ({ status, assignment, location }) => status === 'on-scene' || assignment !== null || location !== null,
  );
  const asked =
    named.length > 0
      ? named
      : onScene
          .map(({ name }) => name)
          .filter(
            (name) =>
              name !== incident.command?.unit && (name !== line.speaker.unit || !isFromCommand(desk, line)),
          );
  const key = `${NAME}:${incident.id}`;
  const dueMs = desk.atMs + desk.rules.profile.rollCall.answerSeconds * SECOND_MS;
  if (!desk.state.timers[key] || !incident.rollCall) {
    incident.rollCall = { requestedMs: desk.atMs, dueMs, units: {} };
    setTimer(desk, key, line, { procedure: NAME, name: 'Roll call', dueMs });
  } else if (asked.some((unit) => !incident.rollCall!.units[slotOf(unit)])) {
    incident.rollCall.dueMs = own(desk, 'timers', key)!.dueMs = dueMs;
  }
  for (const unit of asked) incident.rollCall.units[slotOf(unit)] ??= { unit, state: 'waiting', count: null };
  noteIncident(desk, line, 'updated', `Roll call of ${asked.join(', ') || 'no known unit'}`);
}

function answer(desk: Desk, line: Line, unit: string | null, count: number | null, short: boolean): void {
  const summary = short ? 'reports a member missing' : `has a PAR${count === null ? '' : ` of ${count}`}`;
  const incident = incidentAt(desk, { incident: findUnit(desk.state, unit)?.incident ?? line.incident });
  const event = report(desk, line, { kind: 'par', unit, count, summary, short: short || undefined });
  if (unit !== null) addEcho(desk, line, event, `${unit} ${summary}`);
  const open = openAlarms(desk, 'par').find((alarm) => alarm.unit === unit && alarm.raisedMs <= desk.atMs);
  const alarmSummary = `${unit ?? 'A unit'} ${summary}`;
  if (short && open) markOverdue(desk, Object.assign(open, { summary: alarmSummary }));
  else if (short) raise(desk, line, { kind: 'par', unit, summary: alarmSummary, ...sourceOf(line) });
  else if (open && unit !== null) settle(desk, open, unit);
  if (unit === null) line.uncertain ||= line.speaker.role !== 'command';
  if (unit === null || !incident?.rollCall || desk.atMs < incident.rollCall.requestedMs) return;
  const wasOpen = !isComplete(incident);
  incident.rollCall.units[slotOf(unit)] = { unit, state: short ? 'short' : 'answered', count };
  if (wasOpen && isComplete(incident)) finish(desk, line, incident);
}

function isComplete({ rollCall }: Incident): boolean {
  return Object.values(rollCall?.units ?? {}).every(({ state }) => state === 'answered');
}

function finish(desk: Desk, line: Line, incident: Incident): void {
  cancelTimer(desk, `${NAME}:${incident.id}`);
  noteIncident(desk, line, 'updated', 'Roll call complete');
  for (const alarm of alarmsAt(desk, line, 'evacuation'))
    if (alarm.incident === incident.id || alarm.incident === null) clear(desk, alarm, 'the roll call');
}

function hearAllAccountedFor(desk: Desk, line: Line): void {
  const incident = incidentAt(desk, line);
  addEcho(
    desk,
    line,
    report(desk, line, { kind: 'par-complete', unit: line.speaker.unit, summary: 'all units accounted for' }),
    'all units accounted for',
  );
  if (!incident?.rollCall || !isFromCommand(desk, line) || desk.atMs < incident.rollCall.requestedMs) return;
  for (const member of Object.values(incident.rollCall.units)) member.state = 'answered';
  for (const alarm of openAlarms(desk, 'par'))
    if (alarm.incident === incident.id) settle(desk, alarm, speakerTitle(line));
  finish(desk, line, incident);
}

/** During a roll call, "Engine 3, four" and "Engine 3 has four, division two" are answers. */
function hearBareCount(desk: Desk, line: Line): void {
  const { unit } = line.speaker;
  const member = unit === null ? undefined : incidentAt(desk, line)?.rollCall?.units[slotOf(unit)];
  if (!member || member.state === 'answered' || line.uncertain || line.overOwnVoice) return;
  const count = crewCount(line);
  if (count !== null) answer(desk, line, unit, count, false);
  else if (line.confidence < 1 && line.facts.length === 0 && hasCue(line.message, 'is'))
    line.uncertain = true;
}
