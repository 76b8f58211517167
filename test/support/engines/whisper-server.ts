import { createServer, type ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { WORDS_BY_LENGTH } from './clips.js';
import { listen } from './harness.js';

export interface WhisperRequest {
  path: string;
  authorization?: string;
  fields: Record<string, string>;
  wav: Buffer;
}

export function sendJson(response: ServerResponse, status: number, body: unknown) {
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
}

export function transcribe({ fields, wav }: WhisperRequest, response: ServerResponse) {
  const text = ` ${WORDS_BY_LENGTH.get((wav.length - 44) / 2) ?? '[BLANK_AUDIO]'}\n`;
  const segments = [{ id: 0, text, avg_logprob: -0.1, no_speech_prob: 0.02 }];
  sendJson(response, 200, fields.response_format === 'verbose_json' ? { text, segments } : { text });
}

/** Stands in for a transcription server. A test changes `answer` to make it misbehave. */
export async function startWhisperServer(route = '/v1/audio/transcriptions') {
  const standIn = { url: '', requests: [] as WhisperRequest[], answer: transcribe };
  const server = createServer(async (incoming, response) => {
    const body = await buffer(incoming).catch(() => null);
    if (!body) return;
    if (incoming.url !== route) return void response.writeHead(404).end(`File Not Found (${incoming.url})`);
    const headers = { 'content-type': incoming.headers['content-type']! };
    const { file, ...fields } = Object.fromEntries(await new Response(body, { headers }).formData());
    const wav = Buffer.from(await (file as Blob).arrayBuffer());
    const request = {
      path: route,
      authorization: incoming.headers.authorization,
      fields,
      wav,
    } as WhisperRequest;
    standIn.requests.push(request);
    standIn.answer(request, response);
  });
  standIn.url = `http://127.0.0.1:${await listen(server)}`;
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);
  return Object.assign(standIn, { stop });
}
