import { clear } from './core/alarms.js';
import { closeIncident, openIncidents } from './core/board.js';
import { MINUTE_MS, type Desk } from './core/context.js';
import type { AlarmKind } from './events.js';

const HOUR_MS = 60 * MINUTE_MS;

/** What the desk keeps in mind, which bounds both its size and the cost of a step. The log keeps everything. */
const MEMORY = {
  idleIncidentMs: 6 * HOUR_MS,
  idleUnitMs: 24 * HOUR_MS,
  idleChannelMs: HOUR_MS,
  noticeMs: HOUR_MS,
  alarmMs: 24 * HOUR_MS,
  openIncidents: 200,
  closedIncidents: 20,
  units: 2000,
  alarms: 200,
};

/** Alarms about procedure, which lapse soonest. */
const NOTICES: AlarmKind[] = ['call-unanswered', 'readback-mismatch', 'no-response'];

const NEVER_LAPSE: AlarmKind[] = ['mayday', 'system'];

export function forgetOldThings(desk: Desk): void {
  const { state } = desk;
  const nowMs = state.clockMs;
  const alarms = Object.values(state.alarms).filter(({ kind }) => !NEVER_LAPSE.includes(kind));
  for (const isNotice of [true, false]) {
    const group = alarms.filter(({ kind }) => NOTICES.includes(kind) === isNotice);
    const limitMs = isNotice ? MEMORY.noticeMs : MEMORY.alarmMs;
    for (const alarm of stale(group, ({ raisedMs }) => nowMs - raisedMs > limitMs, MEMORY.alarms))
      clear(desk, alarm, 'age');
  }
  for (const incident of stale(
    openIncidents(desk),
    ({ activeMs }) => nowMs - activeMs > MEMORY.idleIncidentMs,
    MEMORY.openIncidents,
  )) {
    closeIncident(desk, incident, 'No traffic for a long time');
  }
  const closed = Object.values(state.incidents)
    .filter(({ closedMs }) => closedMs !== null)
    .sort((a, b) => a.closedMs! - b.closedMs!);
  for (const { id } of closed.slice(0, -MEMORY.closedIncidents)) delete state.incidents[id];

  const idle = Object.entries(state.units).filter(([, unit]) => unit.incident === null);
  if (idle.length > MEMORY.units) idle.sort(([, a], [, b]) => a.activeMs - b.activeMs);
  for (const [slot] of stale(idle, ([, unit]) => nowMs - unit.activeMs > MEMORY.idleUnitMs, MEMORY.units))
    delete state.units[slot];
  for (const { id, alarm, incident } of Object.values(state.checklists)) {
    if (alarm ? !state.alarms[alarm] : state.incidents[incident ?? '']?.closedMs !== null)
      delete state.checklists[id];
  }
  for (const [key, channel] of Object.entries(state.channels)) {
    const lastMs = Math.max(
      channel.activeMs,
      ...Object.values(channel.ended).map(({ atMs }) => atMs),
      channel.echoes.at(-1)?.atMs ?? 0,
    );
    if (channel.waiting.length === 0 && nowMs - lastMs > MEMORY.idleChannelMs) delete state.channels[key];
  }
}

/** Those that are too old, and the oldest of any beyond the limit. The list is oldest first. */
function stale<Item>(items: Item[], isOld: (item: Item) => boolean, limit: number): Item[] {
  return items.filter((item, index) => index < items.length - limit || isOld(item));
}
