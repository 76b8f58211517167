import type { ByteSource } from './byte-source.js';
import { CUT_IN_HEADER, type Container, type Piece } from './container.js';

const STREAM_INFO_END = 42;
const MAX_METADATA_BLOCKS = 1000;
const MAX_FRAME_BYTES = 1024 * 1024;
const MAX_BAD_FRAMES = 200;
const PIECE_BYTES = 4096;
const CRC_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let sum = byte << 8;
  for (let bit = 0; bit < 8; bit++) sum = sum & 0x8000 ? (sum << 1) ^ 0x8005 : sum << 1;
  return sum & 0xffff;
});

export async function openFlac(source: ByteSource, start: number): Promise<Container> {
  const info = await source.read(start, STREAM_INFO_END);
  if (info.length < STREAM_INFO_END) throw new Error(CUT_IN_HEADER);
  const sampleRate = info.readUIntBE(18, 3) >> 4;
  const samples = info.readUIntBE(21, 5) % 2 ** 36;
  const statedSeconds = samples > 0 && sampleRate > 0 ? samples / sampleRate : undefined;
  const frameLimit = Math.min(MAX_FRAME_BYTES, info.readUIntBE(15, 3) || MAX_FRAME_BYTES / 8);
  let badFrames = 0;

  // The codec loses a frame whose header is split between two pieces, and everything after a damaged one.
  async function* wholeFrames(): AsyncGenerator<Piece> {
    const header = new Uint8Array(info);
    header[4] = 0x80; // No more metadata follows.
    yield header;
    let offset = await pastMetadata(source, start + 4);
    while (offset < source.size && badFrames < MAX_BAD_FRAMES) {
      const block = await source.read(offset, PIECE_BYTES + frameLimit + 4);
      const isLast = offset + block.length >= source.size;
      let end = 0;
      for (let length = -1; length !== 0 && end < PIECE_BYTES; end += length) {
        length = frameLength(block.subarray(end), isLast);
      }
      if (end > 0) yield new Uint8Array(block.subarray(0, end));
      else if (block.toString('latin1', 0, 3) === 'TAG') return;
      else {
        badFrames++;
        yield* ['restart' as const, header];
        do end++;
        while (end < block.length && !startsFrame(block, end));
      }
      offset += end;
    }
  }
  return {
    name: 'FLAC',
    codec: 'flac',
    statedSeconds,
    pieces: wholeFrames(),
    isCutShort: (decodedSeconds) => (statedSeconds ? decodedSeconds < statedSeconds - 0.001 : badFrames > 0),
  };
}

async function pastMetadata(source: ByteSource, offset: number): Promise<number> {
  for (let count = 0; count < MAX_METADATA_BLOCKS; count++) {
    const header = await source.read(offset, 4);
    if (header.length < 4) break;
    offset += 4 + header.readUIntBE(1, 3);
    if (header[0]! & 0x80) break;
  }
  return offset;
}

function startsFrame(bytes: Buffer, offset: number): boolean {
  return bytes[offset] === 0xff && (bytes[offset + 1]! & 0xfe) === 0xf8;
}

/** A frame does not state its length: it ends where its check sum holds and another begins. 0 if it is bad. */
function frameLength(bytes: Buffer, endsFile: boolean): number {
  if (!startsFrame(bytes, 0)) return 0;
  for (let end = 1, sum = 0; end <= bytes.length; end++) {
    sum = CRC_TABLE[(sum >> 8) ^ bytes[end - 1]!]! ^ ((sum << 8) & 0xffff);
    if (sum !== 0) continue;
    if (startsFrame(bytes, end) || (endsFile && /^(TAG)?$/.test(bytes.toString('latin1', end, end + 3))))
      return end;
  }
  return 0;
}
