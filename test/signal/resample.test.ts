import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinSamples, rootMeanSquare } from '../../src/signal/audio.js';
import { resample, Resampler } from '../../src/signal/resample.js';
import { likeness, sine } from '../support/sound.js';

test.each([8000, 11_025, 22_050, 44_100, 48_000, 96_000, 12_347])(
  'a tone at %i Hz keeps its pitch, level and timing',
  (rate) => {
    const result = resample(sine(3000, 0.5, rate), 16_000);
    expect(Math.abs(result.samples.length - 8000)).toBeLessThanOrEqual(1);
    expect(likeness(result, sine(3000, 0.5))).toBeGreaterThan(0.999);
    expect(rootMeanSquare(result.samples)).toBeCloseTo(0.5 / Math.SQRT2, 2);
  },
);

test.each([8400, 11_000, 20_000])('%i Hz does not fold back into the speech band', (hz) => {
  const middle = resample(sine(hz, 0.5, 48_000), 16_000).samples.subarray(200, -200);
  expect(20 * Math.log10(rootMeanSquare(middle))).toBeLessThan(-70);
});

test('a stream gives the same samples however it is cut', () => {
  const rates = fc.constantFrom(8000, 16_000, 22_050, 44_100);
  fc.assert(
    fc.property(rates, rates, fc.array(fc.nat(2000), { maxLength: 8 }), (from, to, cuts) => {
      const audio = sine(440, 2000 / from, from);
      const edges = [0, ...cuts.sort((a, b) => a - b), 2000];
      const resampler = new Resampler(from, to);
      const pieces = edges.slice(1).map((end, i) => resampler.push(audio.samples.subarray(edges[i], end)));
      expect(joinSamples([...pieces, resampler.flush()]).join()).toBe(resample(audio, to).samples.join());
    }),
    { seed: 1, numRuns: 40 },
  );
});
