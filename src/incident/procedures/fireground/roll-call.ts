import type { Fact } from '../../../language/reading/facts.js';
import { hasCue } from '../../../language/reading/message.js';
import { isAny, isPhrase } from '../../../language/reading/pieces.js';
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
import {
  affirms,
  isFromCommand,
  report,
  sourceOf,
  speakerTitle,
  unitsOf,
  type Line,
} from '../../core/line.js';
import type { Incident } from '../../core/state.js';
import { sayNow, worded } from '../../core/voice.js';
import { addEcho } from '../exchange/echo.js';

const NAME = 'roll-call';

/** Command asks, each unit answers with its count, and silence or a missing member raises an alarm. */
export const rollCall: Procedure = {
  name: NAME,
  hear(desk, line) {
    const said = line.facts.filter(({ kind }) => kind === 'par');
    const asks = said.some((fact) => isRequest(desk, line, fact));
    const short = said.find(
      ({ value, mood, subject }) =>
        subject !== 'listener' &&
        ((value === 'short' && mood === 'statement') || (value === 'answer' && mood === 'negated')),
    );
    const answers = said.filter(({ value, mood }) => value === 'answer' && mood === 'statement');
    const isOfEveryone =
      !asks &&
      answers.length > 0 &&
      line.message.body.some(({ type }) => type === 'everyone') &&
      line.speaker.role === 'command';
    const isOver =
      isOfEveryone || said.some(({ value, mood }) => value === 'complete' && mood === 'statement');
    if (isOver && !short && line.speaker.role !== 'dispatcher') return hearAllAccountedFor(desk, line);
    if (asks && !short) {
      const isRunning = desk.state.timers[`${NAME}:${line.incident}`] !== undefined;
      if (!isRunning)
        report(desk, line, { kind: 'par-request', unit: line.speaker.unit, summary: 'roll call requested' });
      const isGeneral = hasCue(line.message, 'everyone');
      return openRollCall(
        desk,
        line,
        isGeneral ? [] : line.message.units.filter((unit) => unit !== line.speaker.unit),
      );
    }
    if (short)
      answer(desk, line, unitsOf(line, short)[0] ?? line.speaker.unit, answers[0]?.count ?? null, true);
    for (const fact of answers) {
      const units = fact.subject === 'other' ? [line.speaker.unit] : unitsOf(line, fact);
      if (short && units.includes(unitsOf(line, short)[0] ?? line.speaker.unit)) continue;
      const isRepeat = answers.some(
        (other) =>
          other !== fact &&
          unitsOf(line, other).join() === units.join() &&
          (other.count !== null
            ? fact.count === null || answers.indexOf(other) < answers.indexOf(fact)
            : fact.count === null && answers.indexOf(other) < answers.indexOf(fact)),
      );
      if (!isRepeat && line.speaker.role !== 'dispatcher')
        for (const unit of units)
          answer(desk, line, unit, fact.count ?? (answers.length === 1 ? crewCount(line) : null), false);
    }
    if (said.length === 0) hearBareCount(desk, line);
  },
  timerDue(desk, timer) {
    const members = Object.values(incidentAt(desk, timer)?.rollCall?.units ?? {});
    const waiting = members.filter(({ state }) => state === 'waiting');
    const silent = waiting.filter(
      ({ unit }) =>
        findUnit(desk.state, unit)?.incident === timer.incident || findUnit(desk.state, unit)?.status == null,
    );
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

function isRequest(desk: Desk, line: Line, { value, mood, count, subject, piece }: Fact): boolean {
  if (/negated|conditional|future|unsure/.test(mood) || (affirms(line) && line.speaker.role === 'unit'))
    return false;
  if (value === 'request') return !line.facts.some((other) => other.kind === 'par' && other.count !== null);
  if (value !== 'answer' || count !== null || !piece.text.includes('par')) return false;
  if (mood === 'order' || mood === 'question') return true;
  const isCalling = line.to?.role === 'everyone' || (line.to?.role === 'unit' && isFromCommand(desk, line));
  return isCalling && subject !== 'units' && !hasCue(line.message, 'self', 'is', 'copy', 'copies');
}

/** Opens a roll call of the units named, or of all on scene. Asking again while it runs keeps the answers. */
export function openRollCall(desk: Desk, line: Line, named: string[]): void {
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
    incident.rollCall.dueMs = desk.state.timers[key].dueMs = dueMs;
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

/** A small number that opens the message and counts nothing but the crew. */
function crewCount({ message }: Line): number | null {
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
