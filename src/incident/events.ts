import type { Signalling } from '../signal/transmission.js';

export const STATUSES = [
  'dispatched',
  'crewed',
  'en-route',
  'staged',
  'on-scene',
  'transporting',
  'at-hospital',
  'returning',
  'available',
  'out-of-service',
] as const;
export type Status = (typeof STATUSES)[number];

/** Such as `working-fire` or `all-clear`. A grammar may add its own. */
export type Benchmark = string;

export type AlarmKind =
  | 'mayday'
  | 'possible-mayday'
  | 'emergency-traffic'
  | 'emergency-button'
  | 'duress'
  | 'evacuation'
  | 'par'
  | 'no-response'
  | 'welfare'
  | 'call-unanswered'
  | 'readback-mismatch'
  | 'system';
export type AlarmState = 'raised' | 'overdue' | 'acknowledged' | 'cleared';

/** What the log, `replay --json`, the WebSocket and webhooks all carry. */
export type ReadbackEvent =
  TransmissionEvent | ReportEvent | AlarmEvent | ReminderEvent | EchoEvent | IncidentEvent | ActionEvent;

interface EventBase {
  /** Counts from 1 with no gaps. */
  seq: number;
  /** ISO 8601. */
  time: string;
  channel: string;
  incident?: string;
  drill?: boolean;
}

export interface TransmissionEvent extends EventBase {
  type: 'transmission';
  id: string;
  text: string;
  confidence: number;
  /** The speaker, when known. */
  unit: string | null;
  seconds: number;
  hasAudio: boolean;
  radio?: string;
  signalling?: Signalling[];
  /** Too doubtful to act on, so the dispatcher should listen to it. */
  uncertain?: boolean;
  encrypted?: boolean;
  late?: boolean;
  ownVoice?: boolean;
}

export interface ReportEvent extends EventBase {
  type: 'report';
  transmission: string | null;
  kind: string;
  unit: string | null;
  /** The meaning in a few words, for display. */
  summary: string;
  status?: Status;
  benchmark?: Benchmark;
  count?: number | null;
}

export interface AlarmEvent extends EventBase {
  type: 'alarm';
  id: string;
  kind: AlarmKind;
  unit: string | null;
  state: AlarmState;
  summary: string;
  transmission?: string;
  /** Who acknowledged or cleared it. */
  by?: string;
  late?: boolean;
}

export interface ReminderEvent extends EventBase {
  type: 'reminder';
  kind: string;
  summary: string;
  minutes?: number;
}

/** A tone that is played ahead of an echo's words: a list of steps, where 0 Hz is silence. */
export type Tone = { hz: number; ms: number }[];

export interface EchoEvent extends EventBase {
  type: 'echo';
  /** As written in the log. Empty for a bare tone such as a channel marker. */
  text: string;
  /** The same, spelled out as the voice should say it. */
  spoken: string;
  priority: 'emergency' | 'routine';
  tone?: Tone;
  /** For the dispatcher's ears alone; never sent on the air. */
  local?: boolean;
}

export interface IncidentEvent extends EventBase {
  type: 'incident';
  incident: string;
  state: 'opened' | 'updated' | 'closed';
  summary: string;
}

/** The record of what a person did. */
export interface ActionEvent extends EventBase {
  type: 'action';
  kind: string;
  by: string;
  summary: string;
  alarm?: string;
  transmission?: string;
  /** The corrected words, for kind `correct`. */
  text?: string;
}
