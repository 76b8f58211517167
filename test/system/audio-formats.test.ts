import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { secondsOf } from '../../src/signal/audio.js';
import { decodeAudioBytes, readAudioFile } from '../../src/signal/decode.js';
import { scratchFolder } from '../support/scratch.js';
import { likeness } from '../support/sound.js';

const CLIP = packagePath('audio/self-test/mayday.wav');
const original = await readAudioFile(CLIP);
const ffmpeg = (...args: string[]) => execFileSync('ffmpeg', ['-v', 'error', '-i', CLIP, ...args]);

test.each([
  ['wav', '-c:a pcm_u8'],
  ['wav', '-c:a pcm_mulaw'],
  ['wav', '-c:a pcm_alaw'],
  ['wav', '-c:a pcm_s24le -ar 96000 -ac 6'],
  ['wav', '-c:a pcm_s32le -ar 11025'],
  ['wav', '-c:a pcm_f32le -ar 44100 -af pan=stereo|c0=0*c0|c1=c0'],
  ['wav', '-c:a pcm_f64le'],
  ['wav', '-c:a adpcm_ima_wav'],
  ['wav', '-c:a adpcm_ms'],
  ['wav', '-rf64 always -write_bext 1'],
  ['flac', '-ar 192000 -sample_fmt s32 -ac 2'],
  ['mp3', '-ar 8000'],
  ['mp3', '-ar 48000 -q:a 5 -af pan=stereo|c0=c0|c1=-1*c0'],
  ['m4a', '-ar 96000 -ac 2'],
  ['m4a', '-c:a alac'],
  ['ogg', '-c:a libvorbis -ar 44100 -ac 2'],
  ['ogg', '-c:a libopus -ac 2'],
  ['ogg', '-c:a flac'],
])('%s with %s gives the original sound', async (ending, settings) => {
  const file = join(scratchFolder(), `call.${ending}`);
  ffmpeg(...settings.split(' '), file);
  const audio = await readAudioFile(file);
  expect(Math.abs(secondsOf(audio) - secondsOf(original))).toBeLessThan(0.26);
  expect(likeness(audio, original)).toBeGreaterThan(0.85);
});

test.each(['wav', 'flac', 'mp3', 'adts', 'ogg', 'opus', 'mp4 -movflags empty_moov -frag_duration 500000'])(
  '%s written to a pipe, with no length in its header, is read to its end',
  async (format) => {
    const audio = await decodeAudioBytes(ffmpeg('-f', ...format.split(' '), '-'), 'piped');
    expect(Math.abs(secondsOf(audio) - secondsOf(original))).toBeLessThan(0.3);
  },
);

test.each(['ogg', 'opus', 'mp3'])('two %s streams joined end to end are both read', async (format) => {
  const joined = Buffer.concat([ffmpeg('-f', format, '-'), ffmpeg('-ar', '16000', '-f', format, '-')]);
  expect(
    Math.abs(secondsOf(await decodeAudioBytes(joined, 'joined')) - 2 * secondsOf(original)),
  ).toBeLessThan(0.4);
});
