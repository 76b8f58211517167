import { open, stat } from 'node:fs/promises';
import { describeError, InputError } from '../common/input-error.js';
import { joinSamples, SPEECH_RATE, type Audio } from './audio.js';
import { bytesSource, fileSource } from './decode/byte-source.js';
import { decodeSource, type DecodeOptions } from './decode/decode-source.js';

export type { DecodeOptions };

/** Audio that is held whole takes 230 MB an hour. */
const MAX_WHOLE_SECONDS = 3600;

/** Names that mark a file in a folder as audio. The format itself is told from the content. */
export const AUDIO_FILE_NAME = /\.(wav|wave|mp3|m4a|mp4|aac|flac|ogg|oga|opus)$/i;

/**
 * Streams a WAV, MP3, M4A, FLAC or Ogg file as mono pieces at `SPEECH_RATE`. Every fault is an `InputError`;
 * for a truncated file it comes after the audio that was there.
 */
export async function* decodeAudioFile(path: string, options: DecodeOptions = {}): AsyncGenerator<Audio> {
  const refuse = (error: unknown): never => {
    throw new InputError(path, describeError(error));
  };
  const stats = await stat(path).catch(refuse);
  if (!stats.isFile()) throw new InputError(path, 'this is not a regular file');
  const file = await open(path).catch(refuse);
  try {
    yield* decodeSource(fileSource(file, stats.size), path, options);
  } finally {
    await file.close();
  }
}

/** A whole file at `SPEECH_RATE`, of an hour at most unless `maxSeconds` says otherwise. */
export function readAudioFile(path: string, options: DecodeOptions = {}): Promise<Audio> {
  return gather(decodeAudioFile(path, { maxSeconds: MAX_WHOLE_SECONDS, ...options }));
}

/** The same for a file that is in memory; `name` is for messages. */
export function decodeAudioBytes(
  bytes: Uint8Array,
  name: string,
  options: DecodeOptions = {},
): Promise<Audio> {
  return gather(decodeSource(bytesSource(bytes), name, { maxSeconds: MAX_WHOLE_SECONDS, ...options }));
}

async function gather(pieces: AsyncIterable<Audio>): Promise<Audio> {
  const parts: Float32Array[] = [];
  for await (const { samples } of pieces) parts.push(samples);
  return { samples: joinSamples(parts), sampleRate: SPEECH_RATE };
}
