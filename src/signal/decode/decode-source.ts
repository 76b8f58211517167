import { setImmediate } from 'node:timers/promises';
import decode, { type AudioData } from 'audio-decode';
import { describeError, InputError } from '../../common/input-error.js';
import { SPEECH_RATE, type Audio } from '../audio.js';
import { RateFollower } from '../resample.js';
import type { ByteSource } from './byte-source.js';
import { CUT_IN_HEADER, type Container } from './container.js';
import { createMixdown } from './mixdown.js';
import { openContainer } from './open-container.js';

const MAX_BYTES = 4 * 1024 ** 3;
const MAX_SECONDS = 24 * 3600;
const MAX_RESTARTS = 1000;
const MIN_RATE_HZ = 4000;
const MAX_RATE_HZ = 384_000;

export interface DecodeOptions {
  /** Longer audio is refused. The default is 24 hours. */
  maxSeconds?: number;
  /** Told that the file broke off after some audio. Without it, the error is thrown after that audio. */
  onTruncated?: (error: InputError) => void;
  /** Told the share of the file that has been read, from 0 to 1. */
  onProgress?: (share: number) => void;
}

export async function* decodeSource(
  source: ByteSource,
  name: string,
  { maxSeconds = MAX_SECONDS, onTruncated, onProgress }: DecodeOptions,
): AsyncGenerator<Audio> {
  if (source.size > MAX_BYTES) throw new InputError(name, 'larger than the limit of 4 GiB');
  const container = await openContainer(source).catch((error: unknown) => {
    throw new InputError(name, describeError(error));
  });
  const tooLong = (): InputError => new InputError(name, `longer than the limit of ${spell(maxSeconds)}`);
  if ((container.statedSeconds ?? 0) > maxSeconds && !container.isCutShort(Infinity)) throw tooLong();

  const mixdown = createMixdown();
  const converter = new RateFollower(SPEECH_RATE);
  let seconds = 0;
  let damaged = false;
  try {
    const onBytes = (bytes: number): void => onProgress?.(Math.min(1, bytes / source.size));
    for await (const { channelData, sampleRate } of decodePieces(container, onBytes)) {
      if (channelData.length === 0) continue;
      if (!(sampleRate >= MIN_RATE_HZ && sampleRate <= MAX_RATE_HZ)) {
        throw new InputError(name, `a rate of ${sampleRate} Hz is outside ${MIN_RATE_HZ} to ${MAX_RATE_HZ}`);
      }
      seconds += channelData[0]!.length / sampleRate;
      if (seconds > maxSeconds) throw tooLong();
      yield {
        samples: converter.push({ samples: mixdown(channelData), sampleRate }),
        sampleRate: SPEECH_RATE,
      };
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    damaged = true;
  }
  const cutShort = container.isCutShort(seconds);
  if (seconds === 0) {
    const cause = damaged ? `the ${container.name} audio cannot be decoded` : 'the file holds no audio';
    throw new InputError(name, cutShort ? CUT_IN_HEADER : cause);
  }
  yield { samples: converter.flush(), sampleRate: SPEECH_RATE };
  if (!damaged && !cutShort) return;
  const cause = `the file is truncated or damaged; only ${seconds.toFixed(1)} s of its audio could be read`;
  const error = new InputError(name, cause);
  if (!onTruncated) throw error;
  onTruncated(error);
}

async function* decodePieces(
  container: Container,
  onBytes: (bytes: number) => void,
): AsyncGenerator<AudioData> {
  let codec = await decode[container.codec]();
  try {
    let bytes = 0;
    let restarts = 0;
    for await (const piece of container.pieces) {
      if (piece === 'restart') {
        if (++restarts > MAX_RESTARTS) throw new Error('too many streams');
        yield await codec();
        codec = await decode[container.codec]();
      } else {
        onBytes((bytes += piece.length));
        yield await codec(piece);
      }
      // Bytes that are already in memory would otherwise hold up every timer and alarm until the end.
      await setImmediate();
    }
    yield await codec();
  } finally {
    codec.free();
  }
}

function spell(seconds: number): string {
  if (seconds > 3600) return `${seconds / 3600} hours`;
  return seconds > 60 ? `${seconds / 60} minutes` : `${seconds} s`;
}
