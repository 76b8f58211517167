import { synthesize } from '../../../src/outputs/voice/flite.js';
import type { Hints } from '../../../src/speech/recognizer.js';

export const MAYDAY_WORDS = 'mayday mayday mayday';
export const ROUTINE_WORDS = 'engine seven is on scene with nothing showing';

export const MAYDAY = await synthesize('Mayday, mayday, mayday.', 'rms');
export const ROUTINE = await synthesize('Engine seven is on scene with nothing showing.', 'rms');

export const HINTS: Hints = {
  phrases: ['on scene', 'nothing showing', 'engine'],
  activeUnits: ['engine seven'],
};

/** A stand-in has no model. It knows the two clips by length, so it is right only if all the audio arrived. */
export const WORDS_BY_LENGTH = new Map([
  [MAYDAY.samples.length, MAYDAY_WORDS],
  [ROUTINE.samples.length, ROUTINE_WORDS],
]);
