import { create } from 'zustand';
import type { ReadbackEvent } from '../../incident/events.js';
import type { EventsReply } from '../../server/api/events.js';
import { apiUrl, ask } from './api.js';

/** The page holds no more than this however long the shift; older traffic is found by search. */
export const EVENTS_KEPT = 600;
const BATCH_MS = 40;

interface RecentEvents {
  all: ReadbackEvent[];
  /** The channel that the log is narrowed to. */
  channel: string | null;
  /** Kept apart, so that busy channels do not push a quiet one's lines out. */
  onChannel: ReadbackEvent[];
}

export const useRecentEvents = create<RecentEvents>(() => ({ all: [], channel: null, onChannel: [] }));

let arrived: ReadbackEvent[] = [];

function joined(older: ReadbackEvent[], newer: ReadbackEvent[]): ReadbackEvent[] {
  const lastSeq = older.at(-1)?.seq ?? 0;
  return [...older, ...newer.filter((event) => event.seq > lastSeq)].slice(-EVENTS_KEPT);
}

function showArrived(): void {
  const events = arrived;
  arrived = [];
  useRecentEvents.setState(({ all, channel, onChannel }) => ({
    all: joined(all, events),
    onChannel: joined(
      onChannel,
      events.filter((event) => event.channel === channel),
    ),
  }));
}

/** Events are shown in batches, because catching up brings hundreds at once. */
export function addEvent(event: ReadbackEvent): void {
  if (arrived.push(event) === 1) setTimeout(showArrived, BATCH_MS);
}

export function forgetEvents(): void {
  arrived = [];
  useRecentEvents.setState({ all: [], channel: null, onChannel: [] });
}

export async function showChannel(channel: string | null): Promise<void> {
  useRecentEvents.setState(({ all }) => ({
    channel,
    onChannel: all.filter((event) => event.channel === channel),
  }));
  const { all } = useRecentEvents.getState();
  const before = all[0]?.seq ?? 1;
  if (channel === null || before === 1) return;
  const { events } = await ask<EventsReply>(
    'GET',
    apiUrl(['events'], { channel, before, limit: EVENTS_KEPT }),
  );
  useRecentEvents.setState((now) =>
    now.channel === channel ? { onChannel: joined(events, now.onChannel) } : {},
  );
}
