import { piecesOf, type ByteSource } from './byte-source.js';
import type { Container } from './container.js';

const MAX_INDEX_BYTES = 64 * 1024 * 1024;
const MAX_BOXES = 200_000;
const MAX_FRAMES = 10_000_000;
const MAX_DEPTH = 8;
const DAMAGED = 'the M4A index is damaged';
const PARENTS = new Set(['moov', 'moof', 'trak', 'traf', 'mdia', 'minf', 'stbl', 'edts']);
const TABLE_ROW_BYTES = new Map(Object.entries({ stco: 4, co64: 8, stsc: 12, stts: 8, elst: 12 }));

export async function openMp4(source: ByteSource): Promise<Container> {
  let index: Buffer | undefined;
  let audioCameFirst = false;
  let offset = 0;
  for (let count = 0; offset + 8 <= source.size && count < MAX_BOXES; count++) {
    const header = await source.read(offset, 16);
    const type = header.toString('latin1', 4, 8);
    const size = sizeOfBox(header) || source.size - offset;
    // Some recorders add bytes of their own after the last box.
    if (size < 8 || !/^[\w ]{4}$/.test(type)) break;
    if (type === 'mdat' && !index) audioCameFirst = true;
    if ((type === 'moov' || type === 'moof') && offset + size <= source.size) {
      if (size > MAX_INDEX_BYTES) throw new Error('the M4A index is larger than the limit of 64 MiB');
      const box = await source.read(offset, size);
      visitBoxes(box, checkTable);
      if (type === 'moov') index ??= Buffer.from(box);
    }
    offset += size;
  }
  if (!index) throw new Error('the file is truncated: its M4A index is missing, so none of it can be played');
  return {
    name: 'M4A',
    codec: 'm4a',
    statedSeconds: secondsIn(index),
    pieces: audioCameFirst ? withIndexFirst(source, index) : piecesOf(source, 0),
    isCutShort: () => offset > source.size,
  };
}

/** The codec would hold all of the audio until it met the index, so it gets a copy of the index first. */
async function* withIndexFirst(source: ByteSource, index: Buffer): AsyncGenerator<Uint8Array> {
  index.writeUInt32BE(index.readUInt32BE(0) || index.length);
  visitBoxes(index, (type, body) => {
    if (type !== 'stco' && type !== 'co64') return;
    const rowBytes = TABLE_ROW_BYTES.get(type)!;
    const width = Math.min(rowBytes, 6);
    for (let row = 1; row <= body.readUInt32BE(4); row++) {
      const at = 8 + row * rowBytes - width;
      body.writeUIntBE(body.readUIntBE(at, width) + index.length, at, width);
    }
  });
  yield new Uint8Array(index);
  yield* piecesOf(source, 0);
}

/** The codec believes the counts that it reads, and sets memory aside for them. */
function checkTable(type: string, body: Buffer): void {
  const rowBytes = TABLE_ROW_BYTES.get(type);
  if (rowBytes && (body.length < 8 || 8 + body.readUInt32BE(4) * rowBytes > body.length)) {
    throw new Error(DAMAGED);
  }
  const countAt = type === 'stsz' ? 8 : type === 'trun' ? 4 : 0;
  if (countAt && (body.length < countAt + 4 || body.readUInt32BE(countAt) > MAX_FRAMES)) {
    throw new Error(DAMAGED);
  }
}

function secondsIn(index: Buffer): number | undefined {
  let seconds = 0;
  visitBoxes(index, (type, body) => {
    if (type !== 'mvhd' || body.length < 32) return;
    const wide = body[0] === 1;
    seconds = wide
      ? body.readUIntBE(26, 6) / body.readUInt32BE(20)
      : body.readUInt32BE(16) / body.readUInt32BE(12);
  });
  return seconds > 0 && Number.isFinite(seconds) ? seconds : undefined;
}

function visitBoxes(bytes: Buffer, visit: (type: string, body: Buffer) => void, depth = 0): void {
  for (let offset = 0; offset + 8 <= bytes.length;) {
    const size = sizeOfBox(bytes.subarray(offset)) || bytes.length - offset;
    if (size < 8 || offset + size > bytes.length || depth > MAX_DEPTH) throw new Error(DAMAGED);
    const type = bytes.toString('latin1', offset + 4, offset + 8);
    const body = bytes.subarray(offset + 8, offset + size);
    if (PARENTS.has(type)) visitBoxes(body, visit, depth + 1);
    else visit(type, body);
    offset += size;
  }
}

/** Zero means that the box runs to the end. */
function sizeOfBox(box: Buffer): number {
  const size = box.readUInt32BE(0);
  return size === 1 && box.length >= 16 ? Number(box.readBigUInt64BE(8)) : size;
}
