import { InputError } from '../../common/input-error.js';
import { decodeAudioFile, type DecodeOptions } from '../../signal/decode.js';
import type { Call } from '../call.js';
import { cutCall } from '../cut-call.js';
import type { Directory } from '../directory/directory.js';
import type { RecordedTransmission } from '../source.js';
import type { Recording } from './recording.js';

export interface ReadOptions extends DecodeOptions {
  /** The start and the channel of a recording that does not state its own. */
  startMs: number;
  channel: string;
}

/** Streams a recording's transmissions, at their true times and with their radios. */
export function transmissionsOf(
  { path, hasAudio, call }: Recording,
  directory: Directory,
  { startMs, channel, ...decoding }: ReadOptions,
): AsyncGenerator<RecordedTransmission> {
  if (!hasAudio && !call?.encrypted && !call?.emergency)
    throw new InputError(path, 'the audio of this call is missing');
  const plain: Call = { turns: [{ offsetSeconds: 0, startMs }] };
  const pieces = hasAudio ? decodeAudioFile(path, decoding) : [];
  return cutCall(call ?? plain, pieces, { directory, channel, isPlain: !call });
}
