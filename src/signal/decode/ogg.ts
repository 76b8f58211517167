import { piecesOf, type ByteSource } from './byte-source.js';
import { CUT_IN_HEADER, type Container } from './container.js';

const MAX_PAGE_BYTES = 65_307;
const PAGE_HEADER_BYTES = 27;
const OPUS_CLOCK_HZ = 48_000;

export async function openOgg(source: ByteSource, start: number): Promise<Container> {
  const head = await source.read(start, 128);
  if (head.length < 128) throw new Error(CUT_IN_HEADER);
  const vorbis = head.indexOf('\x01vorbis', 0, 'latin1');
  const codec = head.includes('OpusHead') ? 'opus' : head.includes('\x7fFLAC') ? 'flac' : 'oga';
  if (codec === 'oga' && (vorbis < 0 || vorbis > 100)) {
    throw new Error('this Ogg file holds no Vorbis, Opus or FLAC audio');
  }
  const clockHz = { opus: OPUS_CLOCK_HZ, oga: head.readUInt32LE(Math.max(0, vorbis) + 12), flac: 0 }[codec];
  const tail = await source.read(Math.max(start, source.size - MAX_PAGE_BYTES), MAX_PAGE_BYTES);
  const ticks = endOfLastPage(tail);
  return {
    name: 'Ogg',
    codec,
    // A recording of a broadcast starts its clock at any value, so this can be far too long.
    statedSeconds: ticks && clockHz ? ticks / clockHz : undefined,
    pieces: piecesOf(source, start),
    isCutShort: () => ticks === undefined,
  };
}

/** The clock at the end of the last page, or undefined if that page is incomplete. */
function endOfLastPage(tail: Buffer): number | undefined {
  const page = tail.subarray(Math.max(0, tail.lastIndexOf('OggS\0')));
  if (page.length < PAGE_HEADER_BYTES) return undefined;
  const bodyStart = PAGE_HEADER_BYTES + page[26]!;
  const length = page.subarray(PAGE_HEADER_BYTES, bodyStart).reduce((sum, size) => sum + size, bodyStart);
  const endsStream = (page[5]! & 4) !== 0;
  const complete = endsStream ? length <= page.length : length === page.length;
  return complete ? Math.max(0, Number(page.readBigInt64LE(6))) : undefined;
}
