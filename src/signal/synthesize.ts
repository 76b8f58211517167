import { joinSamples, SPEECH_RATE, type Audio } from './audio.js';

const LEVEL = 0.35;
/** Each step fades in and out, so that it does not click. */
const RAMP_SAMPLES = 48;

/** Plays the steps one after another, at `SPEECH_RATE`. A step of 0 Hz is silence. */
export function synthesizeTone(steps: readonly { hz: number; ms: number }[]): Audio {
  const parts = steps.map(({ hz, ms }) => {
    const length = Math.round((ms * SPEECH_RATE) / 1000);
    return Float32Array.from({ length }, (_, i) => {
      const fade = Math.min(1, i / RAMP_SAMPLES, (length - i) / RAMP_SAMPLES);
      return LEVEL * fade * Math.sin((2 * Math.PI * hz * i) / SPEECH_RATE);
    });
  });
  return { samples: joinSamples(parts), sampleRate: SPEECH_RATE };
}

export function silence(seconds: number): Audio {
  return { samples: new Float32Array(Math.round(seconds * SPEECH_RATE)), sampleRate: SPEECH_RATE };
}
