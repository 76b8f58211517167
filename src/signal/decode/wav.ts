import { piecesOf, type ByteSource } from './byte-source.js';
import { CUT_IN_HEADER, type Container } from './container.js';

const MAX_CHUNKS = 1000;
const MAX_CHANNELS = 64;
const EXTENSIBLE = 0xfffe;
const PLAIN_FORMATS = [1, 3, 6, 7]; // PCM, float, A-law, mu-law
const ADPCM_FORMATS = [2, 0x11];
/** A program that writes to a pipe, or has not closed its file, states no length or about 2 or 4 GiB. */
const PLACEHOLDER_BYTES = 0x7fff0000;

export async function openWav(source: ByteSource, start: number): Promise<Container> {
  let format: Buffer | undefined;
  let offset = start + 12;
  for (let count = 0; count < MAX_CHUNKS; count++) {
    const header = await source.read(offset, 8);
    if (header.length < 8) throw new Error(CUT_IN_HEADER);
    const id = header.toString('latin1', 0, 4);
    const size = header.readUInt32LE(4);
    offset += 8;
    if (id === 'data' && format) return containerOf(source, checked(format), offset, size);
    if (id === 'fmt ') format = await source.read(offset, Math.min(size, 1024));
    // Chunks are padded to an even length, by most writers.
    const padded = size % 2 === 1 && (await source.read(offset + size, 1))[0] === 0;
    offset += size + (padded ? 1 : 0);
  }
  throw new Error('the WAV header is damaged');
}

function checked(format: Buffer): Buffer {
  if (format.length < 16) throw new Error('the WAV header is damaged');
  const tag = format.readUInt16LE(format.readUInt16LE(0) === EXTENSIBLE && format.length >= 40 ? 24 : 0);
  const channels = format.readUInt16LE(2);
  const blockBytes = format.readUInt16LE(12);
  const plain = PLAIN_FORMATS.includes(tag);
  if (!plain && !ADPCM_FORMATS.includes(tag)) {
    throw new Error(`WAV encoding 0x${tag.toString(16)} is not supported; save it as PCM`);
  }
  const fits = plain ? blockBytes === (channels * format.readUInt16LE(14)) / 8 : blockBytes > 7 * channels;
  if (channels === 0 || channels > MAX_CHANNELS || blockBytes === 0 || !fits) {
    throw new Error('the WAV header is damaged');
  }
  return format;
}

function containerOf(source: ByteSource, format: Buffer, dataStart: number, statedBytes: number): Container {
  const present = source.size - dataStart;
  const unknown = statedBytes === 0 || (statedBytes >= PLACEHOLDER_BYTES && statedBytes > present);
  const dataBytes = unknown ? present : statedBytes;
  const bytesPerSecond = format.readUInt32LE(8);

  async function* pieces(): AsyncGenerator<Uint8Array> {
    // The codec gets a bare header, with no length and none of the chunks that recorders add.
    const header = Buffer.from('RIFF\0\0\0\0WAVEfmt \0\0\0\0', 'latin1');
    header.writeUInt32LE(format.length, 16);
    yield Buffer.concat([header, format, Buffer.from('data\0\0\0\0', 'latin1')]);
    yield* piecesOf(source, dataStart, dataStart + dataBytes, 64 * 1024);
  }
  return {
    name: 'WAV',
    codec: 'wav',
    statedSeconds: bytesPerSecond > 0 ? dataBytes / bytesPerSecond : undefined,
    pieces: pieces(),
    isCutShort: () => dataBytes > present,
  };
}
