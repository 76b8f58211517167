import type { Audio } from '../signal/audio.js';

/** Words that are likely on this channel. A recognizer favours them and forbids nothing. */
export interface Hints {
  /** Lower-case spoken forms that seldom change: the grammar's phrases, the roster, street names. */
  phrases: readonly string[];
  /** Lower-case spoken forms of the units now on an incident, such as "engine seventy one". */
  activeUnits: readonly string[];
  /** Those of `phrases` that name a unit, when the roster is small enough to make each of them likely. */
  rosterUnits?: readonly string[];
  /** For a recognizer that can say only listed words. To favour them would bend noise into a call for help. */
  distressWords?: readonly string[];
}

export interface RecognizeOptions {
  hints?: Hints;
  /** Goes ahead of routine work that is waiting. */
  urgent?: boolean;
}

export interface Hypothesis {
  text: string;
  /** From 0 to 1. */
  confidence: number;
}

export interface Recognition extends Hypothesis {
  /** Other readings, likeliest first; the confidence of each is its share of the belief in all readings. */
  alternatives: Hypothesis[];
  /** Set by a recognizer that ran the built-in spotter over the same audio, to save a second pass. */
  spotted?: Spotting;
}

export interface Recognizer {
  /** Takes one transmission at `SPEECH_RATE`. Audio with no speech gives empty text. */
  recognize(audio: Audio, options?: RecognizeOptions): Promise<Recognition>;
  close(): Promise<void>;
}

export type Evidence = 'none' | 'weak' | 'strong';

export interface Spotting {
  mayday: Evidence;
  emergencyTraffic: Evidence;
}

/** Listens for the emergency words in the sound itself, with no transcript. */
export interface Spotter {
  /** Takes a whole transmission or a window of one, at `SPEECH_RATE`. Goes ahead of all recognition. */
  spot(audio: Audio): Promise<Spotting>;
  close(): Promise<void>;
}

/** While a transmission is still going, its last `windowMs` are spotted every `hopMs`. */
export const SPOTTER_WINDOW = { windowMs: 2000, hopMs: 500 } as const;

/** A recognizer and a spotter that share their resources. */
export type Hearing = Recognizer & Spotter;
