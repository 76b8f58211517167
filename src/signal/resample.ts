import { joinSamples, SPEECH_RATE, type Audio } from './audio.js';

// A Kaiser-windowed sinc: flat to 84% of the lower Nyquist frequency, and 70 dB down just past it.
const ZERO_CROSSINGS = 24;
const CUTOFF = 0.92;
const KAISER_BETA = 7;
const MAX_PHASES = 640;
const MAX_CACHED_FILTERS = 16;

interface Filter {
  phases: Float32Array[];
  /** Input samples read on each side of an output sample. */
  reach: number;
}

const filters = new Map<string, Filter>();

/** Changes the rate of a stream. However it is cut into pieces, the result is the same and is not delayed. */
export class Resampler {
  private readonly filter: Filter;
  private pending: Float32Array;
  /** How far the next output sample lies past the centre of the first taps, in 1/toRate of an input sample. */
  private position = 0;

  constructor(
    readonly fromRate: number,
    readonly toRate: number,
  ) {
    this.filter = filterFor(fromRate, toRate);
    this.pending = new Float32Array(this.filter.reach - 1);
  }

  push(samples: Float32Array): Float32Array {
    const { fromRate, toRate } = this;
    if (fromRate === toRate) return samples;
    const { phases, reach } = this.filter;
    const input = joinSamples([this.pending, samples]);
    const end = (input.length - 2 * reach + 1) * toRate;
    const output = new Float32Array(Math.max(0, Math.ceil((end - this.position) / fromRate)));
    let position = this.position;
    for (let i = 0; i < output.length; i++, position += fromRate) {
      const first = Math.floor(position / toRate);
      const taps = phases[Math.floor(((position - first * toRate) * phases.length) / toRate)]!;
      let even = 0;
      let odd = 0;
      for (let tap = 0; tap < taps.length; tap += 2) {
        even += taps[tap]! * input[first + tap]!;
        odd += taps[tap + 1]! * input[first + tap + 1]!;
      }
      output[i] = even + odd;
    }
    const used = Math.floor(position / toRate);
    this.pending = input.slice(used);
    this.position = position - used * toRate;
    return output;
  }

  /** Gives the last few samples, and starts afresh. */
  flush(): Float32Array {
    if (this.fromRate === this.toRate) return new Float32Array(0);
    const tail = this.push(new Float32Array(this.filter.reach));
    this.pending = new Float32Array(this.filter.reach - 1);
    this.position = 0;
    return tail;
  }
}

/** Brings a stream to one rate, even when its own rate changes on the way. */
export class RateFollower {
  private resampler?: Resampler;

  constructor(private readonly toRate: number) {}

  push({ samples, sampleRate }: Audio): Float32Array {
    if (this.resampler?.fromRate === sampleRate) return this.resampler.push(samples);
    const tail = this.flush();
    this.resampler = new Resampler(sampleRate, this.toRate);
    return joinSamples([tail, this.resampler.push(samples)]);
  }

  flush(): Float32Array {
    return this.resampler?.flush() ?? new Float32Array(0);
  }
}

export function resample(audio: Audio, sampleRate: number): Audio {
  if (audio.sampleRate === sampleRate) return audio;
  const resampler = new Resampler(audio.sampleRate, sampleRate);
  return { samples: joinSamples([resampler.push(audio.samples), resampler.flush()]), sampleRate };
}

/** Puts clips of any rates end to end, at `SPEECH_RATE`. */
export function joinAudio(clips: readonly Audio[]): Audio {
  const parts = clips.map((clip) => resample(clip, SPEECH_RATE).samples);
  return { samples: joinSamples(parts), sampleRate: SPEECH_RATE };
}

function filterFor(fromRate: number, toRate: number): Filter {
  const key = `${fromRate}>${toRate}`;
  const filter = filters.get(key) ?? designFilter(fromRate, toRate);
  if (filters.size < MAX_CACHED_FILTERS) filters.set(key, filter);
  return filter;
}

function designFilter(fromRate: number, toRate: number): Filter {
  if (!(fromRate > 0 && toRate > 0)) throw new RangeError('a sample rate must be above zero');
  const scale = Math.min(1, toRate / fromRate);
  const reach = Math.ceil(ZERO_CROSSINGS / scale);
  const count = Math.min(MAX_PHASES, Math.ceil(toRate / greatestCommonDivisor(fromRate, toRate)));
  const phases = Array.from({ length: count }, (_, phase) => {
    const taps = Float32Array.from({ length: 2 * reach }, (_, tap) => {
      const distance = tap - (reach - 1) - phase / count;
      const angle = Math.PI * distance * scale * CUTOFF;
      const window = bessel(KAISER_BETA * Math.sqrt(1 - (distance / reach) ** 2));
      return window * (angle === 0 ? 1 : Math.sin(angle) / angle);
    });
    const gain = taps.reduce((sum, tap) => sum + tap, 0);
    return taps.map((tap) => tap / gain);
  });
  return { phases, reach };
}

function greatestCommonDivisor(a: number, b: number): number {
  return b === 0 ? a : greatestCommonDivisor(b, a % b);
}

/** The modified Bessel function of order zero. */
function bessel(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-9; k++) {
    term *= (x / (2 * k)) ** 2;
    sum += term;
  }
  return sum;
}
