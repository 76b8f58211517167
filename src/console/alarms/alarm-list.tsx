import { BellRing, CircleHelp, EarOff, Maximize2, Siren, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { AlarmKind } from '../../incident/events.js';
import { alarmDetailOf, labelOf } from '../../outputs/report/labels.js';
import { useWords } from '../log/use-words.js';
import { clipUrl } from '../service/api.js';
import { PlayButton } from '../sound/play-button.js';
import { togglePlay } from '../sound/speaker.js';
import { Button } from '../ui/button.js';
import { useShortcut } from '../ui/shortcut.js';
import { Elapsed } from '../ui/time.js';
import { AlarmActions } from './alarm-actions.js';
import { sirenOf, useAttention, type ShownAlarm } from './attention.js';
import { Banner } from './banner.js';

const ICONS: Partial<Record<AlarmKind, LucideIcon>> = {
  mayday: Siren,
  'possible-mayday': CircleHelp,
  system: EarOff,
};

function openTakeover(): void {
  useAttention.setState({ takeoverOpen: true });
}

function standingOf(alarm: ShownAlarm): string[] {
  const facts = [
    alarm.drill && 'Drill',
    alarm.late && 'Heard late',
    alarm.state === 'overdue' && 'Overdue',
    alarm.acknowledged && `Answered (${alarm.acknowledged.by})`,
    !alarm.acknowledged && alarm.kind === 'mayday' && 'Command has not answered',
    !alarm.acknowledged && alarm.silencedBy && `Silenced by ${alarm.silencedBy}`,
    alarm.channel,
  ];
  return facts.filter((fact): fact is string => Boolean(fact));
}

/** `keyed` is false while a mayday on the screen has the key for silencing. */
export function AlarmList({ alarms, keyed }: { alarms: ShownAlarm[]; keyed: boolean }): ReactElement {
  const loudest = alarms.find((alarm) => alarm.sounding);
  const doubtful = alarms.find((alarm) => alarm.kind === 'possible-mayday');
  const doubtfulClip = doubtful?.transmissions[0];
  const doubtfulWords = useWords(doubtfulClip);
  useShortcut('Alt+M', alarms[0]?.kind === 'mayday' && openTakeover);
  useShortcut('Alt+P', doubtfulClip !== undefined && (() => togglePlay(clipUrl(doubtfulClip))));
  return (
    <>
      {alarms.map((alarm) => {
        const minor = sirenOf(alarm) === 'attention';
        const [clip] = alarm.transmissions;
        return (
          <Banner
            key={alarm.id}
            tone={minor || alarm.kind === 'possible-mayday' ? 'warning' : 'danger'}
            loud={alarm.kind === 'mayday' || alarm.kind === 'possible-mayday' || (alarm.sounding && !minor)}
            icon={ICONS[alarm.kind] ?? (minor ? BellRing : TriangleAlert)}
            title={labelOf(alarm.kind)}
            text={alarmDetailOf(alarm) + (alarm === doubtful && doubtfulWords ? `: “${doubtfulWords}”` : '')}
            aside={
              <>
                {standingOf(alarm).map((fact) => `${fact} · `)}
                <Elapsed since={alarm.raised} />
              </>
            }
          >
            {alarm.kind === 'mayday' ? (
              <Button icon={Maximize2} shortcut="Alt+M" onClick={openTakeover}>
                Show mayday
              </Button>
            ) : (
              <>
                {clip && <PlayButton worded transmission={clip} shortcut={alarm === doubtful && 'Alt+P'} />}
                <AlarmActions
                  alarm={alarm}
                  keys={{ silence: keyed && alarm === loudest, answer: alarm === doubtful }}
                />
              </>
            )}
          </Banner>
        );
      })}
    </>
  );
}
