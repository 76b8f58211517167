import type { ReadbackEvent } from '../../src/incident/events.js';
import type { IncidentView } from '../../src/incident/view.js';
import type { IncidentRecord } from '../../src/outputs/report/record.js';

/** 14:00:00 in Chicago, and so many seconds after it. */
export const at = (seconds: number) => new Date(Date.UTC(2031, 0, 15, 20, 0, seconds)).toISOString();

export function heard(id: string, seconds: number, text: string, more = {}) {
  const facts = { confidence: 0.914, unit: 'Engine 4', seconds: 2, hasAudio: true };
  return { type: 'transmission', id, time: at(seconds), text, ...facts, ...more };
}

export function report(transmission: string, seconds: number, summary: string) {
  return { type: 'report', transmission, time: at(seconds), kind: 'status', unit: 'Engine 4', summary };
}

export function correction(transmission: string, seconds: number, text: string) {
  return {
    type: 'action',
    kind: 'correct',
    by: 'Desk 2',
    summary: 'Corrected',
    time: at(seconds),
    transmission,
    text,
  };
}

export function mayday(state: string, seconds: number) {
  return {
    type: 'alarm',
    id: 'a1',
    kind: 'mayday',
    unit: 'Engine 4',
    state,
    summary: 'Engine 4 is trapped',
    time: at(seconds),
  };
}

export function recordOf(events: object[], incident: Partial<IncidentView> = {}): IncidentRecord {
  return {
    timeZone: 'America/Chicago',
    madeAt: at(3600),
    events: events.map(
      (event, i) => ({ seq: i + 1, channel: 'tac1', incident: 'i1', ...event }) as ReadbackEvent,
    ),
    incident: {
      id: 'i1',
      reference: null,
      channels: ['tac1'],
      address: '12 Mill Street',
      nature: 'structure fire',
      opened: at(0),
      closed: at(1200),
      drill: false,
      command: null,
      strategy: null,
      sizeUp: null,
      units: [{ unit: 'Engine 4', times: { dispatched: at(0), 'en-route': at(60), 'on-scene': at(307) } }],
      benchmarks: [{ benchmark: 'all-clear', time: at(600), unit: null }],
      timers: [],
      rollCall: null,
      ...incident,
    } as IncidentView,
  };
}
