import { joinSamples, SPEECH_RATE, type Audio } from './audio.js';
import { resample } from './resample.js';
import { segmentsOf } from './segmenter.js';
import { findMdcBursts, type MdcBurst } from './signalling/mdc.js';
import { mayBeVoice, mayLieUnderTone } from './signalling/may-be-voice.js';
import { subtractTone } from './signalling/notch.js';
import { findTonePatterns, type TonePattern } from './signalling/tone-patterns.js';
import { findToneRuns, lengthOf, type Span, type ToneRun } from './signalling/tone-runs.js';
import type { Signalling } from './transmission.js';

const MARGIN_SECONDS = 0.04;
const MAX_EMPTY_GAP_SECONDS = 0.28;

interface Analysis {
  samples: Float32Array;
  bursts: MdcBurst[];
  runs: ToneRun[];
  patterns: TonePattern[];
}

// Both questions are asked of every transmission, and one analysis answers them.
const analyses = new WeakMap<Audio, Analysis>();

function analyse(audio: Audio): Analysis {
  const known = analyses.get(audio);
  if (known) return known;
  const { samples } = resample(audio, SPEECH_RATE);
  const runs = findToneRuns(samples);
  const analysis = { samples, runs, patterns: findTonePatterns(runs), bursts: findMdcBursts(samples) };
  analyses.set(audio, analysis);
  return analysis;
}

/** The MDC-1200 bursts, paging and alert tones and DTMF digits in one transmission, in order. */
export function findSignalling(audio: Audio): Signalling[] {
  const { bursts, patterns } = analyse(audio);
  // A radio may send its ID at both ends, and repeats an emergency.
  const distinct = bursts.filter(
    (burst, index) =>
      index === bursts.findIndex(({ unitId, opcode }) => unitId === burst.unitId && opcode === burst.opcode),
  );
  return [
    ...distinct.map((burst) => ({ at: burst.startSeconds, signalling: describeBurst(burst) })),
    ...patterns.map(({ runs, signalling }) => ({ at: runs[0]!.startSeconds, signalling })),
  ]
    .sort((a, b) => a.at - b.at)
    .map(({ signalling }) => signalling);
}

function describeBurst({ opcode, unitId }: MdcBurst): Signalling {
  const meaning = opcode === 0x00 ? 'emergency' : opcode === 0x01 ? 'id' : 'other';
  return { kind: 'mdc-1200', radio: unitId.toString(16).toUpperCase().padStart(4, '0'), meaning };
}

/**
 * What a recognizer should hear, at `SPEECH_RATE`: tones and data bursts are cut out, and a tone with a voice
 * under it is filtered out instead. The result has no samples when there was nothing but tones,
 * hiss and squelch tails.
 */
export function withoutTones(audio: Audio): Audio {
  const { samples: original, bursts, runs, patterns } = analyse(audio);
  const named = new Set(patterns.flatMap((pattern) => pattern.runs));
  const tones = runs.filter((run) => named.has(run) || isBeep(run));
  const samples = original.slice();
  const spanOf = (found: Span, marginSeconds: number): Float32Array =>
    samples.subarray(
      Math.max(0, Math.round((found.startSeconds - marginSeconds) * SPEECH_RATE)),
      Math.round((found.endSeconds + marginSeconds) * SPEECH_RATE),
    );
  const bare = tones.filter((tone) => !mayLieUnderTone(spanOf(tone, 0), tone.frequenciesHz));
  for (const tone of tones.filter((tone) => !bare.includes(tone))) {
    for (const hz of tone.frequenciesHz) subtractTone(spanOf(tone, 0), hz);
  }
  // No word fits between two close steps, and a vocoder leaves scraps of the tone there.
  const gaps = bare
    .slice(1)
    .map((next, index) => ({ startSeconds: bare[index]!.endSeconds, endSeconds: next.startSeconds }))
    .filter((gap) => lengthOf(gap) < MAX_EMPTY_GAP_SECONDS);
  for (const found of [...bare, ...gaps, ...bursts]) spanOf(found, MARGIN_SECONDS).fill(0);

  const pieces =
    bare.length + bursts.length > 0
      ? segmentsOf({ samples, sampleRate: SPEECH_RATE }).map((segment) => segment.audio.samples)
      : [samples];
  return { samples: joinSamples(pieces.filter(mayBeVoice)), sampleRate: SPEECH_RATE };
}

/** A tone that is part of no pattern, but is steadier and purer than a voice can be. */
function isBeep(run: ToneRun): boolean {
  const high = run.frequenciesHz[0]! > 600;
  return lengthOf(run) > (run.purity > 0.97 ? (high ? 0.07 : 0.3) : high ? 0.3 : 0.5);
}
