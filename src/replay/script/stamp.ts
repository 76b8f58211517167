import { InputError } from '../../common/input-error.js';

const DATE = String.raw`(?:(?<date>\d{4}-\d\d-\d\d)[T ]+)?`;
const FIELDS = String.raw`(?<fields>\d{1,5}(?::\d{1,3}){1,2})(?<fraction>[.,]\d{1,6})?`;
const HALF = String.raw`(?:\s?(?<half>[ap])\.?m\b\.?)?`;
const STAMP = new RegExp(
  String.raw`^[[("]?\s?${DATE}${FIELDS}${HALF}(?:\s?[\])"]|(?![a-z\d]))[\s:,;|\-–—]*`,
  'i',
);

/** The time at the head of a line. */
export interface Stamp {
  /** Two or three numbers; `1:05` is minutes and seconds unless the script is written in times of day. */
  fields: number[];
  fraction: number;
  half?: 'a' | 'p';
  date?: string;
}

export function splitStamp(content: string, place: string): { stamp?: Stamp; rest: string } {
  const match = STAMP.exec(content);
  if (!match?.groups) return { rest: content };
  const { date, fields = '', fraction = '.0', half } = match.groups;
  const stamp: Stamp = {
    fields: fields.split(':').map(Number),
    fraction: Number(fraction.replace(',', '.')),
    half: half?.toLowerCase() as Stamp['half'],
    date,
  };
  const [lead = 0, ...others] = stamp.fields;
  const realDate = !date || new Date(`${date}T00:00Z`).toJSON()?.startsWith(date);
  if (others.some((field) => field > 59) || (half && lead > 12) || (date && lead > 23) || !realDate) {
    throw new InputError(place, `"${match[0].trim()}" is not a time; write it like 1:05 or [14:02:07]`);
  }
  return { stamp, rest: content.slice(match[0].length) };
}

export function elapsedSeconds({ fields, fraction }: Stamp): number {
  return fields.reduce((total, field) => 60 * total + field, 0) + fraction;
}

export function secondsAfterMidnight({ fields, fraction, half }: Stamp): number {
  const [hours = 0, minutes = 0, seconds = 0] = fields;
  const hoursOfDay = half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours;
  return 3600 * hoursOfDay + 60 * minutes + seconds + fraction;
}

/** Judged by a script's first time. `00:01:05` is how editors and subtitles write time from the start. */
export function isTimeOfDay(stamp: Stamp): boolean {
  return Boolean(stamp.half ?? stamp.date) || (stamp.fields.length === 3 && elapsedSeconds(stamp) >= 600);
}
