import type { AlarmKind, AlarmState } from '../../incident/events.js';
import type { AlarmView, IncidentView } from '../../incident/view.js';

const SPECIAL_LABELS = new Map([
  ['par', 'Roll call'],
  ['mdc-1200', 'MDC-1200'],
  ['dtmf', 'DTMF'],
  ['co-below-50', 'CO below 50 ppm'],
  ['system', 'System fault'],
  ['welfare', 'Welfare check'],
]);

/** Words for a status, benchmark or kind: `en-route` is "En route". */
export function labelOf(name: string): string {
  return SPECIAL_LABELS.get(name) ?? name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');
}

/** Such as "Mayday overdue". */
export function alarmLabelOf({ kind, state }: { kind: AlarmKind; state: AlarmState }): string {
  return `${labelOf(kind)} ${state}`;
}

export function titleOf(incident: IncidentView): string {
  return incident.address ?? incident.command?.name ?? `Incident ${incident.reference ?? incident.id}`;
}

export function commandOf({ command }: IncidentView): string | null {
  if (command?.name && command.unit) return `${command.name} (${command.unit})`;
  return command?.name ?? command?.unit ?? null;
}

/** An alarm's summary for showing after its kind, which the summary often begins with. */
export function alarmDetailOf({ kind, unit, summary }: Pick<AlarmView, 'kind' | 'unit' | 'summary'>): string {
  const lead = `${labelOf(kind)} ${unit === null ? '' : 'from '}`;
  return summary.startsWith(lead) ? summary.slice(lead.length) : summary;
}
