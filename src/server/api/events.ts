import { z } from 'zod';
import { STATUSES, type ReadbackEvent } from '../../incident/events.js';
import { instant, LIMITS, line, name, seq, time } from './basics.js';

export const status = z.enum(STATUSES);
export const alarmState = z.enum(['raised', 'overdue', 'acknowledged', 'cleared']);

const text = z.string();
const unit = text.nullable();
const base = z.looseObject({ seq: z.int(), time, channel: text, incident: text.optional() });

/** The fields that are always there. An event may carry more, and later releases may add kinds. */
export const eventSchema = z
  .discriminatedUnion('type', [
    base.extend({
      type: z.literal('transmission'),
      id: text,
      text,
      confidence: z.number(),
      unit,
      seconds: z.number(),
      hasAudio: z.boolean(),
    }),
    base.extend({
      type: z.literal('report'),
      transmission: text.nullable(),
      kind: text,
      unit,
      summary: text,
    }),
    base.extend({ type: z.literal('alarm'), id: text, kind: text, unit, state: alarmState, summary: text }),
    base.extend({ type: z.literal('reminder'), kind: text, summary: text }),
    base.extend({ type: z.literal('echo'), text, spoken: text, priority: z.enum(['emergency', 'routine']) }),
    base.extend({
      type: z.literal('incident'),
      state: z.enum(['opened', 'updated', 'closed']),
      summary: text,
    }),
    base.extend({ type: z.literal('action'), kind: text, by: text, summary: text }),
  ])
  .meta({ id: 'Event' });

export const eventsSchema = z.object({ events: z.array(eventSchema) });
export interface EventsReply {
  events: ReadbackEvent[];
}

export const searchSchema = eventsSchema.extend({
  related: z.array(eventSchema).describe('All that came of the lines that were found, corrections included.'),
});
export interface SearchReply extends EventsReply {
  related: ReadbackEvent[];
}

const limit = z.coerce.number().int().min(1).max(LIMITS.pageSize);

export const eventsQuery = z.object({
  after: seq.default(0).describe('The page starts with the first event after this one.'),
  before: seq.optional().describe('Instead, the page ends with the last event before this one.'),
  channel: name.optional(),
  limit: limit.default(500),
});

export const searchQuery = z.object({
  q: line.describe('Plain words, all of which must occur. The last may be the start of a word.'),
  channel: name.optional(),
  from: instant.optional(),
  to: instant.optional(),
  before: seq.optional().describe('For the next page: the last `seq` of this one.'),
  limit: limit.default(100),
});
