import { z } from 'zod';
import { name, seq } from '../api/basics.js';
import { channelSchema, echoModeBody, queuedEchoSchema, type QueuedEcho } from '../api/radio.js';
import { found, Refusal } from '../refusal.js';
import type { App, Context } from './context.js';

/** Channels, and what goes on the air. These can stop a transmitter, so their rate is not limited. */
export function echoRoutes(app: App, context: Context): void {
  const tags = ['Radio'];
  const config = { rateLimit: false } as const;

  app.get(
    '/api/channels',
    {
      schema: {
        tags,
        summary: 'The channels',
        response: { 200: z.object({ channels: z.array(channelSchema) }) },
      },
    },
    () => ({ channels: context.station.describeChannels() }),
  );

  app.put(
    '/api/channels/:name/echo',
    {
      config,
      schema: {
        tags,
        summary: "Set a channel's echo mode",
        params: z.object({ name }),
        body: echoModeBody,
        response: { 200: channelSchema },
      },
    },
    ({ params, body: { echo }, user }) => {
      const { station } = context;
      const channel = found(
        station.describeChannels().find(({ name }) => name === params.name),
        'channel',
      );
      if (channel.echo === echo) return channel;
      station.log.writer.together(() => {
        station.channels.setMode(channel.name, echo);
        const summary = `Echo mode changed from ${channel.echo} to ${echo}`;
        station.desk.note({ channel: channel.name, kind: 'set-echo-mode', by: user.name, summary });
      });
      return { ...channel, echo };
    },
  );

  app.get(
    '/api/echoes',
    {
      schema: {
        tags,
        summary: 'The echo queue',
        response: { 200: z.object({ echoes: z.array(queuedEchoSchema) }) },
      },
    },
    (): { echoes: QueuedEcho[] } => ({ echoes: context.station.echoes.items() }),
  );

  const decisions = [
    ['confirm', 'Send a proposed echo on the air', 'Echo confirmed'],
    ['discard', 'Drop an echo, even one that is on the air', 'Echo discarded'],
  ] as const;
  for (const [decision, summary, done] of decisions) {
    app.post(
      `/api/echoes/:seq/${decision}`,
      { config, schema: { tags, summary, params: z.object({ seq }) } },
      ({ params, user }, reply) => {
        const { echoes, desk } = context.station;
        const echo = echoes.items().find((item) => item.seq === params.seq);
        if (!echo || !echoes[decision](echo.seq)) throw new Refusal(409, 'that echo is no longer waiting');
        desk.note({
          channel: echo.channel,
          kind: `${decision}-echo`,
          by: user.name,
          summary: `${done}: ${echo.text}`,
        });
        return reply.code(204).send();
      },
    );
  }
}
