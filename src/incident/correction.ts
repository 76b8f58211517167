import { announce, clear } from './core/alarms.js';
import { blankIncident, blankUnit, closeIncident, noteIncident } from './core/board.js';
import { emit, type Desk } from './core/context.js';
import { copyOf, revert } from './core/json.js';
import { inWords, report } from './core/line.js';
import type { Alarm, Board, LineRecord } from './core/state.js';
import { STATUSES } from './events.js';
import { boardOf, runProcedures } from './hearing/hear.js';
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
  for (const { unit, summary } of record.reports)
    report(desk, place, { kind: 'retracted', unit, summary: `retracted: ${summary}` });

  const was = copyOf(boardOf(state));
  const raisedByLine = Object.values(state.alarms).filter(
    ({ transmissions, kind }) => transmissions[0] === id && kind !== 'emergency-button',
  );
  undo(desk, record);
  const before = copyOf(boardOf(state));
  // An alarm of the line's own stays only if the new words raise it too; then it is attached again.
  const doubted = raisedByLine.filter(({ kind }) => !kind.includes('mayday'));
  for (const alarm of doubted) alarm.transmissions = alarm.transmissions.slice(1);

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
  for (const alarm of doubted) {
    if (state.alarms[alarm.id] && !alarm.transmissions.includes(id)) clear(desk, alarm, by);
  }
  for (const alarm of Object.values(state.alarms)) {
    const isReopened =
      alarm.state !== was.alarms[alarm.id]?.state && before.alarms[alarm.id]?.state === alarm.state;
    if (isReopened) announce(desk, Object.assign(alarm, { silencedBy: null }), alarm.state, by);
  }
  for (const alarm of raisedByLine.filter(({ kind }) => kind === 'mayday'))
    keepMayday(desk, alarm, firstEvent);
  settleIncidents(desk, record, was);
}

function undo({ state }: Desk, record: LineRecord): void {
  const before = {
    units: {},
    incidents: {},
    alarms: {},
    ...(copyOf(record.before) as Partial<Board>),
  } as Board;
  const after = {
    units: {},
    incidents: {},
    alarms: {},
    ...(copyOf(record.after) as Partial<Board>),
  } as Board;
  // What the line created may have been added to since, so it is emptied and not removed.
  for (const [slot, unit] of Object.entries(after.units))
    before.units[slot] ??= blankUnit(unit.name, unit.channel, unit.activeMs);
  for (const [id, incident] of Object.entries(after.incidents))
    before.incidents[id] ??= blankIncident(id, incident.channels[0]!, incident.openedMs);
  for (const id of Object.keys(after.alarms)) if (!before.alarms[id]) delete after.alarms[id];
  for (const [id, alarm] of Object.entries(before.alarms))
    if (alarm.kind === 'possible-mayday') delete before.alarms[id];
  for (const [id, list] of Object.entries(after.checklists ?? {}))
    if (list.alarm) delete after.checklists[id];
  revert(state, before, after);
  for (const [slot, unit] of Object.entries(state.units)) {
    if (unit.status === null && unit.heardMs === null && unit.incident === null) delete state.units[slot];
  }
  for (const incident of Object.values(state.incidents)) {
    for (const [slot, { timesMs }] of Object.entries(incident.units)) {
      if (Object.keys(timesMs).length === 0 && state.units[slot]?.incident !== incident.id)
        delete incident.units[slot];
    }
  }
  for (const channel of Object.values(state.channels))
    channel.waiting = channel.waiting.filter(({ key }) => key !== `echo:${record.id}`);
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
