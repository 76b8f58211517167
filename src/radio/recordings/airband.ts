import { idOf, labelOf, type Call } from '../call.js';
import { fromWallTime } from './wall-time.js';

/** RTLSDR-Airband names a file for the moment it was opened, or for its hour. */
export function callOfAirbandName(name: string, timeZone: string, modifiedMs: number): Call | undefined {
  const [, template, time, frequency] =
    /^(.+)_(\d{8}_\d\d(?:\d{4})?)(?:_(\d{7,10}))?\.mp3$/i.exec(name) ?? [];
  const startMs = time && fromWallTime(time, timeZone, modifiedMs);
  if (!startMs) return undefined;
  return { label: labelOf(template), frequencyHz: idOf(frequency), turns: [{ offsetSeconds: 0, startMs }] };
}
