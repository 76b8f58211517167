import type { ReactElement } from 'react';
import { durationOf } from '../../outputs/report/local-time.js';
import { useNowMs } from '../service/clock.js';
import { useLocalTime } from '../service/session.js';

export function Clock({ time, dated }: { time: string | number; dated?: boolean }): ReactElement {
  const { clock, dateAndClock } = useLocalTime();
  return <time title={dateAndClock(time)}>{dated ? dateAndClock(time) : clock(time)}</time>;
}

export function Elapsed({ since }: { since: string }): ReactElement {
  return <span className="figures">{durationOf(useNowMs() - Date.parse(since))}</span>;
}

export function Countdown({ until }: { until: string }): ReactElement {
  return <span className="figures">{durationOf(Date.parse(until) - useNowMs())}</span>;
}
