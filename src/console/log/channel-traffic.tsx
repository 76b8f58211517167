import type { ReactElement } from 'react';
import { ProposedEcho } from '../channels/echo-queue.js';
import { useRecentEvents } from '../service/recent-events.js';
import { Panel } from '../ui/panel.js';
import { Following } from './following.js';
import { LineList } from './line-list.js';
import { linesWorthReading } from './radio-log.js';

const LINES_SHOWN = 30;

/** The last few lines of some channels, so that the takeover does not hide the radio. */
export function ChannelTraffic({ channels }: { channels: string[] }): ReactElement {
  const events = useRecentEvents((recent) => recent.all);
  const names = [...new Set(channels)];
  const lines = linesWorthReading(events.filter((event) => names.includes(event.channel)));
  return (
    <Panel
      title="Radio traffic"
      className="traffic"
      tools={<span className="muted">{names.join(', ')}</span>}
    >
      <Following label="Latest lines">
        <LineList interactive={false} lines={lines.slice(-LINES_SHOWN)} showChannel={names.length > 1} />
      </Following>
      <ProposedEcho sendKey="Alt+R" />
    </Panel>
  );
}
