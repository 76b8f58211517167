import { unitKey } from '../../language/words/unit-key.js';
import { cancelTimer, emit, type Desk } from './context.js';
import { own } from './draft.js';
import { keyOf, type DeskState, type Incident, type Place, type Unit } from './state.js';

export function slotOf(unit: string): string {
  return keyOf(unitKey(unit));
}

export function findUnit(state: DeskState, name: string | null): Readonly<Unit> | undefined {
  return name === null ? undefined : state.units[slotOf(name)];
}

export function blankUnit(name: string, channel: string, activeMs: number): Unit {
  const unknown = {
    status: null,
    sinceMs: null,
    heardMs: null,
    assignment: null,
    location: null,
    radio: null,
  };
  return { name, channel, incident: null, activeMs, ...unknown };
}

export function unitOf(desk: Desk, name: string, channel: string): Unit {
  const unit =
    own(desk, 'units', slotOf(name)) ??
    (desk.state.units[slotOf(name)] = blankUnit(name, channel, desk.atMs));
  unit.activeMs = Math.max(unit.activeMs, desk.atMs);
  return unit;
}

export function unitsOn(desk: Desk, incident: Incident): Readonly<Unit>[] {
  return Object.keys(incident.units).flatMap((slot) => {
    const unit = desk.state.units[slot];
    return unit?.incident === incident.id ? [unit] : [];
  });
}

export function incidentAt(desk: Desk, place: Pick<Place, 'incident'>): Incident | undefined {
  return own(desk, 'incidents', place.incident);
}

/** The most recently active last. */
export function openIncidents(desk: Desk): Readonly<Incident>[] {
  return Object.values(desk.state.incidents)
    .filter(({ closedMs }) => closedMs === null)
    .sort((a, b) => a.activeMs - b.activeMs);
}

export function blankIncident(id: string, channel: string, openedMs: number): Incident {
  const unknown = {
    reference: null,
    address: null,
    nature: null,
    category: null,
    command: null,
    strategy: null,
    sizeUp: null,
  };
  const empty = { units: {}, benchmarks: {}, milestones: {}, rollCall: null };
  return {
    id,
    channels: [channel],
    openedMs,
    activeMs: openedMs,
    closedMs: null,
    dispatched: false,
    drill: false,
    ...unknown,
    ...empty,
  };
}

/** Opens an incident, and makes it the place's own. */
export function openIncident(desk: Desk, place: Place, known: Partial<Incident> = {}): Incident {
  const id = `I${++desk.state.counters.incident}`;
  const incident = { ...blankIncident(id, place.channel, desk.atMs), drill: place.drill ?? false, ...known };
  desk.state.incidents[id] = incident;
  place.incident = id;
  noteIncident(desk, place, 'opened', describeIncident(incident));
  return incident;
}

/** The place's incident. Traffic about a job whose dispatch was never heard opens one. */
export function ensureIncident(desk: Desk, place: Place, address: string | null = null): Incident {
  const incident = incidentAt(desk, place);
  return incident?.closedMs === null ? incident : openIncident(desk, place, { address });
}

export function describeIncident({ nature, address }: Incident): string {
  const summary = [nature, address].filter(Boolean).join(' at ') || 'Incident in progress';
  return summary[0]!.toUpperCase() + summary.slice(1);
}

export function noteIncident(
  desk: Desk,
  place: Place,
  state: 'opened' | 'updated' | 'closed',
  summary: string,
): void {
  if (place.incident) emit(desk, place, { type: 'incident', incident: place.incident, state, summary });
}

/** Its emergencies stay open: only the right party ends those. */
export function closeIncident(desk: Desk, { id }: Pick<Incident, 'id'>, why: string): void {
  const incident = own(desk, 'incidents', id)!;
  if (incident.closedMs !== null) return;
  incident.closedMs = desk.atMs;
  for (const { name } of unitsOn(desk, incident))
    Object.assign(own(desk, 'units', slotOf(name))!, { incident: null, assignment: null, location: null });
  for (const [key, timer] of Object.entries(desk.state.timers)) {
    if (timer.incident === incident.id && timer.topic !== 'cancelled') cancelTimer(desk, key);
  }
  noteIncident(desk, { channel: incident.channels[0]!, incident: incident.id }, 'closed', why);
}

export function firstArrivalMs(incident: Incident): number | null {
  const times = Object.values(incident.units).flatMap(({ timesMs }) => timesMs['on-scene'] ?? []);
  return times.length > 0 ? Math.min(...times) : null;
}
