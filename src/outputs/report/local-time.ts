type Moment = string | number;

/** Writes moments (ISO 8601 or Unix milliseconds) as they read on the wall in one time zone. */
export interface LocalTime {
  /** `14:05:09` */
  clock: (moment: Moment) => string;
  /** `2031-03-04` */
  date: (moment: Moment) => string;
  /** `2031-03-04 14:05:09` */
  dateAndClock: (moment: Moment) => string;
  /** `CST` */
  zone: (moment: Moment) => string;
}

export function localTimeIn(timeZone: string): LocalTime {
  const format = new Intl.DateTimeFormat('en-US', {
    timeZone,
    hourCycle: 'h23',
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
    hour: '2-digit',
    minute: '2-digit',
    second: '2-digit',
    timeZoneName: 'short',
  });
  const write = (moment: Moment, separator: string, ...types: Intl.DateTimeFormatPartTypes[]): string => {
    const parts = format.formatToParts(new Date(moment));
    return types.map((type) => parts.find((part) => part.type === type)?.value).join(separator);
  };
  const clock = (moment: Moment): string => write(moment, ':', 'hour', 'minute', 'second');
  const date = (moment: Moment): string => write(moment, '-', 'year', 'month', 'day');
  return {
    clock,
    date,
    dateAndClock: (moment) => `${date(moment)} ${clock(moment)}`,
    zone: (moment) => write(moment, '', 'timeZoneName'),
  };
}

/** `4:07`, or `1:04:07` from an hour on. Less than nothing is `0:00`. */
export function durationOf(ms: number): string {
  const seconds = Math.max(0, Math.floor(ms / 1000));
  const minutes = Math.floor(seconds / 60);
  const twoDigits = (value: number): string => String(value % 60).padStart(2, '0');
  const lead = minutes < 60 ? minutes : `${Math.floor(minutes / 60)}:${twoDigits(minutes)}`;
  return `${lead}:${twoDigits(seconds)}`;
}

/** In whole seconds, so that it agrees with the two times as they are written. */
export function shownMsBetween(earlier: string, later: string): number {
  return 1000 * (Math.floor(Date.parse(later) / 1000) - Math.floor(Date.parse(earlier) / 1000));
}
