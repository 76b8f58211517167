import { SPEECH_RATE } from '../audio.js';

/** Half the time over which a tone's amplitude and phase are averaged, which makes the notch 50 Hz wide. */
const REACH = 160;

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
