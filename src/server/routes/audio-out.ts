import type { FastifyReply } from 'fastify';
import { z } from 'zod';
import type { Audio } from '../../signal/audio.js';
import { encodeWav } from '../../signal/wav.js';
import { idParams, seq } from '../api/basics.js';
import { found } from '../refusal.js';
import type { App, Context } from './context.js';

/** What was said and what the assistant says, as WAV files. */
export function audioOutRoutes(app: App, context: Context): void {
  const tags = ['Audio'];

  app.get(
    '/api/transmissions/:id/audio',
    // Judging a possible mayday starts with its clip.
    { config: { rateLimit: false }, schema: { tags, summary: "A transmission's sound", params: idParams } },
    ({ params }, reply) => sendWav(reply, found(context.station.log.audioOf(params.id), 'clip')),
  );

  app.get(
    '/api/echoes/:seq/audio',
    { schema: { tags, summary: "An echo event's sound", params: z.object({ seq }) } },
    async ({ params }, reply) => {
      const { station } = context;
      const [event] = station.log.events({ after: params.seq - 1, before: params.seq + 1, limit: 1 });
      return sendWav(reply, await station.render(found(event?.type === 'echo' ? event : undefined, 'echo')));
    },
  );
}

/** Tablets play nothing from a server that cannot send a range of bytes. */
function sendWav(reply: FastifyReply, audio: Audio): FastifyReply {
  const wav = encodeWav(audio);
  reply.type('audio/wav').header('accept-ranges', 'bytes');
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(reply.request.headers.range ?? '') ?? [];
  const [first, last] = [Number(from), Math.min(wav.length - 1, to ? Number(to) : Infinity)];
  if (!(first <= last)) return reply.send(wav);
  reply.code(206).header('content-range', `bytes ${first}-${last}/${wav.length}`);
  return reply.send(wav.subarray(first, last + 1));
}
