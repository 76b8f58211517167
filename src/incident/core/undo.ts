import { blankIncident, blankUnit } from './board.js';
import { cancelTimer, type Desk } from './context.js';
import { own } from './draft.js';
import { copyOf, revert } from './json.js';
import { report } from './line.js';
import type { Board, LineRecord } from './state.js';

/** Takes back what a line did to the board, except where something has changed again since. The alarms that it raised stay. */
export function undo(desk: Desk, record: LineRecord): void {
  const { state } = desk;
  for (const { unit, summary } of record.reports)
    report(desk, record, { kind: 'retracted', unit, summary: `retracted: ${summary}` });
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
  for (const table of Object.keys({ ...before, ...after }) as (keyof Board)[])
    for (const key of Object.keys({ ...before[table], ...after[table] })) own(desk, table, key);
  revert(state, before, after);
  for (const [slot, unit] of Object.entries(state.units)) {
    if (unit.status === null && unit.heardMs === null && unit.incident === null) delete state.units[slot];
  }
  for (const id of Object.keys(state.incidents)) {
    const incident = own(desk, 'incidents', id)!;
    for (const [slot, { timesMs }] of Object.entries(incident.units)) {
      if (Object.keys(timesMs).length === 0 && state.units[slot]?.incident !== incident.id)
        delete incident.units[slot];
    }
  }
  cancelTimer(desk, `echo:${record.id}`);
}
