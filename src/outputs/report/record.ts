import { STATUSES, type ReadbackEvent, type Status } from '../../incident/events.js';
import type { IncidentView } from '../../incident/view.js';
import { shownMsBetween } from './local-time.js';

/** Everything that a report is made from. */
export interface IncidentRecord {
  incident: IncidentView;
  /** Oldest first. */
  events: ReadbackEvent[];
  timeZone: string;
  /** When the report was asked for, in ISO 8601. */
  madeAt: string;
}

/** From the first thing on record to the last, in Unix milliseconds. */
export function periodOf({ incident, events }: IncidentRecord): { startMs: number; endMs: number } {
  const times = [
    incident.closed ?? incident.opened,
    ...events.map((event) => event.time),
    ...incident.units.flatMap((unit) => Object.values(unit.times)),
  ].map((time) => Date.parse(time));
  const openedMs = Date.parse(incident.opened);
  return {
    startMs: times.reduce((first, ms) => Math.min(first, ms), openedMs),
    endMs: times.reduce((last, ms) => Math.max(last, ms), openedMs),
  };
}

/** The statuses that some unit of the incident has a time for, in their usual order. */
export function statusesUsed(incident: IncidentView): Status[] {
  return STATUSES.filter((status) => incident.units.some((unit) => unit.times[status]));
}

/** From dispatch to arrival, when both are known. */
export function responseMsOf(times: Partial<Record<Status, string>>): number | null {
  const { dispatched, 'on-scene': arrived } = times;
  return dispatched && arrived ? shownMsBetween(dispatched, arrived) : null;
}
