import { Minimize2, Siren } from 'lucide-react';
import { useEffect, useEffectEvent, useState, type ReactElement } from 'react';
import { ChannelTraffic } from '../log/channel-traffic.js';
import { clipUrl } from '../service/api.js';
import { DemoBar } from '../shell/demo-bar.js';
import { togglePlay } from '../sound/speaker.js';
import { Button } from '../ui/button.js';
import { useModal } from '../ui/dialog.js';
import { nameOfKey, useKeyDown, useShortcut } from '../ui/shortcut.js';
import { useAlarms, useAttention } from './attention.js';
import { MaydayCard } from './mayday-card.js';
import { Notices } from './notices.js';
import { useStrayInputGuard } from './stray-input.js';

function backToDesk(): void {
  useAttention.setState({ takeoverOpen: false });
}

/** Covers the screen while a mayday is open. It cannot be left while one is sounding. */
export function Takeover(): ReactElement {
  const maydays = useAlarms().filter((alarm) => alarm.kind === 'mayday');
  const dialog = useModal();
  const [chosenId, setChosenId] = useState<string>();
  const current = maydays.find(({ id }) => id === chosenId) ?? maydays[0];
  const sounding = maydays.filter((alarm) => alarm.sounding);
  const nextToSilence = current?.sounding ? current : sounding[0];
  const newestId = maydays.at(-1)?.id ?? '';

  const focusCard = (id: string | undefined): void => {
    dialog.current?.querySelector<HTMLElement>(`[data-alarm="${CSS.escape(id ?? '')}"]`)?.focus();
  };
  // Focus rests on the card and never on a button, so that Enter or Space does nothing.
  const onNewMayday = useEffectEvent(focusCard);
  useEffect(() => onNewMayday(newestId), [newestId]);
  useStrayInputGuard(newestId);

  useShortcut('Alt+M', sounding.length === 0 && backToDesk);
  useKeyDown((event) => {
    const key = nameOfKey(event);
    const clip = current?.transmissions[0];
    if (key === 'ESCAPE') {
      event.preventDefault();
      if (sounding.length === 0) backToDesk();
    } else if (key === 'P' && clip && !event.repeat) togglePlay(clipUrl(clip));
    else if (key && /^[1-9]$/.test(key)) focusCard(maydays[Number(key) - 1]?.id);
  });

  const several = maydays.length > 1;
  return (
    <dialog
      ref={dialog}
      className="takeover"
      role="alertdialog"
      aria-labelledby="takeover-title"
      data-sounding={sounding.length > 0}
      // A tablet's back gesture closes a dialog whatever the page says.
      onClose={(event) => event.currentTarget.showModal()}
    >
      <header>
        <Siren />
        <h1 id="takeover-title">
          {several ? `${maydays.length} maydays` : 'Mayday'}
          {maydays.every((alarm) => alarm.drill) && ' (drill)'}
        </h1>
        {sounding.length === 0 && (
          <Button className="push" icon={Minimize2} shortcut="Esc" onClick={backToDesk}>
            Back to the desk
          </Button>
        )}
      </header>
      <Notices />
      <div className={`maydays ${several ? 'several' : ''}`}>
        {maydays.map((alarm, index) => (
          <MaydayCard
            key={alarm.id}
            alarm={alarm}
            number={several ? index + 1 : null}
            current={alarm === current}
            hasSilenceKey={alarm === nextToSilence}
            onFocus={() => setChosenId(alarm.id)}
          />
        ))}
      </div>
      <ChannelTraffic channels={maydays.map((alarm) => alarm.channel)} />
      <DemoBar />
    </dialog>
  );
}
