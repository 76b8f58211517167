import type { Audio } from './audio.js';

/** Signalling found in the audio of a transmission. */
export type Signalling =
  | { kind: 'mdc-1200'; radio: string; meaning: 'id' | 'emergency' | 'other' }
  | { kind: 'two-tone' | 'long-tone' | 'high-low' | 'pulsed-tone'; frequenciesHz: number[]; seconds: number }
  | { kind: 'dtmf'; digits: string };

/** What the radio system says about a transmission, apart from its sound. */
export interface TransmissionFacts {
  channel: string;
  /** When it was said, in Unix milliseconds. */
  startMs: number;
  endMs: number;
  radio?: string;
  /** The system's own name for that radio, such as a unit tag. */
  radioAlias?: string;
  emergency?: boolean;
  /** Encrypted, so it can only be logged as unheard. */
  encrypted?: boolean;
  /** It reached us well after it was said. */
  late?: boolean;
  /** It overlapped our own transmission; this is the text that we were saying. */
  duringOwnEcho?: string;
}

/** One press of a push-to-talk key, as near as can be told. */
export interface Transmission extends TransmissionFacts {
  /** At `SPEECH_RATE`. Absent for a script line, an encrypted call or a bare emergency button. */
  audio?: Audio;
  /** The words, when they are already known (a script line). */
  text?: string;
}
