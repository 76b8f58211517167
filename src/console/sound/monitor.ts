import type { ReadbackEvent } from '../../incident/events.js';
import { apiUrl, clipUrl } from '../service/api.js';
import { nowMs } from '../service/clock.js';
import { useDesk } from '../service/desk.js';
import { usePreferences } from '../ui/preferences.js';
import { clearSpeaker, playInTurn } from './speaker.js';

/** The room already has a radio, so traffic plays only where it is asked for, and in the demo. */
export function isListenedTo(
  channel: string,
  choices: Record<string, boolean>,
  demoChannel?: string,
): boolean {
  return Object.hasOwn(choices, channel) ? choices[channel] === true : channel === demoChannel;
}

/** Echoes that happened while we were connected, and that the queue has not yet shown. */
const freshEchoes = new Set<number>();
const MOST_FRESH_ECHOES = 100;

function playMonitoredEchoes(): void {
  for (const { seq, state, priority, expires } of useDesk.getState().echoes) {
    if (freshEchoes.delete(seq) && state === 'monitor' && Date.parse(expires) > nowMs()) {
      playInTurn(apiUrl(['echoes', seq, 'audio']), priority === 'emergency');
    }
  }
}

/** Puts monitor-mode echoes, and the traffic of channels that are listened to, on the speaker. */
export function monitor(event: ReadbackEvent): void {
  const { demo } = useDesk.getState();
  if (demo?.state === 'skipping') return;
  if (event.type === 'echo') {
    freshEchoes.add(event.seq);
    for (const seq of [...freshEchoes].slice(0, -MOST_FRESH_ECHOES)) freshEchoes.delete(seq);
    playMonitoredEchoes();
  } else if (event.type === 'transmission' && event.hasAudio && !event.ownVoice) {
    const { listening } = usePreferences.getState();
    if (isListenedTo(event.channel, listening, demo?.channel)) playInTurn(clipUrl(event.id), false);
  }
}

useDesk.subscribe((desk, before) => {
  if (desk.log !== before.log) {
    freshEchoes.clear();
    clearSpeaker();
  }
  if (desk.echoes !== before.echoes) playMonitoredEchoes();
});
