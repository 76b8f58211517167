import FFT from 'fft.js';
import { SPEECH_RATE } from './audio.js';

export const WINDOW_SAMPLES = 512;
export const BIN_HZ = SPEECH_RATE / WINDOW_SAMPLES;
/** Radio carries nothing above 4 kHz. */
export const BINS = 4000 / BIN_HZ;

const fft = new FFT(WINDOW_SAMPLES);
const hann = Float64Array.from(
  { length: WINDOW_SAMPLES },
  (_, i) => Math.sin((Math.PI * i) / WINDOW_SAMPLES) ** 2,
);
/** Makes the bins add up to the mean square of the signal. */
const SCALE = 16 / (3 * WINDOW_SAMPLES ** 2);
const windowed = new Float64Array(WINDOW_SAMPLES);
const transformed = new Float64Array(2 * WINDOW_SAMPLES);
const power = new Float64Array(BINS);

/** The power in each bin of the window that begins at `start`. The next call overwrites the result. */
export function powerSpectrum(samples: Float32Array, start: number): Float64Array {
  for (let i = 0; i < WINDOW_SAMPLES; i++) {
    const at = start + i;
    windowed[i] = at >= 0 && at < samples.length ? samples[at]! * hann[i]! : 0;
  }
  fft.realTransform(transformed, windowed);
  for (let bin = 0; bin < BINS; bin++) {
    power[bin] = SCALE * (transformed[2 * bin]! ** 2 + transformed[2 * bin + 1]! ** 2);
  }
  return power;
}

export function sumOfBins(spectrum: Float64Array, from: number, to: number): number {
  let sum = 0;
  for (let bin = Math.max(0, from); bin < Math.min(BINS, to); bin++) sum += spectrum[bin]!;
  return sum;
}

/** Hum and sub-audible squelch tones lie below this bin. */
export const FIRST_VOICE_BIN = 7;

export function strongestBin(spectrum: Float64Array, awayFromBin = -BINS): number {
  let best = 0;
  for (let bin = FIRST_VOICE_BIN; bin < BINS - 1; bin++) {
    if (Math.abs(bin - awayFromBin) > 4 && (best === 0 || spectrum[bin]! > spectrum[best]!)) best = bin;
  }
  return best;
}

/** The power of a pure tone at this bin, which the window spreads over its neighbours. */
export function powerAround(spectrum: Float64Array, bin: number): number {
  return sumOfBins(spectrum, Math.max(FIRST_VOICE_BIN, bin - 2), bin + 3);
}
