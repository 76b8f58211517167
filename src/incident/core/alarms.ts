import type { AlarmKind, AlarmState } from '../events.js';
import { channelOf, emit, placeOf, type Desk } from './context.js';
import { own } from './draft.js';
import type { Alarm, Place } from './state.js';

const MAX_TRANSMISSIONS = 20;
const HOLDING: AlarmKind[] = ['mayday', 'emergency-traffic', 'emergency-button', 'duress', 'evacuation'];

export function raise(
  desk: Desk,
  place: Place,
  fields: Pick<Alarm, 'kind' | 'unit' | 'summary'> & Partial<Alarm>,
): Alarm {
  const alarm: Alarm = {
    id: `A${++desk.state.counters.alarm}`,
    state: 'raised',
    raisedMs: desk.atMs,
    dueMs: null,
    tries: 0,
    acknowledged: null,
    silencedBy: null,
    transmissions: [],
    details: {},
    late: false,
    radio: null,
    part: null,
    holds: HOLDING.includes(fields.kind),
    stage: null,
    ...placeOf(place),
    ...fields,
  };
  desk.state.alarms[alarm.id] = alarm;
  announce(desk, alarm, 'raised');
  return alarm;
}

export function announce(desk: Desk, alarm: Alarm, state: AlarmState, by?: string): void {
  const { id, kind, unit, summary } = alarm;
  const late = alarm.late || undefined;
  emit(desk, alarm, {
    type: 'alarm',
    id,
    kind,
    unit,
    state,
    summary,
    transmission: alarm.transmissions[0],
    by,
    late,
  });
}

export function markOverdue(desk: Desk, alarm: Alarm): void {
  if (alarm.state !== 'raised') return;
  alarm.state = 'overdue';
  alarm.silencedBy = null;
  announce(desk, alarm, 'overdue');
}

export function acknowledge(desk: Desk, alarm: Alarm, by: string): void {
  if (alarm.state === 'acknowledged') return;
  alarm.state = 'acknowledged';
  alarm.acknowledged = { atMs: desk.atMs, by };
  if (alarm.kind !== 'emergency-traffic') alarm.dueMs = null;
  announce(desk, alarm, 'acknowledged', by);
}

export function clear(desk: Desk, alarm: Alarm, by: string): void {
  delete desk.state.alarms[alarm.id];
  if (HOLDING.includes(alarm.kind))
    channelOf(desk, alarm.channel).ended[alarm.kind] = { unit: alarm.unit, atMs: desk.atMs };
  announce(desk, alarm, 'cleared', by);
}

/** The answer that an alarm was waiting for has come, and nothing more is needed. */
export function settle(desk: Desk, alarm: Alarm, by: string): void {
  acknowledge(desk, alarm, by);
  clear(desk, alarm, by);
}

export function attach(alarm: Alarm, transmission: string): void {
  if (alarm.transmissions.includes(transmission)) return;
  if (alarm.transmissions.push(transmission) > MAX_TRANSMISSIONS) alarm.transmissions.splice(1, 1);
}

/** Oldest first. */
export function openAlarms(desk: Desk, ...kinds: AlarmKind[]): Alarm[] {
  const { alarms } = desk.state;
  const open: Alarm[] = [];
  // This runs many times for each line, so it makes no list of all the alarms.
  for (const id in alarms) if (kinds.includes(alarms[id]!.kind)) open.push(own(desk, 'alarms', id)!);
  return open;
}

/** Those on the same channel, or on another channel of the same incident. */
export function alarmsAt(desk: Desk, place: Place, ...kinds: AlarmKind[]): Alarm[] {
  return openAlarms(desk, ...kinds).filter(
    ({ channel, incident }) =>
      channel === place.channel || (incident !== null && incident === place.incident),
  );
}

/** Whether an alarm of this kind ended here so lately that talk of it is no news. */
export function endedLately(desk: Desk, place: Place, kind: AlarmKind, withinMs: number): boolean {
  const ended = channelOf(desk, place.channel).ended[kind];
  return ended !== undefined && desk.atMs - ended.atMs <= withinMs;
}
