import { seededRandom, type Random } from '../common/random.js';
import { joinSamples, rootMeanSquare, SPEECH_RATE, type Audio } from './audio.js';
import { resample } from './resample.js';

const VOICE_LEVEL = 0.12;
const KEY_UP_SAMPLES = 0.1 * SPEECH_RATE;
const SQUELCH_TAIL_SAMPLES = 0.08 * SPEECH_RATE;
/** The quality factors of the two halves of a fourth-order Butterworth filter. */
const BUTTERWORTH_Q = [0.541, 1.307];

export interface ChannelOptions {
  /** Signal against hiss, both measured in the pass band. The default is 25. */
  snrDb?: number;
  /** How hard the microphone is driven: 1 is nearly clean, 4 is a shout. The default is 1.5. */
  drive?: number;
  /** Adds the burst of noise that an analog receiver gives when the key is let go. */
  squelchTail?: boolean;
  seed?: number;
}

/** One press of the key on an analog radio: 300 to 3,400 Hz, clipping and hiss. It has no vocoder. */
export function throughChannel(audio: Audio, options: ChannelOptions = {}): Audio {
  const { snrDb = 25, drive = 1.5, squelchTail = false, seed = 1 } = options;
  const random = seededRandom(seed);
  const spoken = atLevel(bandPass(resample(audio, SPEECH_RATE).samples), 0.25 * drive);
  const voice = atLevel(bandPass(spoken.map(Math.tanh)), VOICE_LEVEL);
  const keyed = joinSamples([new Float32Array(KEY_UP_SAMPLES), voice, new Float32Array(KEY_UP_SAMPLES)]);
  const noise = hiss(keyed.length, VOICE_LEVEL * 10 ** (-snrDb / 20), random);
  const tail = hiss(squelchTail ? SQUELCH_TAIL_SAMPLES : 0, VOICE_LEVEL / 2, random);
  return {
    samples: joinSamples([keyed.map((sample, i) => sample + noise[i]!), tail]),
    sampleRate: SPEECH_RATE,
  };
}

/** Noise in the band of a radio, at `SPEECH_RATE`, with the given root mean square. */
export function hiss(length: number, level: number, random: Random): Float32Array {
  return atLevel(bandPass(Float32Array.from({ length }, () => random() - random())), level);
}

function atLevel(samples: Float32Array, level: number): Float32Array {
  const gain = level / (rootMeanSquare(samples) || 1);
  return samples.map((sample) => sample * gain);
}

function bandPass(samples: Float32Array): Float32Array {
  return BUTTERWORTH_Q.reduce((signal, q) => biquad(biquad(signal, 'high', 300, q), 'low', 3400, q), samples);
}

function biquad(samples: Float32Array, pass: 'high' | 'low', hz: number, q: number): Float32Array {
  const angle = (2 * Math.PI * hz) / SPEECH_RATE;
  const damping = Math.sin(angle) / (2 * q);
  const sign = pass === 'low' ? 1 : -1;
  const gain = (1 - sign * Math.cos(angle)) / 2 / (1 + damping);
  const feedback1 = (2 * Math.cos(angle)) / (1 + damping);
  const feedback2 = (damping - 1) / (1 + damping);
  let previous = 0;
  let older = 0;
  return samples.map((sample) => {
    const state = sample + feedback1 * previous + feedback2 * older;
    const output = gain * (state + 2 * sign * previous + older);
    older = previous;
    previous = state;
    return output;
  });
}
