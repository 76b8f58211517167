import type { ByteSource } from './byte-source.js';
import { CUT_IN_HEADER, type Container } from './container.js';
import { openFlac } from './flac.js';
import { openMp4 } from './mp4.js';
import { openMpeg } from './mpeg.js';
import { openOgg } from './ogg.js';
import { openWav } from './wav.js';

const MAX_TAGS = 8;

/** Goes by what the file holds; its name may be wrong. */
export async function openContainer(source: ByteSource): Promise<Container> {
  if (source.size === 0) throw new Error('the file is empty');
  const start = await pastTags(source);
  if (start >= source.size) throw new Error(CUT_IN_HEADER);
  const magic = (await source.read(start, 12)).toString('latin1');
  if (/^(RIFF|RF64|BW64)(.{4}WAVE|.{0,7}$)/s.test(magic)) return openWav(source, start);
  if (magic.startsWith('fLaC')) return openFlac(source, start);
  if (magic.startsWith('OggS')) return openOgg(source, start);
  if (magic.startsWith('ftyp', 4)) return openMp4(source);
  const frames = await openMpeg(source, start);
  if (frames) return frames;
  throw new Error('this is not a WAV, MP3, M4A, FLAC or Ogg audio file');
}

async function pastTags(source: ByteSource): Promise<number> {
  let offset = 0;
  for (let count = 0; count < MAX_TAGS; count++) {
    const header = await source.read(offset, 10);
    if (header.length < 10 || header.toString('latin1', 0, 3) !== 'ID3' || header[3]! > 4) break;
    offset += 10 + header.subarray(6).reduce((size, byte) => size * 128 + (byte & 0x7f), 0);
  }
  return offset;
}
