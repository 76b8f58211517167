import { STATUSES, type Status } from '../language/vocabulary.js';
import type { Signalling } from '../signal/transmission.js';

export { STATUSES, type Status };

/** Such as `working-fire` or `all-clear`. A grammar may add its own. */
export type Benchmark = string;

export const ALARM_KINDS = [
  'mayday',
  'possible-mayday',
  'emergency-traffic',
  'emergency-button',
  'duress',
  'evacuation',
  'par',
  'no-response',
  'welfare',
  'call-unanswered',
  'readback-mismatch',
  'system',
] as const;
export type AlarmKind = (typeof ALARM_KINDS)[number];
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
  /** Whom it was addressed to, when that was said: a unit, `Command`, `Dispatch` or `All units`. */
  to?: string;
  /** The dispatcher was speaking. */
  dispatcher?: boolean;
  /** The recognizer's own words, when `text` writes their units and numbers differently. */
  heard?: string;
  /** The earlier transmission that the dispatcher read back in this one. */
  confirms?: string;
  seconds: number;
  hasAudio: boolean;
  radio?: string;
  signalling?: Signalling[];
  /** Too doubtful to act on, so the dispatcher should listen to it. */
  uncertain?: boolean;
  encrypted?: boolean;
  /** Recognition failed, so nothing is known of the words. */
  unheard?: boolean;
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
  /** For `par`: someone is missing. */
  short?: boolean;
  /** The particular strategy, request, warning, condition or code, or the name of a command. */
  value?: string;
  /** The alarm that it raised or added to. */
  alarm?: string;
  /** For `mayday`: all that is known so far. */
  details?: MaydayDetails;
  /** The profile expects dispatch to read it back. */
  needsEcho?: boolean;
  /** It arrived after newer word of the same unit, whose status stands. */
  superseded?: boolean;
}

export type MaydayDetails = Partial<Record<'location' | 'name' | 'assignment' | 'air' | 'needs', string>>;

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
  unit?: string | null;
  /** For `checklist`: its id and its items. */
  checklist?: string;
  items?: string[];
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
  /** The transmission that it reads back. */
  transmission?: string;
  /** The alarm that it passes on; once that is answered, there is no need to send it. */
  alarm?: string;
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
