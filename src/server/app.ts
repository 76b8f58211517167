import { readFileSync } from 'node:fs';
import cookie from '@fastify/cookie';
import rateLimit from '@fastify/rate-limit';
import staticFiles from '@fastify/static';
import swagger from '@fastify/swagger';
import websocket from '@fastify/websocket';
import type { FastifyError, FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { jsonSchemaTransform, jsonSchemaTransformObject, validatorCompiler } from 'fastify-type-provider-zod';
import { InputError } from '../common/input-error.js';
import { packagePath } from '../common/package-path.js';
import type { Directory } from '../radio/directory/directory.js';
import type { RadioSink } from '../radio/source.js';
import { callUpload } from '../radio/upload/route.js';
import { guard } from './access/guard.js';
import { LIMITS, type ErrorReply } from './api/basics.js';
import { CLOSE_CODES, streamQuery } from './api/stream.js';
import { Refusal } from './refusal.js';
import { audioInRoutes } from './routes/audio-in.js';
import { audioOutRoutes } from './routes/audio-out.js';
import type { App, Context } from './routes/context.js';
import { deskRoutes } from './routes/desk.js';
import { echoRoutes } from './routes/echoes.js';
import { logRoutes } from './routes/log.js';
import { healthRoute, serviceRoutes } from './routes/service.js';
import { sessionRoutes } from './routes/session.js';
import type { Hub } from './stream/hub.js';
import { keepWatch } from './stream/keep-watch.js';

const ROUTES = [
  sessionRoutes,
  logRoutes,
  deskRoutes,
  echoRoutes,
  audioInRoutes,
  audioOutRoutes,
  serviceRoutes,
];

/** A peer that ignores our closing must not hold up a shutdown. */
const SOCKET_OPTIONS = { maxPayload: LIMITS.frameBytes, closeTimeout: 1000 };

/** Everything that the service answers on its port. */
export async function addRoutes(
  app: FastifyInstance,
  context: Context,
  hub: Hub,
  directory: Directory,
): Promise<void> {
  const { config, access } = context;
  app.setValidatorCompiler(validatorCompiler);
  // The schemas of replies name the fields that are promised; events go out whole.
  app.setSerializerCompiler(() => (reply) => JSON.stringify(reply));
  app.setErrorHandler(answerError);
  app.setNotFoundHandler((_request, reply) => reply.code(404).send({ error: 'there is no such route' }));
  await describeApi(app);
  await app.register(websocket, {
    options: SOCKET_OPTIONS,
    preClose: (done) => {
      for (const client of app.websocketServer.clients) client.close(CLOSE_CODES.restarting, 'reconnect');
      done();
    },
    errorHandler: (error, socket, request) => {
      request.log.warn({ address: request.ip, cause: error.message }, 'closed a WebSocket');
      socket.close(CLOSE_CODES.badMessage);
    },
  });

  healthRoute(app, context);
  // Recorders have a key of their own, and no limit on rate: SDRTrunk never sends a call again.
  await app.register(callUpload, { config, directory, sink: sinkOf(context) });

  await app.register(async (guarded) => {
    await guarded.register(cookie);
    guard(guarded, access, config.server.hostNames);
    // Ahead of the limit on rate, which applies to the routes after it.
    await guarded.register(serveConsole);
    await guarded.register(rateLimit, { max: config.server.requestsPerMinute, timeWindow: 60_000 });
    for (const routes of ROUTES) {
      await guarded.register((scope, _options, done) => done(void routes(scope, context)));
    }
    const stream = {
      websocket: true,
      config: { rateLimit: false },
      schema: { querystring: streamQuery },
    } as const;
    (guarded as App).get('/api/stream', stream, (socket, request) => {
      keepWatch(socket, request, access);
      hub.join(socket, request.query);
    });
  });
}

/** The page holds no data, and has to load before anyone can sign in or see an alarm. */
async function serveConsole(app: FastifyInstance): Promise<void> {
  app.addHook('onRoute', (route) => {
    route.config = { ...route.config, needs: 'nothing' };
  });
  await app.register(staticFiles, { root: packagePath('dist/console') });
}

async function describeApi(app: FastifyInstance): Promise<void> {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  await app.register(swagger, {
    openapi: {
      openapi: '3.1.0',
      info: {
        title: 'Readback',
        version,
        description: 'A refusal is answered with `{"error": "the cause"}`.',
      },
      components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
      security: [{ token: [] }],
    },
    transform: jsonSchemaTransform,
    transformObject: jsonSchemaTransformObject,
  });
}

function sinkOf(context: Context): RadioSink {
  return {
    live: (piece) => context.station.receiver.live(piece),
    unkey: (channel) => context.station.receiver.unkey(channel),
    recorded: (transmission) => context.station.receiver.recorded(transmission),
    health: (part, problem, channel) => context.station.receiver.health(part, problem, channel),
  };
}

function answerError(error: FastifyError, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  const status = (error as Error) instanceof InputError ? 400 : (error.statusCode ?? 500);
  const unexpected = status >= 500 && !((error as Error) instanceof Refusal);
  if (unexpected) request.log.error({ err: error, route: request.routeOptions.url }, 'a request failed');
  const tooLarge = status === 413 && `the body is over the limit of ${request.routeOptions.bodyLimit} bytes`;
  const body: ErrorReply = {
    error: tooLarge || (unexpected ? 'the service failed; its log says why' : error.message),
  };
  return reply.code(status).type('application/json').send(body);
}
