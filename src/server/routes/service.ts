import { z } from 'zod';
import { found } from '../refusal.js';
import type { App, Context } from './context.js';

/** Needs no credentials and answers to any host name, so it says no more than one word. */
export function healthRoute(app: App, context: Context): void {
  const health = z.object({ status: z.enum(['starting', 'ok', 'degraded', 'deaf']) });
  app.get(
    '/healthz',
    {
      config: { rateLimit: false },
      schema: {
        tags: ['Service'],
        summary: '200 when it can hear',
        security: [],
        response: { 200: health, 503: health },
      },
    },
    (_request, reply) => {
      const status = context.condition;
      return reply.code(status === 'ok' || status === 'degraded' ? 200 : 503).send({ status });
    },
  );
}

export function serviceRoutes(app: App, context: Context): void {
  const tags = ['Service'];
  const { registry } = context.metrics;

  app.get('/metrics', { schema: { tags, summary: 'Prometheus metrics' } }, async (_request, reply) =>
    reply.type(registry.contentType).send(await registry.metrics()),
  );

  app.get('/api/openapi.json', { config: { needs: 'nothing' }, schema: { hide: true } }, () => app.swagger());

  const controls = [
    ['restart', 'Play the demo from its beginning, on a new log'],
    ['skip', 'Play the demo from just before the mayday, on a new log'],
  ] as const;
  for (const [control, summary] of controls) {
    app.post(`/api/demo/${control}`, { schema: { tags, summary } }, async (_request, reply) => {
      await found(context.demo, 'route without --demo')[control]();
      return reply.code(204).send();
    });
  }
}
