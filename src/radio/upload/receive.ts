import { createHash, timingSafeEqual } from 'node:crypto';
import { describeError, InputError } from '../../common/input-error.js';
import { decodeAudioBytes } from '../../signal/decode.js';
import { onArrival } from '../arrival.js';
import type { Call } from '../call.js';
import { cutCall } from '../cut-call.js';
import type { Directory } from '../directory/directory.js';
import { callOfSidecar } from '../recordings/trunk-recorder.js';
import type { RadioConfig } from '../settings.js';
import type { RadioSink } from '../source.js';
import { callOfForm, hasTalkgroup } from './call-of-form.js';
import type { Form } from './form.js';

export interface UploadOptions {
  config: RadioConfig;
  directory: Directory;
  sink: RadioSink;
}

/** SDRTrunk acts on the exact words, so these are Rdio Scanner's. */
export type Reply = [status: number, text: string];

const MAX_CALL_SECONDS = 1800;
const WAV_HEADER_BYTES = 44;
/** One bad file is its sender's problem. A run of them means that we are not hearing that sender. */
const UNREADABLE_RUN = 5;
const PART = 'call upload';

function keysOf({ uploadKey }: RadioConfig): string[] {
  return [process.env.READBACK_UPLOAD_KEY?.trim(), uploadKey].filter((key): key is string => !!key);
}

export function acceptsUploads(config: RadioConfig): boolean {
  return keysOf(config).length > 0;
}

function digestOf(key: string): Buffer {
  return createHash('sha256').update(key).digest();
}

function incomplete(reason: string): Reply {
  return [417, `Incomplete call data: ${reason}`];
}

/** Returns a function that answers an upload once its audio is stored, and before it is transcribed. */
export function createUploadReceiver({
  config,
  directory,
  sink,
}: UploadOptions): (form: Form) => Promise<Reply> {
  const keys = keysOf(config).map(digestOf);
  let unreadable = 0;
  // Calls are decoded one at a time, which bounds the memory that a burst of them takes.
  let decoding: Promise<unknown> = Promise.resolve();

  async function store(call: Call, bytes: Buffer): Promise<void> {
    const options = { maxSeconds: MAX_CALL_SECONDS, onTruncated: () => undefined };
    const decoded = decoding.then(() =>
      call.encrypted ? undefined : decodeAudioBytes(bytes, 'audio', options),
    );
    decoding = decoded.then(
      () => undefined,
      () => undefined,
    );
    const audio = await decoded;
    const failures: unknown[] = [];
    for await (const transmission of cutCall(call, audio ? [audio] : [], { directory, channel: 'upload' })) {
      // With the disk full, a mayday later in the call must still get its turn.
      await sink.recorded(onArrival(transmission)).catch((error) => failures.push(error));
    }
    if (failures.length > 0) throw new Error(describeError(failures[0]));
  }

  return async ({ fields, audio }) => {
    const offered = digestOf(fields.get('key') ?? '');
    if (keys.length === 0) return [401, 'Invalid API key: uploads are off until READBACK_UPLOAD_KEY is set.'];
    if (!keys.some((key) => timingSafeEqual(key, offered))) return [401, 'Invalid API key.'];

    const meta = fields.get('meta');
    // This very answer is how SDRTrunk's connection test passes.
    if (fields.has('test') || (meta === undefined && !hasTalkgroup(fields)))
      return incomplete('no talkgroup');
    let call: Call | undefined;
    try {
      call = meta === undefined ? callOfForm(fields) : callOfSidecar(meta, 'meta');
    } catch {
      return [417, 'Invalid call data'];
    }
    if (!call?.encrypted && (audio?.length ?? 0) <= WAV_HEADER_BYTES) return incomplete('no audio');
    if (!call) return incomplete('no datetime');

    try {
      await store(call, audio ?? Buffer.alloc(0));
    } catch (error) {
      if (!(error instanceof InputError))
        return [503, `The call could not be stored: ${describeError(error)}`];
      if (++unreadable === UNREADABLE_RUN) sink.health(PART, `calls cannot be read (${error.message})`);
      return [417, `Invalid call data: ${error.message}`];
    }
    if (unreadable >= UNREADABLE_RUN) sink.health(PART, null);
    unreadable = 0;
    return [200, 'Call imported successfully.'];
  };
}
