import { z } from 'zod';
import type { ReadbackEvent } from '../../incident/events.js';
import type { DeskView } from '../../incident/view.js';
import { flag, LIMITS, seq } from './basics.js';
import type { Channel, DemoStatus, QueuedEcho } from './radio.js';

export const HEARTBEAT_MS = 2000;

/** Close codes of the service's own. A client should reconnect after any close but `signedOut`. */
export const CLOSE_CODES = { signedOut: 4401, badMessage: 4400, restarting: 1012 } as const;

export const streamQuery = z.object({
  after: seq.optional().describe('Resume after this event.'),
  log: z.string().max(100).optional().describe('The log that `after` counts in; another log voids it.'),
  recent: seq
    .max(LIMITS.pageSize)
    .default(0)
    .describe('With nothing to resume, start this many events back.'),
  state: flag.default(false).describe('Send state messages as well as events.'),
});

/** With `state=true`, each of these comes once on connecting and again when it changes. */
export type StateMessage =
  /** First of all. Unless `resumed`, drop the events that you hold. Events up to `lastSeq` are history. */
  | { type: 'hello'; log: string; lastSeq: number; resumed: boolean; now: string }
  | { type: 'view'; view: DeskView }
  | { type: 'channels'; channels: Channel[] }
  | { type: 'echoes'; echoes: QueuedEcho[] }
  /** Loudness from 0 to 1, up to ten times a second. A channel that is left out is silent. */
  | { type: 'levels'; levels: Record<string, number> }
  | { type: 'demo'; demo: DemoStatus }
  /** Every `HEARTBEAT_MS`, with the clock that timers run on. */
  | { type: 'heartbeat'; now: string };

/** One to a text frame. Only events have `seq`. */
export type StreamMessage = ReadbackEvent | StateMessage;
