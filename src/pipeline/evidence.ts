import type { Signalling, TransmissionFacts } from '../signal/transmission.js';
import type { Evidence, Spotting } from '../speech/recognizer.js';

export const NOTHING_SPOTTED: Spotting = { mayday: 'none', emergencyTraffic: 'none' };

const WEIGHT: Record<Evidence, number> = { none: 0, weak: 1, strong: 2 };

/** Two looks at the same sound: a later, calmer one never takes back what an earlier one found. */
export function strongest(first = NOTHING_SPOTTED, second = NOTHING_SPOTTED): Spotting {
  const of = (word: keyof Spotting): Evidence =>
    WEIGHT[first[word]] >= WEIGHT[second[word]] ? first[word] : second[word];
  return { mayday: of('mayday'), emergencyTraffic: of('emergencyTraffic') };
}

export function addsEvidence(found: Spotting, known = NOTHING_SPOTTED): boolean {
  return (
    WEIGHT[found.mayday] > WEIGHT[known.mayday] ||
    WEIGHT[found.emergencyTraffic] > WEIGHT[known.emergencyTraffic]
  );
}

/** The radio whose emergency button was pressed, by the system's flag or a burst in the audio. */
export function buttonPress(
  facts: TransmissionFacts,
  signalling: Signalling[] = [],
): { radio?: string } | null {
  for (const found of signalling) {
    if (found.kind === 'mdc-1200' && found.meaning === 'emergency')
      return { radio: facts.radio ?? found.radio };
  }
  return facts.emergency ? { radio: facts.radio } : null;
}
