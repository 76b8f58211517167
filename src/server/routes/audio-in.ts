import { setImmediate as letOthersRun } from 'node:timers/promises';
import type { WebSocket } from 'ws';
import type { z } from 'zod';
import { onArrival } from '../../radio/arrival.js';
import { fromPcm16, SPEECH_RATE } from '../../signal/audio.js';
import { decodeAudioBytes } from '../../signal/decode.js';
import { Segmenter, type Segment } from '../../signal/segmenter.js';
import { LIMITS } from '../api/basics.js';
import {
  liveAudioMessage,
  liveAudioQuery,
  uploadQuery,
  uploadSchema,
  type LiveAudioMessage,
  type UploadReply,
} from '../api/radio.js';
import { CLOSE_CODES } from '../api/stream.js';
import { Refusal } from '../refusal.js';
import type { Station } from '../station/station.js';
import { keepWatch } from '../stream/keep-watch.js';
import type { App, Context } from './context.js';

/** Normal closure, and a close frame that gives no code. */
const GOODBYES = [1000, 1005];

/** Audio from files, gateways and microphones. Its rate is not limited: what cannot be heard at once waits on the disk. */
export function audioInRoutes(app: App, context: Context): void {
  const tags = ['Audio'];
  const config = { needs: 'dispatcher', rateLimit: false } as const;
  const checkRoomFor = (channel: string): void => {
    const { channels } = context.station;
    if (channels.has(channel) || channels.size < LIMITS.channels) return;
    throw new Refusal(409, `there are ${LIMITS.channels} channels already, which is the limit`);
  };

  // The format is told from the bytes, whatever the sender calls them.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
  app.post(
    '/api/audio',
    {
      config,
      bodyLimit: LIMITS.uploadBytes,
      schema: {
        tags,
        summary: 'Upload a recording as the body: WAV, MP3, M4A, FLAC or Ogg',
        querystring: uploadQuery,
        response: { 202: uploadSchema },
      },
    },
    async ({ body, query, headers }, reply) => {
      checkRoomFor(query.channel);
      if (!(body instanceof Buffer) || headers['content-type']?.startsWith('multipart/')) {
        throw new Refusal(400, 'send the file itself as the body, as with curl --data-binary @FILE');
      }
      return reply.code(202).send(await takeRecording(context.station, body, query));
    },
  );

  app.get(
    '/api/audio',
    {
      config,
      websocket: true,
      schema: { querystring: liveAudioQuery },
      preHandler: ({ query }, _reply, done) => done(void checkRoomFor(query.channel)),
    },
    (socket, request) => {
      keepWatch(socket, request, context.access);
      takeLiveAudio(context.station, socket, request.query);
    },
  );
}

async function takeRecording(
  station: Station,
  file: Buffer,
  query: z.output<typeof uploadQuery>,
): Promise<UploadReply> {
  // What there is of a truncated file is kept: a mayday may be in it.
  const { samples } = await decodeAudioBytes(file, 'the upload', {
    maxSeconds: LIMITS.uploadSeconds,
    onTruncated: () => undefined,
  });
  const segmenter = new Segmenter();
  const segments: Segment[] = [];
  for (let first = 0; first < samples.length; first += 5 * SPEECH_RATE) {
    segments.push(
      ...segmenter.push({
        samples: samples.subarray(first, first + 5 * SPEECH_RATE),
        sampleRate: SPEECH_RATE,
      }),
    );
    await letOthersRun();
  }
  segments.push(...segmenter.flush());

  const { channel, radio, emergency, time } = query;
  const nowMs = station.clock.now();
  const fileStartMs = Math.min(
    nowMs - 1000 * segmenter.seconds,
    time === undefined ? Infinity : Date.parse(time),
  );
  // A button press counts with no speech at all.
  const silentPress = { audio: undefined, startSeconds: 0, endSeconds: segmenter.seconds };
  const transmissions: string[] = [];
  for (const { audio, startSeconds, endSeconds } of segments.length === 0 && emergency
    ? [silentPress]
    : segments) {
    const [startMs, endMs] = [
      Math.round(fileStartMs + 1000 * startSeconds),
      Math.round(fileStartMs + 1000 * endSeconds),
    ];
    const id = station.receiver.take(onArrival({ channel, radio, emergency, audio, startMs, endMs }, nowMs));
    if (id !== null) transmissions.push(id);
    await letOthersRun();
  }
  station.receiver.confirmStored();
  return { transmissions };
}

function takeLiveAudio(
  { webFeeds }: Station,
  socket: WebSocket,
  query: z.output<typeof liveAudioQuery>,
): void {
  const feed = webFeeds.open(query.channel, !query.microphone);
  let { radio } = query;
  // A sender that relays a byte stream may split a sample between two frames.
  let oddByte: Buffer = Buffer.alloc(0);
  socket.on('message', (frame: Buffer, isBinary) => {
    if (isBinary) {
      const bytes = oddByte.length > 0 ? Buffer.concat([oddByte, frame]) : frame;
      oddByte = bytes.subarray(bytes.length & ~1);
      return feed.push({ audio: { samples: fromPcm16(bytes), sampleRate: query.rate }, radio });
    }
    const message = parseMessage(frame);
    if (!message)
      return socket.close(CLOSE_CODES.badMessage, 'a text frame is {"type":"key"} or {"type":"unkey"}');
    feed.unkey();
    radio = (message.type === 'key' && message.radio) || query.radio;
  });
  socket.on('close', (code) => webFeeds.close(feed, GOODBYES.includes(code)));
}

function parseMessage(frame: Buffer): LiveAudioMessage | undefined {
  try {
    return liveAudioMessage.parse(JSON.parse(frame.toString()));
  } catch {
    return undefined;
  }
}
