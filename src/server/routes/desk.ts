import { z } from 'zod';
import { refusalOf } from '../../incident/desk.js';
import type { Action } from '../../incident/inputs.js';
import { actionBody, assignUnitsBody, openIncidentBody } from '../api/actions.js';
import { idParams } from '../api/basics.js';
import { alarmSchema, incidentReplySchema, unitSchema, viewSchema, type IncidentReply } from '../api/desk.js';
import { eventsSchema, type EventsReply } from '../api/events.js';
import { found, Refusal } from '../refusal.js';
import type { Station } from '../station/station.js';
import type { App, Context } from './context.js';

/** No limit on rate may come between a person and an alarm. */
const config = { rateLimit: false } as const;

/** The present state, and what people and CAD systems do to it. */
export function deskRoutes(app: App, context: Context): void {
  const tags = ['Desk'];

  app.get(
    '/api/view',
    { schema: { tags, summary: 'The whole desk', response: { 200: viewSchema } } },
    () => context.station.desk.pipeline.view,
  );

  app.get(
    '/api/units',
    {
      schema: {
        tags,
        summary: 'The unit board',
        response: { 200: z.object({ units: z.array(unitSchema) }) },
      },
    },
    () => ({ units: context.station.desk.pipeline.view.units }),
  );

  const alarms = z.object({ alarms: z.array(alarmSchema) });
  app.get(
    '/api/alarms',
    { config, schema: { tags, summary: 'Every alarm that is not cleared', response: { 200: alarms } } },
    () => ({ alarms: context.station.desk.pipeline.view.alarms }),
  );

  app.post(
    '/api/actions',
    {
      config,
      schema: {
        tags,
        summary: "Act, in the caller's name",
        body: actionBody,
        response: { 200: eventsSchema },
      },
    },
    ({ body, user }) => act(context.station, user.name, body),
  );

  app.post(
    '/api/incidents',
    {
      schema: {
        tags,
        summary: 'Open an incident',
        body: openIncidentBody,
        response: { 201: incidentReplySchema },
      },
    },
    ({ body, user }, reply) => {
      const { events } = act(context.station, user.name, { kind: 'open-incident', ...body });
      reply.code(201);
      return withIncident(context.station, events.findLast(({ incident }) => incident)?.incident, events);
    },
  );

  app.post(
    '/api/incidents/:id/units',
    {
      schema: {
        tags,
        summary: 'Assign units to an incident',
        params: idParams,
        body: assignUnitsBody,
        response: { 200: incidentReplySchema },
      },
    },
    ({ params: { id }, body, user }) => {
      withIncident(context.station, id, []);
      const { events } = act(context.station, user.name, { kind: 'assign-units', incident: id, ...body });
      return withIncident(context.station, id, events);
    },
  );

  function act({ desk, log, webFeeds }: Station, by: string, action: Action): EventsReply {
    if (action.kind === 'correct') {
      // The desk remembers only recent lines; the log can tell it about any.
      const line = log.eventsOfTransmission(action.transmission).find(({ type }) => type === 'transmission');
      if (line) action = { ...action, original: { channel: line.channel, endMs: Date.parse(line.time) } };
    }
    const refusal = refusalOf(context.rules, desk.pipeline.state, action);
    if (refusal !== null) throw new Refusal(409, refusal);
    const cleared = desk.pipeline.view.alarms.find(
      ({ id }) => action.kind === 'clear' && id === action.alarm,
    );
    const events = desk.apply({ type: 'action', by, action });
    if (cleared?.part) webFeeds.giveUp(cleared.part);
    return { events };
  }
}

function withIncident(
  { desk }: Station,
  id: string | undefined,
  events: IncidentReply['events'],
): IncidentReply {
  return {
    incident: found(
      desk.pipeline.view.incidents.find((incident) => incident.id === id),
      'incident',
    ),
    events,
  };
}
