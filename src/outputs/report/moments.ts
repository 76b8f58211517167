import { alarmLabelOf, labelOf } from './labels.js';
import type { IncidentRecord } from './record.js';

/** A benchmark, or a change in an alarm. */
export interface Moment {
  number: number;
  time: string;
  label: string;
  alarm: boolean;
}

/** The turning points of an incident, numbered in order of time. */
export function momentsOf({ incident, events }: IncidentRecord): Moment[] {
  const benchmarks = incident.benchmarks.map(({ benchmark, time }) => ({
    time,
    label: labelOf(benchmark),
    alarm: false,
  }));
  const alarms = events
    .filter((event) => event.type === 'alarm')
    .map((event) => ({
      time: event.time,
      label: alarmLabelOf(event) + (event.unit ? `: ${event.unit}` : ''),
      alarm: true,
    }));
  return [...benchmarks, ...alarms]
    .sort((a, b) => Date.parse(a.time) - Date.parse(b.time))
    .map((moment, index) => ({ ...moment, number: index + 1 }));
}
