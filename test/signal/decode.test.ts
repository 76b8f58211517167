import { readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { InputError } from '../../src/common/input-error.js';
import { packagePath } from '../../src/common/package-path.js';
import { secondsOf, toPcm16 } from '../../src/signal/audio.js';
import { decodeAudioBytes, readAudioFile } from '../../src/signal/decode.js';
import { encodeWav } from '../../src/signal/wav.js';
import { scratchFolder } from '../support/scratch.js';
import { likeness, sine } from '../support/sound.js';

const wav = readFileSync(packagePath('audio/self-test/mayday.wav'));
const original = await decodeAudioBytes(wav, 'original');
// The fixtures are that clip, encoded by ffmpeg.
const fixture = (name: string) =>
  name === 'mayday.wav' ? wav : readFileSync(packagePath(`test/fixtures/audio/${name}`));
const STREAMABLE = ['mayday.wav', 'mayday.mp3', 'index-first.m4a', 'mayday.flac', 'vorbis.ogg', 'opus.ogg'];
const FORMATS = [...STREAMABLE, 'mayday.m4a'];

function patched(bytes: Buffer, change: (copy: Buffer) => void) {
  const copy = Buffer.from(bytes);
  change(copy);
  return copy;
}

describe('good files', () => {
  test.each(FORMATS)('%s is read by its content, whatever it is called', async (name) => {
    const audio = await readAudioFile(join(scratchFolder({ 'CALL.WAV': fixture(name) }), 'CALL.WAV'));
    expect(audio.sampleRate).toBe(16_000);
    expect(secondsOf(audio)).toBeCloseTo(secondsOf(original), 0);
    expect(likeness(audio, original)).toBeGreaterThan(0.85);
  });

  test.each([0, 0x7ffff000, 0xffffffff])(
    'a streamed WAV that states a length of %i is read to its end',
    async (size) => {
      const audio = await decodeAudioBytes(
        patched(wav, (copy) => copy.writeUInt32LE(size, 40)),
        'piped',
      );
      expect(audio.samples.length).toBe(original.samples.length);
    },
  );

  test('stereo with one side wired backwards does not cancel out', async () => {
    const samples = Float32Array.from([...original.samples].flatMap((sample) => [sample, -sample]));
    const stereo = patched(encodeWav({ samples, sampleRate: 16_000 }), (copy) => {
      copy.writeUInt16LE(2, 22);
      copy.writeUInt32LE(64_000, 28);
      copy.writeUInt16LE(4, 32);
    });
    expect(likeness(await decodeAudioBytes(stereo, 'stereo'), original)).toBeGreaterThan(0.99);
  });

  test('a NaN in a floating-point file spoils nothing around it', async () => {
    const { samples } = sine(500, 0.5, 8000);
    samples[100] = NaN;
    const header = patched(wav.subarray(0, 44), (copy) => {
      copy.writeUInt16LE(3, 20);
      copy.writeUInt16LE(4, 32);
      copy.writeUInt16LE(32, 34);
      copy.writeUInt32LE(samples.byteLength, 40);
    });
    const audio = await decodeAudioBytes(Buffer.concat([header, Buffer.from(samples.buffer)]), 'float');
    expect(likeness(audio, sine(500, 0.5))).toBeGreaterThan(0.99);
  });

  test.each(['mayday.mp3', 'mayday.flac'])('tags at both ends of %s are passed over', async (name) => {
    const lead = Buffer.concat([Buffer.from('ID3\x03\0\0\0\0\x01\0', 'latin1'), Buffer.alloc(128, 0xff)]);
    const tagged = Buffer.concat([lead, fixture(name), Buffer.from('TAG'.padEnd(128))]);
    expect(likeness(await decodeAudioBytes(tagged, name), original)).toBeGreaterThan(0.85);
  });

  test('other work goes on while bytes in memory are decoded', async () => {
    const other = vi.fn();
    await decodeAudioBytes(wav, 'upload', { onProgress: () => setImmediate(other) });
    expect(other).toHaveBeenCalled();
  });

  test('what is written as WAV is read back exactly', async () => {
    const audio = await decodeAudioBytes(encodeWav(sine(700, 0.1, 16_000, 0.1)), 'tone');
    expect(toPcm16(audio.samples)).toEqual(toPcm16(sine(700, 0.1, 16_000, 0.1).samples));
  });
});

describe('bad files', () => {
  test.each(STREAMABLE)('a truncated %s gives the audio that is there, and says so', async (name) => {
    const cut = fixture(name).subarray(0, Math.floor(fixture(name).length * 0.8));
    await expect(decodeAudioBytes(cut, name)).rejects.toThrow(new RegExp(`^${name}: the file is truncated`));
    const onTruncated = vi.fn();
    const audio = await decodeAudioBytes(cut, name, { onTruncated });
    expect(onTruncated).toHaveBeenCalledOnce();
    expect(secondsOf(audio)).toBeGreaterThan(1.5);
    expect(likeness(audio, original)).toBeGreaterThan(0.85);
  });

  test('a damaged frame of FLAC loses only that frame', async () => {
    const damaged = patched(fixture('mayday.flac'), (copy) => copy.fill(7, 12_000, 12_020));
    const onTruncated = vi.fn();
    expect(secondsOf(await decodeAudioBytes(damaged, 'x', { onTruncated }))).toBeGreaterThan(
      secondsOf(original) - 0.6,
    );
    expect(onTruncated).toHaveBeenCalledOnce();
  });

  test.each([
    ['the file is empty', Buffer.alloc(0)],
    ['this is not a WAV, MP3, M4A, FLAC or Ogg audio file', Buffer.from('<html>Not found</html>')],
    ['the file is truncated before any audio', wav.subarray(0, 12)],
    ['the file is truncated before any audio', wav.subarray(0, 30)],
    ['the file holds no audio', encodeWav(sine(1, 0))],
    ['its M4A index is missing', fixture('mayday.m4a').subarray(0, 5000)],
    ['WAV encoding 0x31 is not supported', patched(wav, (copy) => copy.writeUInt16LE(0x31, 20))],
    ['a rate of 1 Hz is outside', patched(wav, (copy) => copy.writeUInt32LE(1, 24))],
    [
      'the M4A index is damaged',
      patched(fixture('mayday.m4a'), (copy) => copy.writeInt32BE(-1, copy.indexOf('stco') + 8)),
    ],
  ])('the cause is named: %s', async (cause, bytes) => {
    await expect(decodeAudioBytes(bytes, 'call')).rejects.toThrow(cause);
  });

  test('a file past a limit is refused before it is decoded', async () => {
    const onProgress = vi.fn();
    await expect(decodeAudioBytes(wav, 'call', { maxSeconds: 2, onProgress })).rejects.toThrow(
      'longer than the limit of 2 s',
    );
    expect(onProgress).not.toHaveBeenCalled();
    await expect(decodeAudioBytes(fixture('opus.ogg'), 'call', { maxSeconds: 2 })).rejects.toThrow(
      'longer than',
    );
    const sparse = join(scratchFolder({ 'huge.wav': wav }), 'huge.wav');
    truncateSync(sparse, 5 * 1024 ** 3);
    await expect(readAudioFile(sparse)).rejects.toThrow('larger than the limit of 4 GiB');
  });

  test.each(FORMATS)('cut and scrambled copies of %s give sound audio or a clear error', async (name) => {
    const bytes = fixture(name);
    const offsets = fc.oneof(
      fc.nat(120),
      fc.nat(bytes.length - 1),
      fc.nat(1500).map((back) => bytes.length - 1 - back),
    );
    const edits = fc.array(fc.tuple(offsets, fc.nat(255)), { maxLength: 6 });
    await fc.assert(
      fc.asyncProperty(edits, fc.option(offsets, { freq: 2 }), async (changes, length) => {
        const bad = patched(bytes, (copy) => changes.forEach(([at, value]) => (copy[at] = value)));
        const result = await decodeAudioBytes(bad.subarray(0, length ?? undefined), name).catch(
          (error) => error,
        );
        expect(result instanceof InputError || result.samples.every(Number.isFinite)).toBe(true);
      }),
      { seed: 6, numRuns: Number(process.env.FUZZ_RUNS ?? 30) },
    );
  });

  test('random bytes after any signature are refused', async () => {
    const signatures = fc.constantFrom(
      '',
      'RIFF\0\0\0\0WAVE',
      'fLaC',
      'OggS',
      '\0\0\0\x10ftyp',
      'ID3\x03',
      '\xff\xfb',
    );
    await fc.assert(
      fc.asyncProperty(
        signatures,
        fc.uint8Array({ maxLength: 3000, size: 'max' }),
        async (signature, rest) => {
          const bytes = Buffer.concat([Buffer.from(signature, 'latin1'), rest]);
          await expect(decodeAudioBytes(bytes, 'junk')).rejects.toBeInstanceOf(InputError);
        },
      ),
      { seed: 6, numRuns: 100 },
    );
  });
});
