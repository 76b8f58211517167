import { BINS, FIRST_VOICE_BIN, powerAround, strongestBin, sumOfBins } from '../spectrum.js';

export const FRAME_SECONDS = 0.02;

// Each band has its own floor, so that a loud tone or an engine in one does not hide speech in the others.
const BAND_EDGES = [FIRST_VOICE_BIN, 15, 23, 31, 40, 50, 61, 73, 87, 102, 120];
const BANDS = BAND_EDGES.length - 1;
/** About one step of 16-bit audio. */
const SILENCE_POWER = 1e-10;
/** A band 50 dB under the loudest one's floor holds only leakage and codec noise. */
const FLOOR_RANGE = 1e-5;
const SMOOTHING_FRAMES = 5;
const FLOOR_BLOCK_FRAMES = 25;
const FLOOR_BLOCKS = 16;
const HISTORY_FRAMES = 64;
/** How far the least power of steady noise lies under its mean. */
const FLOOR_BIAS = 1.85;
/** Steady noise stays under this many times its own mean. */
const STEADY_RATIO = 1.32;

export interface Activity {
  power: number;
  /** The root mean square over the bands of power against background; about 1 in steady noise. */
  contrast: number;
  /** The same for this frame alone, in which a click is not smeared. */
  instantContrast: number;
}

/** Tracks the background of a channel and says how far each frame stands out from it. */
export class ActivityMeter {
  /** Whether any background has been measured. Until then it is taken to be silence, so nothing is missed. */
  settled = false;
  private readonly instants: number[][] = [];
  private readonly history: { bands: number[]; tonal: boolean }[] = [];
  private blockMinima = [new Array<number>(BANDS).fill(0)];
  private pastFloor = new Array<number>(BANDS).fill(0);
  private frames = 0;

  measure(spectrum: Float64Array): Activity {
    const instant = BAND_EDGES.slice(1).map((end, band) => sumOfBins(spectrum, BAND_EDGES[band]!, end));
    const power = sumOfBins(spectrum, FIRST_VOICE_BIN, BINS);
    if (this.instants.push(instant) > SMOOTHING_FRAMES) this.instants.shift();
    const bands = meanOf(this.instants);
    const tonal = powerOfTwoPeaks(spectrum) > 0.75 * power + 1000 * SILENCE_POWER;
    if (this.history.push({ bands, tonal }) > HISTORY_FRAMES) this.history.shift();
    const background = bounded(this.trackFloor(bands).map((floor) => floor * FLOOR_BIAS));
    return {
      power,
      contrast: contrastOf(bands, background),
      instantContrast: contrastOf(instant, background),
    };
  }

  /** If the last `frames` were nothing but steady noise, takes that for the background and returns true. */
  adoptSteadyNoise(frames: number): boolean {
    if (this.history.length < frames) return false;
    const recent = this.history.slice(-frames);
    const mean = meanOf(recent.map(({ bands }) => bands));
    const background = bounded(mean);
    const steady = recent.every(({ bands, tonal }) => !tonal && contrastOf(bands, background) < STEADY_RATIO);
    if (!steady) return false;
    this.pastFloor = mean.map((power) => power / FLOOR_BIAS);
    this.blockMinima = [this.pastFloor, [...this.pastFloor]];
    this.settled = true;
    return true;
  }

  /** The least power of each band over the last eight seconds. */
  private trackFloor(bands: number[]): number[] {
    if (this.frames++ % FLOOR_BLOCK_FRAMES === 0) {
      if (this.blockMinima.length >= FLOOR_BLOCKS) this.blockMinima.shift();
      this.pastFloor = bands.map((_, band) => Math.min(...this.blockMinima.map((block) => block[band]!)));
      this.blockMinima.push([...bands]);
    }
    const block = this.blockMinima.at(-1)!;
    return bands.map((power, band) => {
      block[band] = Math.min(block[band]!, power);
      return Math.min(block[band], this.pastFloor[band]!);
    });
  }
}

/** Two, because a dialled digit is a pair of tones. */
function powerOfTwoPeaks(spectrum: Float64Array): number {
  const first = strongestBin(spectrum);
  return powerAround(spectrum, first) + powerAround(spectrum, strongestBin(spectrum, first));
}

function meanOf(frames: number[][]): number[] {
  const mean = new Array<number>(BANDS).fill(0);
  for (const bands of frames)
    for (let band = 0; band < BANDS; band++) mean[band]! += bands[band]! / frames.length;
  return mean;
}

function bounded(background: number[]): number[] {
  const least = Math.max(SILENCE_POWER, FLOOR_RANGE * Math.max(...background));
  return background.map((power) => Math.max(power, least));
}

function contrastOf(bands: number[], background: number[]): number {
  let sum = 0;
  for (let band = 0; band < BANDS; band++) sum += (bands[band]! / background[band]!) ** 2;
  return Math.sqrt(sum / BANDS);
}
