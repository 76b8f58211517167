import { create } from 'zustand';
import type { Action } from '../../incident/inputs.js';
import type { DeskView } from '../../incident/view.js';
import type { Channel, DemoStatus, QueuedEcho } from '../../server/api/radio.js';
import { apiUrl, send } from './api.js';

/** What the service last said. Each part is replaced whole, so none grows over a shift. */
interface Desk {
  link: 'connecting' | 'live' | 'lost';
  /** When the service was last heard from, while the link is lost. */
  lostAtMs: number;
  /** Changes when the service starts another log, as the demo does. */
  log: string | null;
  view: DeskView;
  channels: Channel[];
  echoes: QueuedEcho[];
  demo: DemoStatus | null;
}

export const EMPTY_VIEW: DeskView = { incidents: [], units: [], alarms: [], checklists: [], channels: [] };

export const useDesk = create<Desk>(() => ({
  link: 'connecting',
  lostAtMs: 0,
  log: null,
  view: EMPTY_VIEW,
  channels: [],
  echoes: [],
  demo: null,
}));

/** Loudness by channel. It changes ten times a second, so only the meters watch it. */
export const useLevels = create<Map<string, number>>(() => new Map());

export async function act(action: Action): Promise<void> {
  await send('POST', apiUrl(['actions']), action);
}
