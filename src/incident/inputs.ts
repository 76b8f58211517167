import type { Signalling, TransmissionFacts } from '../signal/transmission.js';
import type { Hypothesis, Spotting } from '../speech/recognizer.js';
import type { Benchmark, Status } from './events.js';

/** Everything that can change the desk. Inputs are plain JSON, because the log stores and reruns them. */
export type Input = HeardInput | SpottedInput | ActionInput | HealthInput | TickInput | ClockStepInput;

interface Timed {
  /** The desk's clock, in Unix milliseconds; deadlines up to here fire first. An earlier time is harmless. */
  nowMs: number;
}

/** A finished transmission and what was heard in it. */
export interface HeardInput extends Timed, TransmissionFacts, Hypothesis {
  type: 'heard';
  id: string;
  alternatives?: Hypothesis[];
  spotted?: Spotting;
  signalling?: Signalling[];
  hasAudio?: boolean;
  /** Recognition failed for good. */
  unheard?: boolean;
}

/** The spotter fired ahead of the transcript. A `heard` input with the same id follows. */
export interface SpottedInput extends Timed {
  type: 'spotted';
  transmission: string;
  channel: string;
  radio?: string;
  radioAlias?: string;
  emergency?: boolean;
  late?: boolean;
  duringOwnEcho?: string;
  spotted: Spotting;
}

/** Something that a named person or machine did. */
export interface ActionInput extends Timed {
  type: 'action';
  by: string;
  action: Action;
}

export type Action =
  /** Stops the sound. It is not command's acknowledgment. */
  | { kind: 'silence'; alarm: string }
  /** Records that the right party (for a mayday, command) answered. */
  | { kind: 'acknowledge'; alarm: string }
  | { kind: 'clear'; alarm: string }
  /** The yes or no on a `possible-mayday`. */
  | { kind: 'judge'; alarm: string; mayday: boolean }
  /** Replaces the words of an earlier line; the state follows and the original stays on record. */
  | {
      kind: 'correct';
      transmission: string;
      text: string;
      /** From the stored line; it lets a line be corrected after the desk has forgotten it. */
      original?: { channel: string; endMs: number };
    }
  | {
      kind: 'open-incident';
      channel: string;
      address?: string;
      nature?: string;
      units: string[];
      reference?: string;
    }
  | { kind: 'assign-units'; incident: string; units: string[] }
  | { kind: 'close-incident'; incident: string }
  | { kind: 'set-status'; unit: string; status: Status; channel: string }
  | { kind: 'set-benchmark'; incident: string; benchmark: Benchmark }
  | { kind: 'check-item'; checklist: string; item: number; done: boolean };

/** A part of the system lost its hearing or, with a null problem, got it back. */
export interface HealthInput extends Timed {
  type: 'health';
  part: string;
  channel?: string;
  problem: string | null;
}

/** Time passed. */
export interface TickInput extends Timed {
  type: 'tick';
}

/** The computer's clock was set forward or back; `nowMs` is in the new time. Deadlines keep their distance. */
export interface ClockStepInput extends Timed {
  type: 'clock-step';
  byMs: number;
}
