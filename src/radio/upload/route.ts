import type { IncomingMessage } from 'node:http';
import type { FastifyPluginCallback } from 'fastify';
import { describeError } from '../../common/input-error.js';
import { parseForm, type Form } from './form.js';
import { createUploadReceiver, type Reply, type UploadOptions } from './receive.js';

export { acceptsUploads } from './receive.js';

/** The double slash is what uploaders make of a server address that ends in a slash. */
export const UPLOAD_PATHS = ['/api/call-upload', '//api/call-upload', '/api/trunk-recorder-call-upload'];

const MEBIBYTE = 1024 * 1024;
const MAX_UPLOAD_BYTES = 32 * MEBIBYTE;
/** trunk-recorder sends its key after the audio, so bodies must be held before their sender is known. */
const MAX_HELD_BYTES = 256 * MEBIBYTE;
const MAX_UPLOAD_MS = 120_000;
const TOO_LARGE: Reply = [413, `The call is larger than the limit of ${MAX_UPLOAD_BYTES / MEBIBYTE} MiB.`];

/** The Rdio Scanner call upload, as trunk-recorder and SDRTrunk send it. */
export const callUpload: FastifyPluginCallback<UploadOptions> = (app, options, done) => {
  const receive = createUploadReceiver(options);
  let heldBytes = 0;

  async function answer(request: IncomingMessage, contentType: string): Promise<Reply> {
    if (request.method !== 'POST') return [405, 'Unsupported method'];
    if (Number(request.headers['content-length']) > MAX_UPLOAD_BYTES) return TOO_LARGE;
    const tooSlow = setTimeout(() => request.destroy(), MAX_UPLOAD_MS);
    let size = 0;
    try {
      const chunks: Buffer[] = [];
      for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        chunks.push(chunk);
        size += chunk.length;
        heldBytes += chunk.length;
        if (size > MAX_UPLOAD_BYTES) return TOO_LARGE;
        if (heldBytes > MAX_HELD_BYTES) return [503, 'Too many calls are being uploaded at once.'];
      }
      clearTimeout(tooSlow);
      if (!/^[\w.+-]+\/[\w.+-]+\s*(;|$)/.test(contentType)) return [400, 'Invalid content-type'];
      if (!/^multipart\//i.test(contentType)) return [400, 'Not a multipart content'];
      return await parseForm(Buffer.concat(chunks.splice(0)), contentType).then(
        (form: Form) => receive(form),
        (error): Reply => [417, `multipart: ${describeError(error)}`],
      );
    } catch (error) {
      return [417, `ioread: ${describeError(error)}`];
    } finally {
      clearTimeout(tooSlow);
      heldBytes -= size;
    }
  }

  // Answered ahead of Fastify's own body handling, whose JSON errors these senders would not understand.
  app.addHook('preParsing', async (request, reply) => {
    const [status, text] = await answer(request.raw, request.headers['content-type'] ?? '');
    const isConnectionTest = text.endsWith('no talkgroup');
    if (status !== 200 && !isConnectionTest) request.log.warn({ status, text }, 'call upload refused');
    if (!request.raw.readableEnded) void reply.header('connection', 'close');
    return reply.code(status).type('text/plain; charset=utf-8').send(`${text}\n`);
  });
  for (const url of UPLOAD_PATHS) app.all(url, { schema: { hide: true } }, () => undefined);
  done();
};
