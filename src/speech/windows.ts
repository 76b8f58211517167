import type { Audio } from '../signal/audio.js';
import { SPOTTER_WINDOW } from './recognizer.js';

/** The looks that a live channel would have taken at this transmission while it was still going. */
export function liveWindowsOf({ samples, sampleRate }: Audio): Audio[] {
  const [length, hop] = [SPOTTER_WINDOW.windowMs, SPOTTER_WINDOW.hopMs].map(
    (ms) => (ms * sampleRate) / 1000,
  ) as [number, number];
  return Array.from({ length: Math.floor(samples.length / hop) }, (_, index) => {
    const end = (index + 1) * hop;
    return { samples: samples.subarray(Math.max(0, end - length), end), sampleRate };
  });
}
