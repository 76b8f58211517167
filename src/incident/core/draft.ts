import type { Desk } from './context.js';
import { copyOf } from './json.js';
import { entry, type Board, type DeskState } from './state.js';

// A step works on a draft whose tables are its own, and whose records it shares with the state before it.
// A record is copied when it is first fetched with `own`; one that is reached any other way is only for reading.

export type Tables = Board & Pick<DeskState, 'channels'>;

export function boardOf({ units, incidents, alarms, timers, checklists, conditions }: Board): Board {
  return { units, incidents, alarms, timers, checklists, conditions };
}

export function draftOf(state: DeskState): DeskState {
  return { ...state, ...copyTables(state), counters: { ...state.counters }, spots: copyOf(state.spots) };
}

/** Fixes the tables as they now stand in `desk.base`. Records that were fetched before must be fetched again. */
export function rebase(desk: Desk): void {
  desk.base = { ...boardOf(desk.state), channels: desk.state.channels };
  Object.assign(desk.state, copyTables(desk.state));
}

/** A record that this step may change. */
export function own<Name extends keyof Tables>(
  { state, base }: Desk,
  name: Name,
  key: string | null,
): Tables[Name][string] | undefined {
  const table = (state as Tables)[name] as Record<string, Tables[Name][string]>;
  const record = entry(table, key);
  if (key === null || record === undefined || record !== base[name][key]) return record;
  return (table[key] = copyOf(record));
}

function copyTables(tables: Tables): Tables {
  return {
    units: copyTable(tables.units),
    incidents: copyTable(tables.incidents),
    alarms: copyTable(tables.alarms),
    timers: copyTable(tables.timers),
    checklists: copyTable(tables.checklists),
    conditions: copyTable(tables.conditions),
    channels: copyTable(tables.channels),
  };
}

function copyTable<Value>(table: Record<string, Value>): Record<string, Value> {
  const copy: Record<string, Value> = {};
  for (const key of Object.keys(table)) copy[key] = table[key]!;
  return copy;
}
