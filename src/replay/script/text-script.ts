import { InputError } from '../../common/input-error.js';
import { DAY_SECONDS, MAX_REPLAY_SECONDS, TOO_LATE } from './line.js';
import type { Script, ScriptLine, WrittenLine } from './line.js';
import { elapsedSeconds, isTimeOfDay, secondsAfterMidnight, splitStamp, type Stamp } from './stamp.js';

const UNTIMED_GAP_SECONDS = 5;

/** One transmission a line, each perhaps after a time. */
export function parseTextScript(written: WrittenLine[]): Script {
  const rows = withWordsBesideTimes(
    written.map(({ content, place }) => ({ place, ...splitStamp(content, place) })),
  );
  const firstTimed = rows.findIndex(({ stamp }) => stamp);
  const first = rows[firstTimed]?.stamp;
  const start =
    first && isTimeOfDay(first)
      ? {
          secondsAfterMidnight: secondsAfterMidnight(first) - UNTIMED_GAP_SECONDS * firstTimed,
          date: first.date,
        }
      : undefined;

  const lines: ScriptLine[] = [];
  let lastStated = 0;
  for (const { stamp, rest, place } of rows) {
    let atSeconds = (lines.at(-1)?.atSeconds ?? (start ? -UNTIMED_GAP_SECONDS : 0)) + UNTIMED_GAP_SECONDS;
    if (stamp) {
      atSeconds = start ? secondsFrom(start, stamp, lastStated) : elapsedSeconds(stamp);
      if (atSeconds < lastStated) throw new InputError(place, 'this time is earlier than the one before it');
      lastStated = atSeconds;
      // Lines with no time give way to a stated one.
      for (let index = lines.length - 1; index >= 0 && lines[index]!.atSeconds > atSeconds; index--) {
        lines[index]!.atSeconds = atSeconds;
      }
    }
    if (atSeconds > MAX_REPLAY_SECONDS) throw new InputError(place, TOO_LATE);
    lines.push({ atSeconds, text: unquoted(rest) });
  }
  return { lines, start };
}

/** Transcripts often put each time on a line of its own, above the words. */
function withWordsBesideTimes<Row extends { stamp?: Stamp; rest: string }>(rows: Row[]): Row[] {
  return rows.flatMap((row, index) => {
    const above = rows[index - 1];
    if (row.rest === '') return [];
    return !row.stamp && above?.rest === '' ? { ...row, stamp: above.stamp } : row;
  });
}

function secondsFrom(start: NonNullable<Script['start']>, stamp: Stamp, previous: number): number {
  const seconds = secondsAfterMidnight(stamp) - start.secondsAfterMidnight;
  if (stamp.date && start.date) return seconds + (Date.parse(stamp.date) - Date.parse(start.date)) / 1000;
  // A small step back is a mistake; a large one is midnight.
  return seconds + DAY_SECONDS * Math.max(0, Math.round((previous - seconds) / DAY_SECONDS));
}

/** A spreadsheet puts quotes round a cell that holds a comma. */
function unquoted(text: string): string {
  return /^".*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"') : text;
}
