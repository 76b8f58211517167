import { randomBytes } from 'node:crypto';
import type { TransmissionFacts } from '../../signal/transmission.js';
import type { Signs } from '../evidence.js';

/** A transmission between being accepted and being logged. Its audio stays on the disk. */
export interface Waiting {
  id: string;
  facts: TransmissionFacts;
  hasAudio: boolean;
  /** The words, when they came with it. */
  text?: string;
  /** What the desk has been told ahead of the words. */
  signs: Signs;
  /** How much of its beginning was spotted while it was still going. */
  spottedSeconds: number;
  /** All of it has been spotted, which a restart under overload must not spend time on again. */
  screened?: boolean;
  /** Set when it sounds like a second copy of these transmissions. */
  copyOf?: string[];
}

/** Random, because an ID is given out before anything is stored that could count them. */
export function newTransmissionId(): string {
  return `t${randomBytes(8).toString('hex')}`;
}
