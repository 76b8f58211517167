import type { ByteSource } from './byte-source.js';
import { CUT_IN_HEADER, type Container, type Piece } from './container.js';

const HEAD_BYTES = 128;
const PAGE_HEADER_BYTES = 27;
const MAX_PAGE_BYTES = 65_307;
const BEGINS_STREAM = 2;
const ENDS_STREAM = 4;
const SIGNATURES = [
  ['\x01vorbis', 'oga'],
  ['OpusHead', 'opus'],
  ['\x7fFLAC', 'flac'],
] as const;

export async function openOgg(source: ByteSource, start: number): Promise<Container> {
  const head = (await source.read(start, HEAD_BYTES)).toString('latin1');
  if (head.length < HEAD_BYTES) throw new Error(CUT_IN_HEADER);
  const codec = SIGNATURES.find(([signature]) => head.includes(signature))?.[1];
  if (!codec) throw new Error('this Ogg file holds no Vorbis, Opus or FLAC audio');
  let endsInPage = false;

  async function* pages(): AsyncGenerator<Piece> {
    let flags = BEGINS_STREAM;
    for (let offset = start; offset < source.size;) {
      const block = await source.read(offset, MAX_PAGE_BYTES);
      const length = pageLength(block);
      if (length > block.length) {
        // Whatever follows the end of a stream is a tag.
        endsInPage = (flags & ENDS_STREAM) === 0;
        const next = block.indexOf('OggS\0', 1);
        offset += next > 0 ? next : Math.max(PAGE_HEADER_BYTES, block.length - PAGE_HEADER_BYTES);
        continue;
      }
      // A recording of a broadcast is a chain of streams, each with its own headers.
      if (block[5]! & ~flags & BEGINS_STREAM) yield 'restart';
      flags = block[5]!;
      endsInPage = false;
      yield new Uint8Array(block.subarray(0, length));
      offset += length;
    }
  }
  return { name: 'Ogg', codec, pieces: pages(), isCutShort: () => endsInPage };
}

function pageLength(bytes: Buffer): number {
  if (bytes.length < PAGE_HEADER_BYTES || bytes.toString('latin1', 0, 5) !== 'OggS\0') return Infinity;
  const bodyStart = PAGE_HEADER_BYTES + bytes[26]!;
  return bytes.subarray(PAGE_HEADER_BYTES, bodyStart).reduce((length, size) => length + size, bodyStart);
}
