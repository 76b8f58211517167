import type { AlarmKind, AlarmState, Benchmark, MaydayDetails, Status } from './events.js';

/** The desk as people and other programs see it. Times are ISO 8601. */
export interface DeskView {
  /** Open incidents and the most recently closed ones. */
  incidents: IncidentView[];
  units: UnitView[];
  /** Every alarm that is not cleared. */
  alarms: AlarmView[];
  checklists: ChecklistView[];
  /** Channels that are held for an emergency or under a named condition. */
  channels: { channel: string; condition: string; since: string }[];
}

export interface IncidentView {
  id: string;
  reference: string | null;
  channels: string[];
  address: string | null;
  nature: string | null;
  opened: string;
  closed: string | null;
  drill: boolean;
  command: { name: string | null; unit: string | null } | null;
  strategy: string | null;
  sizeUp: string | null;
  /** The times of each unit on this incident, kept after the unit leaves. */
  units: { unit: string; times: Partial<Record<Status, string>> }[];
  benchmarks: { benchmark: Benchmark; time: string; unit: string | null }[];
  timers: { name: string; due: string }[];
  /** The latest roll call. */
  rollCall: RollCallView | null;
}

export interface RollCallView {
  requested: string;
  due: string;
  units: { unit: string; state: 'waiting' | 'answered' | 'silent' | 'short'; count: number | null }[];
}

export interface UnitView {
  unit: string;
  status: Status | null;
  since: string | null;
  lastHeard: string | null;
  channel: string;
  incident: string | null;
  assignment: string | null;
  location: string | null;
}

export interface AlarmView {
  id: string;
  kind: AlarmKind;
  state: AlarmState;
  channel: string;
  incident: string | null;
  unit: string | null;
  summary: string;
  raised: string;
  /** When it becomes overdue, if it is waiting for an answer. */
  due: string | null;
  /** For a `system` alarm: the part that is at fault. */
  part: string | null;
  acknowledged: { time: string; by: string } | null;
  /** Becomes null again when the alarm gets worse. */
  silencedBy: string | null;
  /** The transmissions that raised or added to it, first one first. */
  transmissions: string[];
  details: MaydayDetails;
  late: boolean;
  drill: boolean;
}

export interface ChecklistView {
  id: string;
  title: string;
  incident: string | null;
  alarm: string | null;
  items: { text: string; done: boolean }[];
}
