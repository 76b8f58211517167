import type { AlarmKind, AlarmState, EchoEvent, MaydayDetails, ReminderEvent, Status } from '../events.js';
import type { Evidence } from '../../speech/recognizer.js';

// The state is plain JSON of bounded size. A key that ends in `Ms` holds instants and nothing else,
// because a step of the clock moves every one of them.

export interface DeskState extends Board {
  seq: number;
  clockMs: number;
  counters: Record<'incident' | 'alarm' | 'checklist', number>;
  channels: Record<string, Channel>;
  severeWeatherUntilMs: number | null;
  /** What the spotter has said of transmissions that are still going or being recognized. */
  spots: Spot[];
  /** The latest lines, for corrections. Never changed in place, so states can share them. */
  lines: readonly LineRecord[];
}

/** The part of the state that a correction can undo. */
export interface Board {
  units: Record<string, Unit>;
  incidents: Record<string, Incident>;
  alarms: Record<string, Alarm>;
  timers: Record<string, Timer>;
  checklists: Record<string, Checklist>;
  conditions: Record<string, { channel: string; name: string; sinceMs: number }>;
}

/** Where something happened. */
export interface Place {
  channel: string;
  incident: string | null;
  drill?: boolean;
}

export interface Unit extends Place {
  name: string;
  status: Status | null;
  sinceMs: number | null;
  heardMs: number | null;
  activeMs: number;
  assignment: string | null;
  location: string | null;
  /** The radio that it last named itself on. */
  radio: string | null;
}

export interface Incident {
  id: string;
  reference: string | null;
  channels: string[];
  address: string | null;
  nature: string | null;
  /** Such as `fire` or `medical`. */
  category: string | null;
  dispatched: boolean;
  openedMs: number;
  activeMs: number;
  closedMs: number | null;
  drill: boolean;
  command: { name: string | null; unit: string | null } | null;
  strategy: string | null;
  sizeUp: string | null;
  units: Record<string, { unit: string; timesMs: Partial<Record<Status, number>> }>;
  benchmarks: Record<string, { benchmark: string; atMs: number; unit: string | null }>;
  /** What has happened that starts timers or brings prompts. */
  milestones: Record<string, true>;
  rollCall: RollCall | null;
}

export interface RollCall {
  requestedMs: number;
  dueMs: number;
  units: Record<
    string,
    { unit: string; state: 'waiting' | 'answered' | 'silent' | 'short'; count: number | null }
  >;
}

/** An alarm is dropped from the state when it is cleared. */
export interface Alarm extends Place {
  id: string;
  kind: AlarmKind;
  state: Exclude<AlarmState, 'cleared'>;
  unit: string | null;
  summary: string;
  raisedMs: number;
  dueMs: number | null;
  /** How many of its deadlines have passed. */
  tries: number;
  acknowledged: { atMs: number; by: string } | null;
  silencedBy: string | null;
  transmissions: string[];
  details: MaydayDetails;
  late: boolean;
  radio: string | null;
  /** The faulty part of a `system` alarm, or the parties to an unanswered call. */
  part: string | null;
  /** Routine echoes and reminders on its channel wait. */
  holds: boolean;
  /** How far emergency traffic has come. */
  stage: 'requested' | 'repeated' | 'confirmed' | null;
}

export interface Timer extends Place {
  procedure: string;
  /** For the people who see it. */
  name: string;
  dueMs: number;
  fromMs: number;
  unit: string | null;
  step: number;
  /** The ladder, interval or party that it concerns. */
  topic: string;
}

export interface Checklist extends Place {
  id: string;
  title: string;
  alarm: string | null;
  items: { text: string; done: boolean }[];
}

export interface Speaker {
  role: 'unit' | 'command' | 'dispatcher' | 'unknown';
  unit: string | null;
  /** The place that a command is named for. */
  commandName: string;
  /** Named beyond doubt, by the words or by the radio. */
  sure: boolean;
}

export type Body<Event> = Omit<Event, 'seq' | 'time' | 'channel'>;

/** An echo or reminder that waits for the channel, or for the human dispatcher to speak first. */
export interface Waiting extends Place {
  key: string;
  event: Body<EchoEvent> | Body<ReminderEvent>;
  notBeforeMs: number;
}

/** What a readback is compared with. */
export interface LastMessage {
  id: string;
  atMs: number;
  speaker: Speaker;
  claims: { kind: string; value: string; unit: string | null }[];
  figures: string[];
  /** It gave the time itself, so a time does not mark the next line as a readback. */
  timed: boolean;
  confirmed: boolean;
}

export interface Channel {
  name: string;
  activeMs: number;
  /** Who is expected to speak next, and to whom. */
  exchange: { next: Speaker; other: Speaker; atMs: number; invited: boolean } | null;
  messages: LastMessage[];
  lastWords: { text: string; unit: string | null; atMs: number; understood: boolean } | null;
  dispatcherEchoedMs: number | null;
  waiting: Waiting[];
  /** What we said lately, to know our own voice when it comes back. */
  echoes: { text: string; atMs: number }[];
  /** The latest alarm of each emergency kind to be cleared, which people may still be talking about. */
  ended: Partial<Record<AlarmKind, { unit: string | null; atMs: number }>>;
}

export interface Spot {
  transmission: string;
  channel: string;
  atMs: number;
  /** The evidence that has already been acted on. */
  mayday: Evidence;
  /** A person was asked about it, because its words were slow to come. */
  asked: boolean;
  emergencyTraffic: boolean;
  button: boolean;
}

export interface LineRecord extends Place {
  id: string;
  atMs: number;
  radio: string | null;
  /** The speaker that the radio or the exchange gave, apart from the words. */
  implied: Speaker;
  reports: { unit: string | null; summary: string }[];
  /** The parts of the board that the line changed. */
  before: object;
  after: object;
}

/** Names come from outside, so they are kept clear of keys such as `__proto__`. */
export function keyOf(name: string): string {
  return `#${name}`;
}

export function entry<Value>(table: Record<string, Value>, id: string | null): Value | undefined {
  return id !== null && Object.hasOwn(table, id) ? table[id] : undefined;
}
