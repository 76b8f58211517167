import { RadioTower } from 'lucide-react';
import { useMemo, type ReactElement } from 'react';
import type { ReadbackEvent } from '../../incident/events.js';
import { linesOf, type Line } from '../../outputs/report/lines.js';
import { useDesk } from '../service/desk.js';
import { EVENTS_KEPT, useRecentEvents } from '../service/recent-events.js';
import { useMayAct } from '../service/session.js';
import { Empty, Panel } from '../ui/panel.js';
import { Following } from './following.js';
import { LineList } from './line-list.js';

/** Leaves out channel markers, and the checklists and updates that the boards already show. */
function isWorthReading({ event }: Line): boolean {
  if (event.type === 'echo') return event.text !== '';
  if (event.type === 'reminder') return event.kind !== 'checklist';
  return event.type !== 'incident' || event.state !== 'updated';
}

export function linesWorthReading(events: ReadbackEvent[]): Line[] {
  return linesOf(events).filter(isWorthReading);
}

export function RadioLog(): ReactElement {
  const channel = useRecentEvents((recent) => recent.channel);
  const events = useRecentEvents((recent) => (recent.channel === null ? recent.all : recent.onChannel));
  const severalChannels = useDesk((desk) => desk.channels.length > 1);
  const mayAct = useMayAct();
  const lines = useMemo(() => linesWorthReading(events), [events]);
  return (
    <Panel
      title="Radio log"
      className="radio-log"
      tools={<span className="muted">{channel ?? 'All channels'}</span>}
    >
      {lines.length === 0 ? (
        <Empty icon={RadioTower} title="Nothing heard yet">
          Each transmission appears here with its words and what was understood.
          {mayAct &&
            ' To try it, hold the talk button and say “Dispatch from Engine 4, on scene”, or upload a recording.'}
        </Empty>
      ) : (
        <Following key={channel} label="Lines of the radio log">
          {events.length === EVENTS_KEPT && (
            <p className="log-start muted small">
              Earlier traffic is kept: use <a href="#search">Search</a> or an{' '}
              <a href="#incidents">incident report</a>.
            </p>
          )}
          <LineList interactive lines={lines} showChannel={channel === null && severalChannels} />
        </Following>
      )}
    </Panel>
  );
}
