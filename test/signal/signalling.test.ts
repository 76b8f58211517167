import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { BUILTIN_VOICES, synthesize } from '../../src/outputs/voice/flite.js';
import { rootMeanSquare, secondsOf } from '../../src/signal/audio.js';
import { resample } from '../../src/signal/resample.js';
import { findSignalling, withoutTones } from '../../src/signal/signalling.js';
import { decodeFrame, encodeFrame } from '../../src/signal/signalling/mdc-frame.js';
import { encodeMdc } from '../../src/signal/signalling/mdc.js';
import { throughChannel } from '../../src/signal/simulated-channel.js';
import { synthesizeTone } from '../../src/signal/synthesize.js';
import { likeness, mixed, noise, noisy, scaled, sine } from '../support/sound.js';
import { say, sequence } from '../support/speech.js';

const speech = await say('Mayday mayday mayday, engine seven is trapped');
const steps = (times: number, ...pattern: [hz: number, ms: number][]) =>
  synthesizeTone(Array.from({ length: times }, () => pattern.map(([hz, ms]) => ({ hz, ms }))).flat());
const near = (...values: number[]) => values.map((value) => expect.closeTo(value, -0.7));
const key = (low: number, high: number) =>
  mixed(sine(low, 0.08, 16_000, 0.2), sine(high, 0.08, 16_000, 0.25));

const TONES = [
  { audio: steps(1, [634.5, 1000], [1092.4, 3000]), kind: 'two-tone', frequenciesHz: near(634.5, 1092.4) },
  { audio: steps(1, [330.5, 1000], [349, 3000]), kind: 'two-tone', frequenciesHz: near(330.5, 349) },
  { audio: steps(1, [1500, 3000]), kind: 'long-tone', frequenciesHz: near(1500) },
  { audio: steps(5, [1500, 250], [800, 250]), kind: 'high-low', frequenciesHz: near(1500, 800) },
  { audio: steps(6, [1000, 200], [0, 200]), kind: 'pulsed-tone', frequenciesHz: near(1000) },
];

describe('tones', () => {
  test.each(TONES)('a $kind is named, clean or through the channel at 10 dB', ({ audio, ...expected }) => {
    expect(findSignalling(sequence(audio, 0.3, speech))).toMatchObject([expected]);
    expect(findSignalling(throughChannel(audio, { snrDb: 10 }))).toMatchObject([expected]);
  });

  test.each(TONES)(
    'a $kind alone leaves nothing to recognize, and before speech leaves the speech',
    ({ audio }) => {
      expect(withoutTones(sequence(0.3, audio, 0.2)).samples).toHaveLength(0);
      expect(secondsOf(withoutTones(sequence(audio, 0.3, speech)))).toBeCloseTo(secondsOf(speech) + 0.2, 0);
    },
  );

  test('dialled digits are read, repeats included', () => {
    const audio = sequence(key(852, 1477), 0.06, key(697, 1209), 0.06, key(697, 1209), 0.06, key(941, 1477));
    expect(findSignalling(noisy(audio, 25))).toEqual([{ kind: 'dtmf', digits: '911#' }]);
    expect(withoutTones(audio).samples).toHaveLength(0);
  });

  test('hiss and a squelch tail leave nothing to recognize', () => {
    expect(withoutTones(sequence(0.3, noise(0.2, 0.2), 0.2)).samples).toHaveLength(0);
    expect(withoutTones(noise(2, 0.1)).samples).toHaveLength(0);
  });
});

describe('speech', () => {
  test.each(BUILTIN_VOICES)(
    'the voice %s is never taken for signalling, and one word at 0 dB is kept',
    async (voice) => {
      const shout = await say('Mayday, mayday, mayday! Help! No, no, no! One nine nine', voice, {
        speed: 0.8,
        pitchHz: 290,
        drive: 3,
      });
      expect(findSignalling(shout)).toEqual([]);
      expect(likeness(withoutTones(shout), shout)).toBeGreaterThan(0.99);
      const word = await say('mayday', voice, { snrDb: 0, speed: 1.4 });
      expect(withoutTones(word).samples).toHaveLength(word.samples.length);
    },
  );

  test('a whisper, which has no pitch, is kept', async () => {
    const word = await synthesize('mayday', 'rms');
    const breath = noise(secondsOf(word), 1);
    const samples = breath.samples.map(
      (sample, i) => sample * rootMeanSquare(word.samples.subarray(Math.max(0, i - 160), i + 160)),
    );
    expect(withoutTones({ ...word, samples }).samples).toHaveLength(samples.length);
  });

  test.each([0, 10, 20])('speech is recovered from under a steady tone %i dB louder', (louderDb) => {
    const tone = sine(2000, secondsOf(speech), 16_000, 0.17 * 10 ** (louderDb / 20));
    expect(likeness(withoutTones(mixed(speech, tone)), speech)).toBeGreaterThan(0.7);
  });

  test('speech survives a PASS alarm and a siren', () => {
    const pass = scaled(steps(10, [2900, 220], [2200, 220]), 2);
    const siren = {
      ...speech,
      samples: speech.samples.map((_, i) => 0.5 * Math.sin(0.45 * i + 900 * Math.sin(i / 8000))),
    };
    for (const alarm of [pass, siren]) {
      const left = withoutTones(mixed(speech, alarm));
      expect(secondsOf(left)).toBeGreaterThan(secondsOf(speech) - 0.6);
    }
  });
});

describe('MDC-1200', () => {
  const hex = fc.nat(0xffff).map((id) => id.toString(16).toUpperCase().padStart(4, '0'));

  test('any ID is read through 8 kHz audio at 8 dB, at any offset and either way up', () => {
    const meanings = fc.constantFrom('id' as const, 'emergency' as const);
    fc.assert(
      fc.property(hex, meanings, fc.nat(400), fc.constantFrom(1, -1), (radio, meaning, offset, polarity) => {
        const sent = sequence(offset / 16_000, scaled(encodeMdc(radio, meaning), polarity));
        const received = resample(throughChannel(sent, { snrDb: 8, seed: offset }), 8000);
        expect(findSignalling(received)).toEqual([{ kind: 'mdc-1200', radio, meaning }]);
      }),
      { seed: 3, numRuns: 60 },
    );
  });

  test('a burst at both ends counts once, and is cut out of the speech', () => {
    const audio = sequence(encodeMdc('0A71', 'id'), speech, encodeMdc('0A71', 'id'));
    expect(findSignalling(audio)).toEqual([{ kind: 'mdc-1200', radio: '0A71', meaning: 'id' }]);
    expect(withoutTones(encodeMdc('0A71', 'emergency')).samples).toHaveLength(0);
  });

  test('two wrong bits anywhere are mended', () => {
    fc.assert(
      fc.property(fc.nat(0xffff), fc.nat(111), fc.nat(111), (unitId, first, second) => {
        const message = { opcode: 0, argument: 0x80, unitId };
        const bits = encodeFrame(message).map(
          (bit, index) => bit ^ Number(index === first || index === second),
        );
        expect(decodeFrame(bits)).toEqual(message);
      }),
      { seed: 3, numRuns: 300 },
    );
  });
});

test('random samples give no signalling and no crash', () => {
  const samples = fc.float32Array({ min: -1, max: 1, noNaN: true, maxLength: 4000, size: 'max' });
  fc.assert(
    fc.property(samples, (values) => {
      const audio = { samples: values, sampleRate: 16_000 };
      expect(findSignalling(audio)).toEqual([]);
      expect(withoutTones(audio).samples.every(Number.isFinite)).toBe(true);
    }),
    { seed: 4, numRuns: 40 },
  );
});
