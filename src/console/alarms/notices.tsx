import { BellOff, Unplug, Volume2, VolumeX } from 'lucide-react';
import type { ReactElement } from 'react';
import { useDesk } from '../service/desk.js';
import { audioContext, useSoundBlocked } from '../sound/context.js';
import { Button } from '../ui/button.js';
import { useShortcut } from '../ui/shortcut.js';
import { Clock } from '../ui/time.js';
import { Toast } from '../ui/toast.js';
import { AlarmList } from './alarm-list.js';
import { useAlarms, useAttention } from './attention.js';
import { Banner } from './banner.js';

export function LostLink({ keyed }: { keyed: boolean }): ReactElement | null {
  const lostAtMs = useDesk((desk) => desk.link === 'lost' && desk.lostAtMs);
  const muted = useAttention((attention) => attention.lostLinkMuted);
  const mute = (): void => useAttention.setState({ lostLinkMuted: true });
  useShortcut('Alt+S', keyed && lostAtMs !== false && mute);
  if (lostAtMs === false) return null;
  return (
    <Banner
      loud
      tone="danger"
      icon={Unplug}
      title="Not connected"
      text={
        <>
          No alarm can reach this screen, and nothing on it is newer than <Clock time={lostAtMs} />. Listen to
          the radio.
        </>
      }
    >
      {!muted && (
        <Button icon={BellOff} shortcut={keyed && 'Alt+S'} onClick={mute}>
          Mute here
        </Button>
      )}
    </Banner>
  );
}

/** Everything that must be seen on every screen, the mayday takeover included. */
export function Notices(): ReactElement {
  const soundBlocked = useSoundBlocked();
  const inTakeover = useAttention((attention) => attention.takeoverOpen);
  const alarms = useAlarms();
  const sounding = alarms.filter((alarm) => alarm.sounding);
  return (
    <section className="notices" aria-label="Alarms">
      <LostLink keyed={sounding.length === 0} />
      {soundBlocked && (
        <Banner
          loud
          tone="warning"
          icon={VolumeX}
          title="Sound is blocked"
          text="The browser will not sound any alarm until you click or press a key."
        >
          <Button icon={Volume2} onClick={() => void audioContext.resume()}>
            Turn sound on
          </Button>
        </Banner>
      )}
      <AlarmList
        alarms={alarms.filter((alarm) => !inTakeover || alarm.kind !== 'mayday')}
        keyed={sounding[0]?.kind !== 'mayday'}
      />
      <Toast />
    </section>
  );
}
