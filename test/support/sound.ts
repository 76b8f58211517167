import { seededRandom } from '../../src/common/random.js';
import { rootMeanSquare, SPEECH_RATE, type Audio } from '../../src/signal/audio.js';
import { hiss } from '../../src/signal/simulated-channel.js';

export function sine(hz: number, seconds: number, sampleRate = SPEECH_RATE, level = 0.5): Audio {
  const length = Math.round(seconds * sampleRate);
  return {
    samples: Float32Array.from({ length }, (_, i) => level * Math.sin((2 * Math.PI * hz * i) / sampleRate)),
    sampleRate,
  };
}

export function noise(seconds: number, level: number, seed = 1): Audio {
  return {
    samples: hiss(Math.round(seconds * SPEECH_RATE), level, seededRandom(seed)),
    sampleRate: SPEECH_RATE,
  };
}

export function scaled(audio: Audio, gain: number): Audio {
  return { ...audio, samples: audio.samples.map((sample) => sample * gain) };
}

/** As long as the first clip. */
export function mixed(first: Audio, second: Audio): Audio {
  return { ...first, samples: first.samples.map((sample, i) => sample + (second.samples[i] ?? 0)) };
}

/** Adds hiss that is this far under the clip's own level, or under `level`. */
export function noisy(audio: Audio, snrDb: number, level = rootMeanSquare(audio.samples), seed = 1) {
  return mixed(audio, noise(audio.samples.length / SPEECH_RATE, level * 10 ** (-snrDb / 20), seed));
}

/** 1 when the clips have the same waveform, at any level. */
export function likeness(a: Audio, b: Audio) {
  const length = Math.min(a.samples.length, b.samples.length);
  const [x, y] = [a.samples.subarray(0, length), b.samples.subarray(0, length)];
  return (
    x.reduce((sum, sample, i) => sum + sample * y[i]!, 0) / length / rootMeanSquare(x) / rootMeanSquare(y)
  );
}
