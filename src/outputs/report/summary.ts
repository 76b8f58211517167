import type { IncidentView } from '../../incident/view.js';
import { commandOf, labelOf } from './labels.js';
import { durationOf, shownMsBetween, type LocalTime } from './local-time.js';
import { responseMsOf, statusesUsed } from './record.js';

// The console and the printed report lay these out, each in its own way.

const NOT_KNOWN = '–';

export function factsOf(incident: IncidentView, time: LocalTime): [name: string, value: string][] {
  const { opened, closed, nature, strategy } = incident;
  return [
    ['Nature', labelOf(nature ?? NOT_KNOWN)],
    ['Opened', time.dateAndClock(opened)],
    ['Closed', closed ? time.dateAndClock(closed) : 'Still open'],
    ['Duration', closed ? durationOf(shownMsBetween(opened, closed)) : NOT_KNOWN],
    ['Command', commandOf(incident) ?? NOT_KNOWN],
    ['Strategy', labelOf(strategy ?? NOT_KNOWN)],
    ['Channels', incident.channels.join(', ')],
  ];
}

export function unitTimesOf(
  incident: IncidentView,
  { clock }: LocalTime,
): { headings: string[]; rows: { unit: string; cells: string[] }[] } {
  const statuses = statusesUsed(incident);
  const rows = incident.units.map(({ unit, times }) => {
    const responseMs = responseMsOf(times);
    const cells = statuses.map((status) => (times[status] ? clock(times[status]) : NOT_KNOWN));
    return { unit, cells: [...cells, responseMs === null ? NOT_KNOWN : durationOf(responseMs)] };
  });
  return { headings: ['Unit', ...statuses.map(labelOf), 'Dispatch to scene'], rows };
}
