import type { Signalling } from '../signal/transmission.js';
import type { Evidence, Spotting } from '../speech/recognizer.js';

const NOTHING_SPOTTED: Spotting = { mayday: 'none', emergencyTraffic: 'none' };

const WEIGHT: Record<Evidence, number> = { none: 0, weak: 1, strong: 2 };

/** Two looks at the same sound: a later, calmer one never takes back what an earlier one found. */
export function strongest(first: Spotting, second = NOTHING_SPOTTED): Spotting {
  const of = (word: keyof Spotting): Evidence =>
    WEIGHT[first[word]] >= WEIGHT[second[word]] ? first[word] : second[word];
  return { mayday: of('mayday'), emergencyTraffic: of('emergencyTraffic') };
}

/** Signs of an emergency that are known ahead of the words. */
export interface Signs {
  spotted: Spotting;
  /** The emergency button, by the system's flag or by a burst in the audio. */
  button: boolean;
  /** The radio that the burst named. */
  radio?: string;
}

export const NO_SIGNS: Signs = { spotted: NOTHING_SPOTTED, button: false };

export function signsOf(spotted: Spotting, signalling: readonly Signalling[]): Signs {
  const burst = signalling
    .filter((found) => found.kind === 'mdc-1200')
    .find(({ meaning }) => meaning === 'emergency');
  return { spotted, button: burst !== undefined, radio: burst?.radio };
}

export function addsTo(known: Signs, found: Signs): boolean {
  const stronger = (word: keyof Spotting): boolean =>
    WEIGHT[found.spotted[word]] > WEIGHT[known.spotted[word]];
  return stronger('mayday') || stronger('emergencyTraffic') || (found.button && !known.button);
}

export function combined(known: Signs, found: Signs): Signs {
  return {
    spotted: strongest(known.spotted, found.spotted),
    button: known.button || found.button,
    radio: known.radio ?? found.radio,
  };
}

export function isEmergency(signs: Signs): boolean {
  return addsTo(NO_SIGNS, signs);
}
