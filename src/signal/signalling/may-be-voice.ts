import { rootMeanSquare, SPEECH_RATE } from '../audio.js';
import { BIN_HZ, BINS, FIRST_VOICE_BIN, powerSpectrum, WINDOW_SAMPLES } from '../spectrum.js';

const FRAME = 0.02 * SPEECH_RATE;
/** The splatter where a tone starts and stops says nothing about what lies under it. */
const EDGE = 0.04 * SPEECH_RATE;
/** A vocoder smears a tone over this many bins on each side. */
const SKIRT_BINS = 6;
/** Pitches from 70 to 500 Hz, in samples at half the rate. */
const [SHORTEST_PERIOD, LONGEST_PERIOD] = [16, 114];
const MIN_VOICED_FRAMES = 2;
/** Longer than a click or a squelch tail, and shorter than a whispered word. */
const MIN_UNVOICED_FRAMES = 13;

/** Whether a voice could lie under the tone that fills these samples. In doubt, it could. */
export function mayLieUnderTone(samples: Float32Array, frequenciesHz: readonly number[]): boolean {
  const belongsToTone = Array.from({ length: BINS }, (_, bin) =>
    frequenciesHz.some((hz) => {
      const harmonic = Math.round((bin * BIN_HZ) / hz);
      return (
        Math.abs(bin - hz / BIN_HZ) < SKIRT_BINS ||
        (hz > 500 && Math.abs(bin - (harmonic * hz) / BIN_HZ) < 2.5)
      );
    }),
  );
  const shares: number[] = [];
  const edge = Math.max(0, Math.floor(Math.min(EDGE, (samples.length - WINDOW_SAMPLES) / 2)));
  for (let start = edge; start + WINDOW_SAMPLES <= samples.length - edge; start += FRAME) {
    const spectrum = powerSpectrum(samples, start);
    let tone = 0;
    let rest = 0;
    for (let bin = FIRST_VOICE_BIN; bin < BINS; bin++) {
      if (belongsToTone[bin]) tone += spectrum[bin]!;
      else rest += spectrum[bin]!;
    }
    shares.push(rest / tone);
  }
  shares.sort((a, b) => a - b);
  // A crackle or two does not count, but a word lasts many frames.
  const loud = shares[shares.length - 1 - Math.min(4, shares.length >> 2)] ?? 0;
  const steady = loud < 3 * shares[shares.length >> 3]!;
  return loud > 2e-4 && !(steady && (shares.length > 40 || loud < 3e-3));
}

/** False only for hiss, clicks and squelch tails: nothing has a pitch, and nothing lasts as long as a word. */
export function mayBeVoice(samples: Float32Array): boolean {
  const levels: number[] = [];
  for (let start = 0, voiced = 0; start + 2 * FRAME <= samples.length; start += FRAME) {
    const level = rootMeanSquare(samples.subarray(start, start + FRAME));
    voiced = level > 0 && hasPitch(samples.subarray(start, start + 2 * FRAME)) ? voiced + 1 : 0;
    if (voiced >= MIN_VOICED_FRAMES) return true;
    if (level > 0) levels.push(level);
  }
  const background = levels.sort((a, b) => a - b)[levels.length >> 3] ?? 0;
  return levels.filter((level) => level > 1.4 * background).length >= MIN_UNVOICED_FRAMES;
}

function hasPitch(window: Float32Array): boolean {
  const halved = Float32Array.from({ length: FRAME }, (_, i) => window[2 * i]! + window[2 * i + 1]!);
  const energy = halved.reduce((sum, sample) => sum + sample * sample, 0);
  for (let period = SHORTEST_PERIOD; period <= LONGEST_PERIOD; period++) {
    let likeness = 0;
    for (let i = period; i < FRAME; i++) likeness += halved[i]! * halved[i - period]!;
    if (likeness > (0.4 * energy * (FRAME - period)) / FRAME) return true;
  }
  return false;
}
