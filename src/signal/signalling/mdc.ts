import { SPEECH_RATE, type Audio } from '../audio.js';
import { bitsOf, CODED_BITS, decodeFrame, encodeFrame, SYNC_BITS, type MdcMessage } from './mdc-frame.js';
import type { Span } from './tone-runs.js';

const BAUD = 1200;
const SAMPLES_PER_BIT = SPEECH_RATE / BAUD;
const CENTRE_HZ = 1500;
const STEPS_PER_BIT = 4;
const LEADER_BITS = bitsOf(new Array<number>(7).fill(0x55));
const FRAME_BITS = SYNC_BITS.length + CODED_BITS;
const MIN_SYNC_MATCH = 0.55;
/** The centre frequency comes round to the same phase after this many samples. */
const CARRIER_PERIOD = 32;

export type MdcBurst = MdcMessage & Span;

/** The sound of a radio's ID (four hex digits), or of its emergency button. */
export function encodeMdc(radio: string, meaning: 'id' | 'emergency'): Audio {
  const message = { opcode: meaning === 'id' ? 0x01 : 0x00, argument: 0x80, unitId: parseInt(radio, 16) };
  const bits = [...LEADER_BITS, ...SYNC_BITS, ...encodeFrame(message)];
  const samples = Float32Array.from({ length: Math.floor(bits.length * SAMPLES_PER_BIT) }, (_, i) => {
    const position = i / SAMPLES_PER_BIT;
    const index = Math.floor(position);
    const previous = bits[index - 1] ?? 0;
    const cycles = bits[index] === previous ? 1 : 1.5;
    return (previous ? -0.4 : 0.4) * Math.sin(2 * Math.PI * cycles * (position - index));
  });
  return { samples, sampleRate: SPEECH_RATE };
}

/**
 * Finds the bursts in samples at `SPEECH_RATE`. The signal is minimum-shift keying whose phase at the end of
 * each bit is the bit itself, so it is read coherently, with the sync word as the reference for phase.
 */
export function findMdcBursts(samples: Float32Array): MdcBurst[] {
  const { real, imaginary, magnitude } = matchedFilter(samples);
  const bursts: MdcBurst[] = [];
  for (let first = 0; first + (FRAME_BITS - 1) * STEPS_PER_BIT < real.length; first++) {
    let syncReal = 0;
    let syncImaginary = 0;
    let total = 0;
    for (let bit = 0, step = first; bit < SYNC_BITS.length; bit++, step += STEPS_PER_BIT) {
      const sign = 2 * SYNC_BITS[bit]! - 1;
      syncReal += sign * real[step]!;
      syncImaginary += sign * imaginary[step]!;
      total += magnitude[step]!;
    }
    if (syncReal ** 2 + syncImaginary ** 2 <= (MIN_SYNC_MATCH * total) ** 2) continue;
    const message = decodeFrame(
      Array.from({ length: CODED_BITS }, (_, bit) => {
        const step = first + (SYNC_BITS.length + bit) * STEPS_PER_BIT;
        return real[step]! * syncReal + imaginary[step]! * syncImaginary > 0 ? 1 : 0;
      }),
    );
    if (!message) continue;
    const firstBit = first / STEPS_PER_BIT - 1;
    const startSeconds = Math.max(0, (firstBit - LEADER_BITS.length) / BAUD);
    bursts.push({ ...message, startSeconds, endSeconds: (firstBit + FRAME_BITS + 1) / BAUD });
    first += FRAME_BITS * STEPS_PER_BIT;
  }
  return bursts;
}

const REACH = Math.floor(SAMPLES_PER_BIT);
const PULSE = Float64Array.from({ length: 2 * REACH + 1 }, (_, tap) =>
  Math.cos((Math.PI * (tap - REACH)) / (2 * SAMPLES_PER_BIT)),
);
const carrier = (wave: (angle: number) => number): Float64Array =>
  Float64Array.from({ length: CARRIER_PERIOD }, (_, i) => wave((-2 * Math.PI * CENTRE_HZ * i) / SPEECH_RATE));
const CARRIER_COSINE = carrier(Math.cos);
const CARRIER_SINE = carrier(Math.sin);

function matchedFilter(samples: Float32Array): Record<'real' | 'imaginary' | 'magnitude', Float32Array> {
  const steps = Math.floor((samples.length / SAMPLES_PER_BIT + 1) * STEPS_PER_BIT);
  const real = new Float32Array(steps);
  const imaginary = new Float32Array(steps);
  const magnitude = new Float32Array(steps);
  for (let step = 0; step < steps; step++) {
    const first = Math.round((step * SAMPLES_PER_BIT) / STEPS_PER_BIT) - REACH;
    let x = 0;
    let y = 0;
    for (let at = Math.max(0, first); at < Math.min(samples.length, first + PULSE.length); at++) {
      const sample = samples[at]! * PULSE[at - first]!;
      x += sample * CARRIER_COSINE[at % CARRIER_PERIOD]!;
      y += sample * CARRIER_SINE[at % CARRIER_PERIOD]!;
    }
    // The centre frequency gains a quarter of a cycle in each bit; turn that back.
    const quarter = Math.floor(step / STEPS_PER_BIT) % 4;
    const sign = quarter < 2 ? 1 : -1;
    real[step] = sign * (quarter % 2 ? -y : x);
    imaginary[step] = sign * (quarter % 2 ? x : y);
    magnitude[step] = Math.sqrt(x * x + y * y);
  }
  return { real, imaginary, magnitude };
}
