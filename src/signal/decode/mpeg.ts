import type { ByteSource } from './byte-source.js';
import type { Container, Piece } from './container.js';

const BLOCK_BYTES = 32 * 1024;
const HEADER_BYTES = 6;
/** So many frames in a row do not happen by chance in a file of another kind. */
const FRAMES_TO_BE_SURE = 4;

const RATES_HZ = [44_100, 48_000, 32_000];
const LAYER_3_KBPS = [0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320];
const LAYER_2_KBPS = [0, 32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384];
const LOW_RATE_KBPS = [0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160];

interface Frame {
  codec: 'mp3' | 'aac';
  bytes: number;
  seconds?: number;
  sampleRate?: number;
}

/** MP3 or bare AAC: a run of frames with no header before them. Undefined if the file is neither. */
export async function openMpeg(source: ByteSource, start: number): Promise<Container | undefined> {
  const head = await source.read(start, BLOCK_BYTES);
  const first = head.findIndex((_, offset) => startsRun(head, offset, FRAMES_TO_BE_SURE, offset === 0));
  if (first < 0) return undefined;
  const { codec, bytes, seconds, sampleRate } = frameAt(head, first)!;
  const statedFrames = framesInSummary(head.subarray(first, first + bytes));
  let frames = 0;
  let endsInFrame = false;

  // Only whole frames reach the codec, which would print its own complaints about tags and damage.
  async function* pieces(): AsyncGenerator<Piece> {
    let inStep = true;
    let rateHz = sampleRate;
    for (let blockStart = start + first; blockStart < source.size;) {
      const block = await source.read(blockStart, 2 * BLOCK_BYTES);
      const whole: Buffer[] = [];
      let offset = 0;
      while (offset < Math.min(BLOCK_BYTES, block.length)) {
        const frame = frameAt(block, offset);
        const wasInStep: boolean = inStep;
        inStep = frame?.codec === codec && (inStep || startsRun(block, offset, 3, true));
        if (inStep && frame!.sampleRate !== rateHz) {
          // Two files were joined; the codec would report one rate for both.
          if (offset > 0) break;
          rateHz = frame!.sampleRate;
          yield 'restart';
        }
        const end = offset + (inStep ? frame!.bytes : 1);
        if (end > block.length) endsInFrame = wasInStep;
        else if (inStep) whole.push(block.subarray(offset, end));
        offset = end;
      }
      frames += whole.length;
      if (whole.length > 0) yield new Uint8Array(Buffer.concat(whole));
      blockStart += offset || BLOCK_BYTES;
    }
  }
  return {
    name: codec.toUpperCase(),
    codec,
    statedSeconds: statedFrames && seconds ? statedFrames * seconds : undefined,
    pieces: pieces(),
    isCutShort: () => endsInFrame || frames < (statedFrames ?? 0) - 1,
  };
}

function startsRun(bytes: Buffer, offset: number, length: number, mayEndEarly: boolean): boolean {
  const codec = frameAt(bytes, offset)?.codec;
  for (let count = 0; codec && count < length; count++) {
    if (offset + HEADER_BYTES > bytes.length) return mayEndEarly && count > 1;
    const frame = frameAt(bytes, offset);
    if (frame?.codec !== codec) return false;
    offset += frame.bytes;
  }
  return codec !== undefined;
}

function frameAt(bytes: Buffer, offset: number): Frame | undefined {
  if (bytes[offset] !== 0xff || offset + HEADER_BYTES > bytes.length) return undefined;
  const kind = bytes[offset + 1]!;
  if ((kind & 0xf6) === 0xf0) {
    const length = (bytes.readUIntBE(offset + 3, 3) >> 5) & 0x1fff;
    return length > 7 ? { codec: 'aac', bytes: length } : undefined;
  }
  const version = (kind >> 3) & 3;
  const layer = 4 - ((kind >> 1) & 3);
  if (kind < 0xe0 || version === 1 || (layer !== 2 && layer !== 3)) return undefined;
  const rates = bytes[offset + 2]!;
  const fullRate = version === 3;
  const kbps = (fullRate ? (layer === 3 ? LAYER_3_KBPS : LAYER_2_KBPS) : LOW_RATE_KBPS)[rates >> 4];
  const baseHz = RATES_HZ[(rates >> 2) & 3];
  if (!kbps || !baseHz) return undefined;
  const sampleRate = baseHz / (fullRate ? 1 : version === 2 ? 2 : 4);
  const samples = fullRate || layer === 2 ? 1152 : 576;
  const length = Math.floor((125 * kbps * samples) / sampleRate) + ((rates >> 1) & 1);
  return { codec: 'mp3', bytes: length, seconds: samples / sampleRate, sampleRate };
}

/** Most encoders put a count of the frames in the first one. */
function framesInSummary(frame: Buffer): number | undefined {
  const tag = frame.toString('latin1', 0, 44).search(/Xing|Info/);
  if (tag < 0 || tag + 12 > frame.length || (frame[tag + 7]! & 1) === 0) return undefined;
  return frame.readUInt32BE(tag + 8);
}
