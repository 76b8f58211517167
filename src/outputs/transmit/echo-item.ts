import type { EchoEvent } from '../../incident/events.js';
import type { Audio } from '../../signal/audio.js';

export const ECHO_STATES = [
  /** For the console's speaker only. */
  'monitor',
  /** Waits for a dispatcher's key press. */
  'proposed',
  /** Waits for a clear channel. */
  'waiting',
  'sending',
  'sent',
  'expired',
  'discarded',
  'failed',
] as const;
export type EchoState = (typeof ECHO_STATES)[number];

/** What became of one echo event. */
export interface EchoItem extends Pick<EchoEvent, 'seq' | 'channel' | 'text' | 'priority' | 'time'> {
  state: EchoState;
  /** ISO 8601. Past this it is too old to go on the air. */
  expires: string;
  problem?: string;
}

/** An echo that may yet go on the air. */
export interface PendingEcho {
  event: EchoEvent;
  item: EchoItem;
  /** On the monotonic clock, which a step of the wall clock cannot move. */
  staleAtMs: number;
  audio?: Audio;
}
