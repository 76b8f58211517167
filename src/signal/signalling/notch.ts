import { rootMeanSquare, SPEECH_RATE } from '../audio.js';

/** Half the time over which a tone's amplitude and phase are averaged, which makes the notch 50 Hz wide. */
const REACH = 160;
const FRAME = 320;
/** The splatter where a tone starts and stops says nothing about what lies under it. */
const EDGE = 640;

/** Takes one frequency out of the samples, in place, and leaves the rest. */
export function subtractTone(samples: Float32Array, hz: number): void {
  const step = (2 * Math.PI * hz) / SPEECH_RATE;
  const cosines = samples.map((_, i) => Math.cos(step * i));
  const sines = samples.map((_, i) => Math.sin(step * i));
  const inPhase = new Float64Array(samples.length + 1);
  const quadrature = new Float64Array(samples.length + 1);
  samples.forEach((sample, i) => {
    inPhase[i + 1] = inPhase[i]! + sample * cosines[i]!;
    quadrature[i + 1] = quadrature[i]! + sample * sines[i]!;
  });
  for (let i = 0; i < samples.length; i++) {
    const from = Math.max(0, i - REACH);
    const to = Math.min(samples.length, i + REACH);
    const tone =
      (inPhase[to]! - inPhase[from]!) * cosines[i]! + (quadrature[to]! - quadrature[from]!) * sines[i]!;
    samples[i]! -= (2 * tone) / (to - from);
  }
}

/** Whether what is left under a tone of this level could be a voice. In doubt, it could. */
export function mayHoldSpeech(remainder: Float32Array, toneLevel: number): boolean {
  const levels: number[] = [];
  const edge = Math.min(EDGE, remainder.length / 3);
  for (let start = edge; start + FRAME <= remainder.length - edge; start += FRAME) {
    levels.push(rootMeanSquare(remainder.subarray(start, start + FRAME)) / toneLevel);
  }
  levels.sort((a, b) => a - b);
  // A crackle or two does not count, but a word lasts many frames.
  const loud = levels[levels.length - 1 - Math.min(4, levels.length >> 2)] ?? 0;
  if (loud < 0.015) return false;
  const steady = loud < 1.6 * levels[levels.length >> 3]!;
  return !(steady && (levels.length > 40 || loud < 0.06));
}
