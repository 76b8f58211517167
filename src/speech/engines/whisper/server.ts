import type { Audio } from '../../../signal/audio.js';
import type { Hints } from '../../recognizer.js';
import type { Engine } from '../engine.js';
import { explainFault, withoutSecret } from '../explain-fault.js';
import { MAX_REPLY_BYTES } from '../replies.js';
import { Turns } from '../turns.js';
import { endpointOf, formOf, type ResponseFormat, type WhisperSettings } from './request.js';
import { recognitionOf } from './transcript.js';

const SERVERS = {
  openai: { name: 'the transcription server', requestsAtOnce: 4 },
  'whisper.cpp': { name: 'whisper.cpp', requestsAtOnce: 1 },
};

const KEY_ADVICE = 'check speech.engine.apiKey or READBACK_ENGINE_KEY';
const ADVICE: Record<number, string> = {
  401: KEY_ADVICE,
  403: KEY_ADVICE,
  404: 'check the route in speech.engine.url, and that the model is installed',
};

/** An OpenAI-compatible or whisper.cpp server. */
export function openWhisperServer(settings: WhisperSettings): Engine {
  const { name, requestsAtOnce } = SERVERS[settings.type];
  const turns = new Turns(requestsAtOnce);
  const endpoint = endpointOf(settings);
  const key = settings.apiKey ?? process.env.READBACK_ENGINE_KEY;
  let format: ResponseFormat = 'verbose_json';

  async function post(audio: Audio, hints: Hints | undefined, signal: AbortSignal): Promise<string> {
    const asked = format;
    const response = await fetch(endpoint, {
      method: 'POST',
      headers: key ? { authorization: `Bearer ${key}` } : {},
      body: formOf(settings, asked, audio, hints),
      // Audio goes to the configured address and nowhere else.
      redirect: 'manual',
      signal,
    });
    const body = await readLimited(response);
    if (response.ok) return body;
    // Models other than Whisper have no verbose form.
    if (asked !== 'json' && [400, 422].includes(response.status) && body.includes('response_format')) {
      format = 'json';
      return post(audio, hints, signal);
    }
    const advice = ADVICE[response.status];
    throw new Error(`HTTP ${response.status}${advice ? ` (${advice})` : ''} ${withoutSecret(body, key)}`);
  }

  return {
    name: `${name} at ${endpoint.host}`,
    recognize: (audio, { hints, urgent = false }, signal) =>
      turns
        .take(urgent, signal, async () => recognitionOf(await post(audio, hints, signal)))
        .catch((error) => Promise.reject(new Error(withoutSecret(explainFault(error), key)))),
    close: () => Promise.resolve(),
  };
}

async function readLimited(response: Response): Promise<string> {
  const chunks: Uint8Array[] = [];
  let length = 0;
  for await (const chunk of (response.body ?? []) as AsyncIterable<Uint8Array>) {
    length += chunk.byteLength;
    if (length > MAX_REPLY_BYTES) throw new Error('its answer is larger than the limit of 1 MiB');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}
