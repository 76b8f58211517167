import type { FileHandle } from 'node:fs/promises';

const READ_AHEAD_BYTES = 128 * 1024;

/** Bytes that can be read in any order, so that an index at the end of a file needs no buffering. */
export interface ByteSource {
  size: number;
  /** Gives fewer bytes than asked for at the end. The caller must not change them. */
  read(offset: number, length: number): Promise<Buffer>;
}

export function bytesSource(bytes: Uint8Array): ByteSource {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return {
    size: buffer.length,
    read: (offset, length) => Promise.resolve(buffer.subarray(offset, offset + length)),
  };
}

export function fileSource(file: FileHandle, size: number): ByteSource {
  let block = Buffer.alloc(0);
  let blockOffset = 0;
  return {
    size,
    async read(offset, length) {
      if (offset >= size) return Buffer.alloc(0);
      const end = Math.min(size, offset + length);
      if (offset < blockOffset || end > blockOffset + block.length) {
        const fresh = Buffer.allocUnsafe(Math.min(size - offset, Math.max(length, READ_AHEAD_BYTES)));
        const { bytesRead } = await file.read(fresh, 0, fresh.length, offset);
        block = fresh.subarray(0, bytesRead);
        blockOffset = offset;
      }
      return block.subarray(offset - blockOffset, end - blockOffset);
    },
  };
}

/** The pieces are small because a few kilobytes of compressed silence can hold minutes of sound. */
export async function* piecesOf(
  source: ByteSource,
  from: number,
  to = source.size,
  pieceBytes = 8192,
): AsyncGenerator<Uint8Array> {
  for (let offset = from; offset < Math.min(to, source.size); offset += pieceBytes) {
    // A plain copy: the codecs count on `slice` copying, which on a Buffer it does not.
    yield new Uint8Array(await source.read(offset, Math.min(pieceBytes, to - offset)));
  }
}
