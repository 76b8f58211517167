import { isPlausibleTime } from '../call.js';

const DAY_MS = 86_400_000;
const clocks = new Map<string, Intl.DateTimeFormat>();

/**
 * Reads a time with no zone, given as `yyyyMMddHH[mmss[SSS]]` with any punctuation. In the hour that occurs
 * twice when clocks go back, it takes the reading nearer to `nearMs`.
 */
export function fromWallTime(text: string, timeZone: string, nearMs: number): number | undefined {
  const digits = text.replace(/\D/g, '').padEnd(17, '0');
  const iso = digits.replace(/^(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)(\d{3})$/, '$1-$2-$3T$4:$5:$6.$7Z');
  const wallMs = Date.parse(iso);
  if (!isPlausibleTime(wallMs) || new Date(wallMs).toISOString() !== iso) return undefined;
  const readings = [-DAY_MS, DAY_MS].map((shift) => wallMs - zoneOffsetMs(wallMs + shift, timeZone));
  const exact = readings.filter((ms) => ms + zoneOffsetMs(ms, timeZone) === wallMs);
  return exact.sort((a, b) => Math.abs(a - nearMs) - Math.abs(b - nearMs))[0] ?? readings[0];
}

function zoneOffsetMs(ms: number, timeZone: string): number {
  const clock =
    clocks.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  clocks.set(timeZone, clock);
  const [, sign, hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(clock.format(ms)) ?? [];
  return (sign === '-' ? -60_000 : 60_000) * (60 * Number(hours) + Number(minutes));
}
