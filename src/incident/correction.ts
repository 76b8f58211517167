import { readMessage } from '../language/reading/message.js';
import { announce, clear } from './core/alarms.js';
import { closeIncident, noteIncident } from './core/board.js';
import { emit, type Desk } from './core/context.js';
import { boardOf } from './core/draft.js';
import { copyOf } from './core/json.js';
import { inWords } from './core/line.js';
import type { Alarm, Board, LineRecord } from './core/state.js';
import { undo } from './core/undo.js';
import { STATUSES } from './events.js';
import { runProcedures } from './hearing/hear.js';
import { readLine } from './hearing/read-line.js';
import { NOBODY } from './hearing/speaker.js';
import type { Action } from './inputs.js';

type Correction = Extract<Action, { kind: 'correct' }>;

/** Takes back what a misheard line did, and hears the right words at the line's own time. */
export function correct(desk: Desk, { transmission: id, text, original }: Correction, by: string): void {
  const { state } = desk;
  const nowMs = desk.atMs;
  const record = state.lines.find((line) => line.id === id) ?? recoverRecord(desk, id, original!);
  const place = { channel: record.channel, incident: record.incident, id };
  emit(desk, place, {
    type: 'action',
    kind: 'correct',
    by,
    summary: `corrected a line to "${text}"`,
    transmission: id,
    text,
  });

  const was = copyOf(boardOf(state));
  const raisedByLine = Object.values(state.alarms).filter(
    ({ transmissions, kind }) => transmissions[0] === id && kind !== 'emergency-button',
  );
  undo(desk, record);
  const meant = readMessage(desk.rules, text).facts.filter(
    ({ kind, value }) => kind !== 'par' || value === 'short',
  );
  for (const alarm of raisedByLine) {
    if (!alarm.kind.includes('mayday') && !meant.some(({ kind }) => kind === alarm.kind))
      clear(desk, alarm, by);
  }
  const before = copyOf(boardOf(state));

  desk.atMs = record.atMs;
  const firstEvent = desk.events.length;
  const facts = {
    channel: record.channel,
    startMs: record.atMs,
    endMs: record.atMs,
    radio: record.radio ?? undefined,
  };
  const { line } = readLine(
    desk,
    { type: 'heard', nowMs, id, text, confidence: 1, ...facts },
    record.implied,
  );
  runProcedures(desk, line, record.implied, before);
  desk.atMs = nowMs;

  dropRepeatedEvents(desk, firstEvent, was);

  for (const alarm of Object.values(state.alarms)) {
    const isReopened =
      alarm.state !== was.alarms[alarm.id]?.state && before.alarms[alarm.id]?.state === alarm.state;
    if (isReopened) announce(desk, Object.assign(alarm, { silencedBy: null }), alarm.state, by);
  }
  for (const alarm of raisedByLine.filter(({ kind }) => kind === 'mayday'))
    keepMayday(desk, alarm, firstEvent);
  settleIncidents(desk, record, was);
}

/** For a line that the desk has forgotten: the statuses and benchmarks that carry its time were its work. */
function recoverRecord(
  { state }: Desk,
  id: string,
  { channel, endMs }: NonNullable<Correction['original']>,
): LineRecord {
  const record: LineRecord = {
    id,
    channel,
    incident: null,
    atMs: endMs,
    radio: null,
    implied: NOBODY,
    reports: [],
    before: {},
    after: {},
  };
  for (const incident of Object.values(state.incidents).filter(({ channels }) =>
    channels.includes(channel),
  )) {
    for (const [key, { benchmark, atMs, unit }] of Object.entries(incident.benchmarks)) {
      if (atMs !== endMs) continue;
      delete incident.benchmarks[key];
      record.incident = incident.id;
      record.reports.push({ unit, summary: inWords(benchmark) });
    }
    for (const { unit, timesMs } of Object.values(incident.units)) {
      for (const status of STATUSES.filter((each) => timesMs[each] === endMs)) {
        delete timesMs[status];
        record.incident = incident.id;
        record.reports.push({ unit, summary: inWords(status) });
      }
    }
  }
  for (const [slot, unit] of Object.entries(state.units)) {
    if (unit.sinceMs !== endMs || unit.channel !== channel) continue;
    const timesMs = state.incidents[unit.incident ?? record.incident ?? '']?.units[slot]?.timesMs ?? {};
    const [status = null] = STATUSES.filter((each) => timesMs[each]).sort(
      (a, b) => timesMs[b]! - timesMs[a]!,
    );
    Object.assign(unit, { status, sinceMs: status && timesMs[status] });
  }
  return record;
}

/** If the right words do to an alarm just what the wrong ones did, its state has not changed. */
function dropRepeatedEvents(desk: Desk, firstEvent: number, was: Board): void {
  const fresh = desk.events.splice(firstEvent);
  desk.state.seq -= fresh.length;
  for (const event of fresh) {
    const isOld =
      event.type === 'alarm' &&
      event.state !== 'raised' &&
      event.state === (was.alarms[event.id]?.state ?? event.state) &&
      (was.alarms[event.id] ?? !desk.state.alarms[event.id]);
    if (!isOld) desk.events.push({ ...event, seq: ++desk.state.seq });
  }
}

/** Typing cannot end a mayday; a person must clear it, under their own name. */
function keepMayday(desk: Desk, alarm: Alarm, firstEvent: number): void {
  if (desk.events.slice(firstEvent).some((event) => event.type === 'report' && event.alarm === alarm.id))
    return;
  emit(desk, alarm, {
    type: 'reminder',
    kind: 'mayday-kept',
    unit: alarm.unit,
    summary: 'The corrected line has no mayday in it. The alarm stays open until someone clears it.',
  });
}

function settleIncidents(desk: Desk, record: LineRecord, was: Board): void {
  for (const incident of Object.values(desk.state.incidents)) {
    const place = { channel: record.channel, incident: incident.id };
    const isEmpty =
      !incident.dispatched &&
      !incident.command &&
      Object.keys({ ...incident.units, ...incident.benchmarks }).length === 0;
    if (incident.id === record.incident && isEmpty)
      closeIncident(desk, incident, 'Opened by a line that was corrected');
    else if (incident.closedMs === null && was.incidents[incident.id]?.closedMs)
      noteIncident(desk, place, 'opened', 'Reopened by a correction');
  }
}
