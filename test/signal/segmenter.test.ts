import fc from 'fast-check';
import { expect, test } from 'vitest';
import { synthesize } from '../../src/outputs/voice/flite.js';
import { joinSamples, rootMeanSquare, secondsOf, type Audio } from '../../src/signal/audio.js';
import { resample } from '../../src/signal/resample.js';
import { Segmenter, segmentsOf } from '../../src/signal/segmenter.js';
import { mixed, noise, noisy, scaled, sine } from '../support/sound.js';
import { say, sequence } from '../support/speech.js';

function trimmed({ samples, sampleRate }: Audio) {
  const loud = (sample: number) => Math.abs(sample) > 0.02;
  return { samples: samples.slice(samples.findIndex(loud), samples.findLastIndex(loud)), sampleRate };
}

const sentence = trimmed(await synthesize('Engine seven on scene, nothing showing', 'rms'));
const word = trimmed(await synthesize('mayday', 'slt', { speed: 1.3 }));
const level = rootMeanSquare(sentence.samples);
const length = secondsOf(sentence);

function expectCovered(audio: Audio, spans: [start: number, seconds: number][]) {
  const segments = segmentsOf(audio);
  expect(segments).toHaveLength(spans.length);
  spans.forEach(([start, seconds], index) => {
    expect(segments[index]!.startSeconds).toBeLessThanOrEqual(start);
    expect(segments[index]!.startSeconds).toBeGreaterThan(start - 0.5);
    expect(segments[index]!.endSeconds).toBeGreaterThan(start + seconds - 0.05);
    expect(segments[index]!.endSeconds).toBeLessThan(start + seconds + 0.5);
  });
}

test('transmissions a second apart are separate, and a pause in a sentence does not split it', () => {
  const audio = sequence(2, sentence, 1, sentence, 0.45, sentence, 2);
  expectCovered(audio, [
    [2, length],
    [3 + length, 2 * length + 0.45],
  ]);
});

test.each([5, 10, 20])('speech is found in steady noise at %i dB', (snrDb) => {
  for (const seed of [1, 2, 3]) {
    const audio = noisy(sequence(3, sentence, 2, sentence, 2), snrDb, level, seed);
    expectCovered(audio, [
      [3, length],
      [5 + length, length],
    ]);
  }
});

test.each([5, 30])('speech from the very first sample is kept at %i dB', (snrDb) => {
  expectCovered(noisy(sequence(sentence, 2), snrDb, level), [[0, length]]);
  expectCovered(noisy(word, snrDb), [[0, secondsOf(word)]]);
});

test('one word is kept, even at a thousandth of full scale or just after a loud call', () => {
  expectCovered(sequence(1, scaled(word, 0.002), 1), [[1, secondsOf(word)]]);
  expectCovered(sequence(sentence, 1, scaled(word, 0.005), 1), [
    [0, length],
    [length + 1, secondsOf(word)],
  ]);
});

test('speech is found under a tone that has been sounding for a long time, 20 dB louder', () => {
  const audio = mixed(sine(2900, 25, 16_000, 0.7), sequence(18, scaled(sentence, 0.05 / level)));
  expect(
    segmentsOf(audio).some((found) => found.startSeconds <= 18 && found.endSeconds > 18 + length - 0.05),
  ).toBe(true);
});

test('silence, hiss and clicks are not transmissions', () => {
  const click = noise(0.005, 0.5);
  expect(segmentsOf(sequence(3))).toEqual([]);
  expect(segmentsOf(noise(60, 0.05))).toEqual([]);
  expect(segmentsOf(sequence(1, click, 1, click, 1, noise(5, 0.1), 1))).toEqual([]);
});

test('a transmission is handed over within 0.7 s of its last sound, and can be heard before that', async () => {
  const call = await say('Ladder three responding', 'awb', { squelchTail: true });
  const segmenter = new Segmenter();
  expect(segmenter.push(sequence(2, call))).toEqual([]);
  expect(segmenter.inProgress?.startSeconds).toBeCloseTo(1.7, 1);
  expect(segmenter.recent(1).samples).toEqual(call.samples.slice(-16_000));
  expect(segmenter.push(sequence(0.7))).toHaveLength(1);
  expect(segmenter.inProgress).toBeNull();
});

test('push-to-talk clips that are each ended by a flush come out whole', () => {
  const segmenter = new Segmenter();
  for (const clip of [word, sentence, word]) {
    const segments = [...segmenter.push(resample(clip, 8000)), ...segmenter.flush()];
    expect(segments.map(({ audio }) => secondsOf(audio))).toEqual([expect.closeTo(secondsOf(clip), 2)]);
  }
});

test('a stuck microphone gives pieces of 30 s at most, cut between words, with nothing lost', () => {
  const audio = noisy(
    sequence(...Array.from({ length: 30 }, () => [sentence, 0.3]).flat(), sentence),
    25,
    level,
  );
  const segments = segmentsOf(audio);
  expect(segments.length).toBeGreaterThan(2);
  expect(joinSamples(segments.map((found) => found.audio.samples)).length).toBe(audio.samples.length);
  for (const { audio: piece } of segments.slice(0, -1)) {
    expect(secondsOf(piece)).toBeLessThanOrEqual(30);
    expect(rootMeanSquare(piece.samples.slice(-800))).toBeLessThan(level / 8);
  }
});

test('the result does not depend on the size of the pieces', () => {
  const audio = noisy(sequence(1, word, 1.5, sentence, 1), 20, level);
  const times = (segments: ReturnType<typeof segmentsOf>) =>
    segments.map((found) => [found.startSeconds, found.endSeconds, rootMeanSquare(found.audio.samples)]);
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20_000 }), (size) => {
      const segmenter = new Segmenter();
      const segments = [];
      for (let at = 0; at < audio.samples.length; at += size) {
        segments.push(...segmenter.push({ ...audio, samples: audio.samples.subarray(at, at + size) }));
      }
      expect(times([...segments, ...segmenter.flush()])).toEqual(times(segmentsOf(audio)));
    }),
    { seed: 2, numRuns: 10 },
  );
});
