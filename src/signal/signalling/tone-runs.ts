import { SPEECH_RATE } from '../audio.js';
import { BIN_HZ, BINS, FIRST_VOICE_BIN, powerAround, powerSpectrum } from '../spectrum.js';
import { strongestBin, sumOfBins, WINDOW_SAMPLES } from '../spectrum.js';

const HOP = 160;
const MIN_POWER = 1e-8;
/** The lowest paging tones are near 280 Hz. */
const MIN_HZ = 270;
const MIN_PURITY = 0.6;
const MIN_DTMF_PURITY = 0.85;
const MIN_FRAMES = 3;
const MAX_DROPOUT_FRAMES = 2;
const DTMF_ROWS_HZ = [697, 770, 852, 941];
const DTMF_COLUMNS_HZ = [1209, 1336, 1477, 1633];
const DTMF_KEYS = '123A456B789C*0#D';

export interface Span {
  startSeconds: number;
  endSeconds: number;
}

/** A stretch in which one steady tone, or one DTMF pair, is the main sound. */
export interface ToneRun extends Span {
  frequenciesHz: number[];
  dtmfKey?: string;
  /** The tone's share of all the power, from 0 to 1. */
  purity: number;
}

type Reading = Pick<ToneRun, 'frequenciesHz' | 'dtmfKey' | 'purity'> & { frame: number };

export function lengthOf(span: Span): number {
  return span.endSeconds - span.startSeconds;
}

/** Takes samples at `SPEECH_RATE`. A voice's pitch wanders, so its harmonics give only very short runs. */
export function findToneRuns(samples: Float32Array): ToneRun[] {
  const groups: Reading[][] = [];
  for (let frame = 0; frame * HOP < samples.length; frame++) {
    const reading = readFrame(powerSpectrum(samples, frame * HOP - WINDOW_SAMPLES / 2), frame);
    if (!reading) continue;
    const group = groups.slice(-MAX_DROPOUT_FRAMES - 1).findLast((readings) => continues(readings, reading));
    if (group) group.push(reading);
    else groups.push([reading]);
  }
  return groups.filter((group) => group.length >= MIN_FRAMES).map(summarize);
}

function continues(group: Reading[], next: Reading): boolean {
  if (next.frame - group.at(-1)!.frame > MAX_DROPOUT_FRAMES + 1) return false;
  // The first frames straddle the start of the tone, and read it less exactly.
  const anchor = group[Math.min(group.length - 1, 2)]!;
  if (anchor.dtmfKey ?? next.dtmfKey) return anchor.dtmfKey === next.dtmfKey;
  const hz = anchor.frequenciesHz[0]!;
  return Math.abs(next.frequenciesHz[0]! - hz) < Math.max(3, 0.006 * hz);
}

function readFrame(spectrum: Float64Array, frame: number): Reading | undefined {
  const total = sumOfBins(spectrum, FIRST_VOICE_BIN, BINS);
  if (total < MIN_POWER) return undefined;
  const first = strongestBin(spectrum);
  const second = strongestBin(spectrum, first);
  const purity = powerAround(spectrum, first) / total;
  const secondPurity = powerAround(spectrum, second) / total;
  const hz = exactHz(spectrum, first);
  if (purity + secondPurity > MIN_DTMF_PURITY && secondPurity > 0.1) {
    const frequenciesHz = [hz, exactHz(spectrum, second)].sort((a, b) => a - b);
    const [row, column] = [DTMF_ROWS_HZ, DTMF_COLUMNS_HZ].map((choices, index) =>
      choices.findIndex((choice) => Math.abs(frequenciesHz[index]! / choice - 1) < 0.018),
    );
    if (row! >= 0 && column! >= 0) {
      return { frame, frequenciesHz, dtmfKey: DTMF_KEYS[4 * row! + column!], purity: purity + secondPurity };
    }
  }
  return purity > MIN_PURITY && hz > MIN_HZ ? { frame, frequenciesHz: [hz], purity } : undefined;
}

/** For a Hann window, the heights of a peak and its neighbours give the frequency between bins. */
function exactHz(spectrum: Float64Array, bin: number): number {
  const below = Math.sqrt(spectrum[bin - 1]!);
  const above = Math.sqrt(spectrum[bin + 1]!);
  return BIN_HZ * (bin + (2 * (above - below)) / (below + 2 * Math.sqrt(spectrum[bin]!) + above));
}

function summarize(group: Reading[]): ToneRun {
  const median = (valueOf: (reading: Reading) => number): number =>
    group.map(valueOf).sort((a, b) => a - b)[group.length >> 1]!;
  const first = group[0]!;
  return {
    frequenciesHz: first.frequenciesHz.map((_, index) =>
      median(({ frequenciesHz }) => frequenciesHz[index]!),
    ),
    dtmfKey: first.dtmfKey,
    startSeconds: Math.max(0, ((first.frame - 0.5) * HOP) / SPEECH_RATE),
    endSeconds: ((group.at(-1)!.frame + 0.5) * HOP) / SPEECH_RATE,
    purity: median(({ purity }) => purity),
  };
}
