import { piecesOf, type ByteSource } from './byte-source.js';
import { CUT_IN_HEADER, type Container } from './container.js';

const STREAM_INFO_END = 42;

export async function openFlac(source: ByteSource, start: number): Promise<Container> {
  const info = await source.read(start, STREAM_INFO_END);
  if (info.length < STREAM_INFO_END) throw new Error(CUT_IN_HEADER);
  const sampleRate = info.readUIntBE(18, 3) >> 4;
  const samples = info.readUIntBE(21, 5) % 2 ** 36;
  const statedSeconds = samples > 0 && sampleRate > 0 ? samples / sampleRate : undefined;
  return {
    name: 'FLAC',
    codec: 'flac',
    statedSeconds,
    pieces: piecesOf(source, start),
    isCutShort: (decodedSeconds) => decodedSeconds < (statedSeconds ?? 0) - 0.001,
  };
}
