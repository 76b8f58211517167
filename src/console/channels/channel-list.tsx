import { Hand, Hourglass, Layers, TriangleAlert, Volume2, VolumeOff } from 'lucide-react';
import type { ReactElement } from 'react';
import { labelOf } from '../../outputs/report/labels.js';
import { UPLOAD_CAVEAT } from '../../radio/source.js';
import type { Channel } from '../../server/api/radio.js';
import { useDesk, useLevels } from '../service/desk.js';
import { showChannel, useRecentEvents } from '../service/recent-events.js';
import { isListenedTo } from '../sound/monitor.js';
import { Button } from '../ui/button.js';
import { Panel, Scroller } from '../ui/panel.js';
import { usePreferences } from '../ui/preferences.js';
import { useShortcut } from '../ui/shortcut.js';
import { Tag } from '../ui/tag.js';
import { attempt } from '../ui/toast.js';
import { EchoModeChoice } from './echo-mode.js';

/** One or two always wait while they are recognized. */
const BACKLOG_WORTH_SHOWING = 3;

function choose(channel: string | null): void {
  attempt('Earlier lines are missing', showChannel(channel));
}

function LevelMeter({ channel }: { channel: string }): ReactElement {
  const level = useLevels((levels) => Math.round(100 * (levels.get(channel) ?? 0)));
  return (
    <span className="meter" role="meter" aria-label={`Sound level on ${channel}`} aria-valuenow={level}>
      <span style={{ width: `${level}%` }} />
    </span>
  );
}

function ChannelRow({ channel, chosen }: { channel: Channel; chosen: boolean }): ReactElement {
  const { name } = channel;
  const demoChannel = useDesk((desk) => desk.demo?.channel);
  const condition = useDesk((desk) => desk.view.channels.find((held) => held.channel === name)?.condition);
  const listening = usePreferences((preferences) => isListenedTo(name, preferences.listening, demoChannel));
  const toggleListening = (): void => {
    usePreferences.setState((now) => ({ listening: { ...now.listening, [name]: !listening } }));
  };
  return (
    <li className="channel-row" data-chosen={chosen}>
      <div className="channel-name">
        <button type="button" aria-pressed={chosen} title={name} onClick={() => choose(name)}>
          {name}
        </button>
        {channel.live ? <LevelMeter channel={name} /> : <Tag tone="warning">Not live</Tag>}
        <Button
          look="quiet"
          icon={listening ? Volume2 : VolumeOff}
          label={`Play ${name} on this speaker`}
          aria-pressed={listening}
          onClick={toggleListening}
        />
      </div>
      {condition && (
        <Tag icon={Hand} tone="danger">
          {labelOf(condition)}
        </Tag>
      )}
      {channel.waiting >= BACKLOG_WORTH_SHOWING && (
        <Tag icon={Hourglass} tone="warning">
          {channel.waiting} waiting to be heard
        </Tag>
      )}
      <EchoModeChoice channel={channel} />
    </li>
  );
}

export function ChannelList(): ReactElement {
  const channels = useDesk((desk) => desk.channels);
  const chosen = useRecentEvents((recent) => recent.channel);
  const connected = useDesk((desk) => desk.log !== null);
  const order = [null, ...channels.map(({ name }) => name)];
  const step = (by: number) => () => choose(order.at((order.indexOf(chosen) + by) % order.length) ?? null);
  useShortcut(']', step(1));
  useShortcut('[', step(-1));
  return (
    <Panel
      title="Channels"
      className="channels"
      tools={
        channels.length > 0 && (
          <Button
            className="push"
            look="quiet"
            icon={Layers}
            aria-pressed={chosen === null}
            onClick={() => choose(null)}
          >
            All
          </Button>
        )
      }
    >
      <Scroller label="List of channels">
        <ul>
          {channels.map((channel) => (
            <ChannelRow key={channel.name} channel={channel} chosen={channel.name === chosen} />
          ))}
        </ul>
      </Scroller>
      {connected && (channels.length === 0 || channels.some(({ live }) => !live)) && (
        <p className="callout warning">
          <TriangleAlert />
          {channels.length === 0
            ? 'No channel yet. A mayday watch needs a live source in the configuration.'
            : `Not live: ${UPLOAD_CAVEAT}`}
        </p>
      )}
    </Panel>
  );
}
