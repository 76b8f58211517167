import type { Audio } from '../../../signal/audio.js';
import { encodeWav } from '../../../signal/wav.js';
import type { Hints } from '../../recognizer.js';
import type { EngineOfType } from '../../settings.js';

export type WhisperSettings = EngineOfType<'openai' | 'whisper.cpp'>;
export type ResponseFormat = 'verbose_json' | 'json';

// Whisper reads only the last 224 tokens of a prompt.
const PROMPTED_UNITS = 20;

/** Completes a base address; one that already names the route is left alone. */
export function endpointOf({ type, url }: WhisperSettings): URL {
  const endpoint = new URL(url);
  const path = endpoint.pathname.replace(/\/+$/, '');
  if (type === 'whisper.cpp') endpoint.pathname = path || '/inference';
  else if (/\/(transcriptions|inference)$/.test(path)) endpoint.pathname = path;
  else endpoint.pathname = `${path || '/v1'}/audio/transcriptions`;
  return endpoint;
}

export function formOf(
  settings: WhisperSettings,
  format: ResponseFormat,
  audio: Audio,
  hints?: Hints,
): FormData {
  const fields = {
    ...(settings.type === 'openai' ? { model: settings.model } : { no_language_probabilities: 'true' }),
    language: 'en',
    temperature: '0',
    response_format: format,
    prompt: promptOf(hints),
  };
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  form.set('file', new Blob([encodeWav(audio)], { type: 'audio/wav' }), 'transmission.wav');
  return form;
}

/** Whisper may repeat its prompt over noise, so the prompt holds no status and no emergency word. */
function promptOf(hints?: Hints): string {
  const units = hints?.activeUnits.slice(0, PROMPTED_UNITS) ?? [];
  return `Fire department radio${units.length > 0 ? `: ${units.join(', ')}` : ''}.`;
}
