import { Readable } from 'node:stream';
import { z } from 'zod';
import { transmissionOf } from '../../log/log.js';
import { exportIncident, REPORT_FORMATS } from '../../outputs/report/export.js';
import { encodeWav } from '../../signal/wav.js';
import { idParams, LIMITS, seq } from '../api/basics.js';
import {
  incidentReplySchema,
  incidentsSchema,
  type IncidentReply,
  type IncidentsReply,
} from '../api/desk.js';
import {
  eventsQuery,
  eventsSchema,
  searchQuery,
  searchSchema,
  type EventsReply,
  type SearchReply,
} from '../api/events.js';
import { found } from '../refusal.js';
import type { App, Context } from './context.js';

const REPORT_POLICY = "default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

/** Reading the record. */
export function logRoutes(app: App, context: Context): void {
  const tags = ['Log'];

  app.get(
    '/api/events',
    {
      schema: {
        tags,
        summary: 'A page of events, oldest first',
        querystring: eventsQuery,
        response: { 200: eventsSchema },
      },
    },
    ({ query }): EventsReply => ({ events: context.station.log.events(query) }),
  );

  app.get(
    '/api/search',
    {
      schema: {
        tags,
        summary: 'Search the log, newest first',
        querystring: searchQuery,
        response: { 200: searchSchema },
      },
    },
    ({ query: { q, from, to, ...page } }): SearchReply => {
      const [fromMs, toMs] = [from, to].map((time) => (time === undefined ? undefined : Date.parse(time)));
      const { log } = context.station;
      const events = log.search({ text: q, fromMs, toMs, ...page });
      const lines = new Set(events.flatMap((event) => transmissionOf(event) ?? []));
      return { events, related: [...lines].flatMap((id) => log.eventsOfTransmission(id)) };
    },
  );

  const incidentsQuery = z.object({ limit: seq.max(LIMITS.pageSize).default(100), offset: seq.default(0) });
  app.get(
    '/api/incidents',
    {
      schema: {
        tags,
        summary: 'Open and closed incidents, newest first',
        querystring: incidentsQuery,
        response: { 200: incidentsSchema },
      },
    },
    ({ query }): IncidentsReply => ({ incidents: context.station.log.incidents(query.limit, query.offset) }),
  );

  app.get(
    '/api/incidents/:id',
    {
      schema: {
        tags,
        summary: 'One incident with its events',
        params: idParams,
        response: { 200: incidentReplySchema },
      },
    },
    ({ params }): IncidentReply => found(context.station.log.incident(params.id), 'incident'),
  );

  const reportQuery = z.object({ format: z.enum(REPORT_FORMATS).default('html') });
  app.get(
    '/api/incidents/:id/report',
    {
      schema: { tags, summary: "An incident's report as a file", params: idParams, querystring: reportQuery },
    },
    ({ params, query: { format } }, reply) => {
      const { log, clock } = context.station;
      const madeAt = new Date(clock.now()).toISOString();
      const record = {
        ...found(log.incident(params.id), 'incident'),
        timeZone: context.config.timeZone,
        madeAt,
      };
      const file = exportIncident(record, format, (id) => {
        const audio = log.audioOf(id);
        return Promise.resolve(audio ? encodeWav(audio) : null);
      });
      const disposition = format === 'csv' || format === 'zip' ? 'attachment' : 'inline';
      return reply
        .type(file.contentType)
        .header('content-disposition', `${disposition}; filename="${file.fileName}"`)
        .header('content-security-policy', REPORT_POLICY)
        .send(Readable.from(file.body));
    },
  );
}
