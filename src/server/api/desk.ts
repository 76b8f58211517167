import { z } from 'zod';
import type { ReadbackEvent } from '../../incident/events.js';
import type { IncidentView } from '../../incident/view.js';
import { alarmState, eventSchema, status } from './events.js';
import { time } from './basics.js';

const text = z.string();
const optional = text.nullable();

const rollCall = z.looseObject({
  requested: time,
  due: time,
  units: z.array(z.looseObject({ unit: text, state: text, count: z.int().nullable() })),
});

export const incidentSchema = z
  .looseObject({
    id: text,
    reference: optional,
    channels: z.array(text),
    address: optional,
    nature: optional,
    opened: time,
    closed: time.nullable(),
    drill: z.boolean(),
    command: z.looseObject({ name: optional, unit: optional }).nullable(),
    strategy: optional,
    sizeUp: optional,
    units: z.array(z.looseObject({ unit: text, times: z.partialRecord(status, time) })),
    benchmarks: z.array(z.looseObject({ benchmark: text, time, unit: optional })),
    timers: z.array(z.looseObject({ name: text, due: time })),
    rollCall: rollCall.nullable(),
  })
  .meta({ id: 'Incident' });

export const unitSchema = z
  .looseObject({
    unit: text,
    status: status.nullable(),
    since: time.nullable(),
    lastHeard: time.nullable(),
    channel: text,
    incident: optional,
    assignment: optional,
    location: optional,
  })
  .meta({ id: 'Unit' });

export const alarmSchema = z
  .looseObject({
    id: text,
    kind: text,
    state: alarmState,
    channel: text,
    incident: optional,
    unit: optional,
    summary: text,
    raised: time,
    due: time.nullable(),
    part: optional,
    acknowledged: z.looseObject({ time, by: text }).nullable(),
    silencedBy: optional,
    transmissions: z.array(text),
    details: z.record(text, text),
    late: z.boolean(),
    drill: z.boolean(),
  })
  .meta({ id: 'Alarm' });

const checklist = z.looseObject({
  id: text,
  title: text,
  incident: optional,
  alarm: optional,
  items: z.array(z.looseObject({ text, done: z.boolean() })),
});

export const viewSchema = z.looseObject({
  incidents: z.array(incidentSchema),
  units: z.array(unitSchema),
  alarms: z.array(alarmSchema),
  checklists: z.array(checklist),
  channels: z.array(z.looseObject({ channel: text, condition: text, since: time })),
});

export const incidentsSchema = z.object({ incidents: z.array(incidentSchema) });
export interface IncidentsReply {
  incidents: IncidentView[];
}

export const incidentReplySchema = z.object({ incident: incidentSchema, events: z.array(eventSchema) });
export interface IncidentReply {
  incident: IncidentView;
  events: ReadbackEvent[];
}
