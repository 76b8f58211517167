import { useEffect, type ReactElement } from 'react';
import { labelOf } from '../../outputs/report/labels.js';
import { useDesk } from '../service/desk.js';
import { startSiren, type Siren } from '../sound/siren.js';
import { sirenOf, useAlarms, useAttention } from './attention.js';

/** Reaches someone who is not looking at the page: the siren, and the title of the tab. */
export function RoomAlert(): ReactElement {
  const alarms = useAlarms();
  const lost = useDesk((desk) => desk.link === 'lost');
  const lostLinkMuted = useAttention((attention) => attention.lostLinkMuted);

  const loudest = alarms.find((alarm) => alarm.sounding);
  let siren: Siren | undefined = loudest && sirenOf(loudest);
  if (lost && !lostLinkMuted && (siren ?? 'attention') === 'attention') siren = 'deaf';
  useEffect(() => siren && startSiren(siren), [siren]);

  const [gravest] = alarms;
  const news = [
    lost && 'NOT CONNECTED',
    gravest && `${labelOf(gravest.kind).toUpperCase()} ${gravest.unit ?? ''}`,
  ];
  return <title>{[...news, 'Readback'].filter(Boolean).join(' · ')}</title>;
}
