import { useMemo } from 'react';
import { create } from 'zustand';
import type { AlarmKind } from '../../incident/events.js';
import type { AlarmView } from '../../incident/view.js';
import { act, useDesk } from '../service/desk.js';
import { mayAct, useSession } from '../service/session.js';
import type { Siren } from '../sound/siren.js';
import { attempt } from '../ui/toast.js';

// The gravest first.
const SIRENS: Record<AlarmKind, Siren> = {
  mayday: 'mayday',
  'possible-mayday': 'urgent',
  'emergency-button': 'urgent',
  duress: 'urgent',
  evacuation: 'urgent',
  'emergency-traffic': 'urgent',
  par: 'urgent',
  system: 'deaf',
  welfare: 'attention',
  'no-response': 'attention',
  'readback-mismatch': 'attention',
  'call-unanswered': 'attention',
};
const KINDS = Object.keys(SIRENS);

export function sirenOf(alarm: AlarmView): Siren {
  return SIRENS[alarm.kind];
}

/** What this screen alone knows about the alarms. */
interface Attention {
  /** Quiet here but not on record: muted by a viewer, or while the service could not be reached. */
  muted: string[];
  lostLinkMuted: boolean;
  takeoverOpen: boolean;
}

export const useAttention = create<Attention>(() => ({
  muted: [],
  lostLinkMuted: false,
  takeoverOpen: false,
}));

/** It changes when the alarm does, so that muting lasts only until there is news. */
function muteKeyOf(alarm: AlarmView): string {
  return `${alarm.id} ${alarm.state} ${alarm.transmissions.length}`;
}

function isSounding(alarm: AlarmView, muted: string[]): boolean {
  return alarm.state !== 'acknowledged' && alarm.silencedBy === null && !muted.includes(muteKeyOf(alarm));
}

export type ShownAlarm = AlarmView & { sounding: boolean };

/** Open alarms, the gravest first, and the oldest first within a kind. */
export function useAlarms(): ShownAlarm[] {
  const alarms = useDesk((desk) => desk.view.alarms);
  const muted = useAttention((attention) => attention.muted);
  return useMemo(
    () =>
      alarms
        .map((alarm) => ({ ...alarm, sounding: isSounding(alarm, muted) }))
        .sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.raised.localeCompare(b.raised)),
    [alarms, muted],
  );
}

/** Stops the sound, on every console if it can be recorded and otherwise on this one. */
export function silence(alarm: AlarmView): void {
  const muteHere = (): void =>
    useAttention.setState(({ muted }) => ({ muted: [...muted, muteKeyOf(alarm)] }));
  if (!mayAct(useSession.getState())) return muteHere();
  if (useDesk.getState().link === 'lost') muteHere();
  const recorded = act({ kind: 'silence', alarm: alarm.id });
  recorded.catch(muteHere);
  attempt('Muted on this screen only, and not recorded', recorded);
}

useDesk.subscribe(({ view, link }, before) => {
  if (link !== before.link) useAttention.setState({ lostLinkMuted: false });
  if (view === before.view) return;
  useAttention.setState(({ muted, takeoverOpen }) => {
    const maydays = view.alarms.filter((alarm) => alarm.kind === 'mayday');
    const isNew = (alarm: AlarmView): boolean =>
      !before.view.alarms.some(({ id, kind }) => id === alarm.id && kind === 'mayday');
    return {
      muted: view.alarms.map(muteKeyOf).filter((key) => muted.includes(key)),
      takeoverOpen: maydays.some((alarm) => takeoverOpen || isNew(alarm) || isSounding(alarm, muted)),
    };
  });
});
