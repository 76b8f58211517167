import { z } from 'zod';

/** Where a recorder says that audio was heard. */
export interface Origin {
  /** Each name and number that the system goes by. */
  systems?: string[];
  talkgroup?: number;
  patches?: number[];
  frequencyHz?: number;
  /** The recorder's own name for the talkgroup or channel. */
  label?: string;
}

/** One speaker's turn within a call. */
export interface Turn {
  /** Into the audio, from which the pauses may have been removed. */
  offsetSeconds: number;
  /** When it was really said, in Unix milliseconds. */
  startMs: number;
  radio?: string;
  alias?: string;
}

/** What a recorder says about one file or upload. */
export interface Call extends Origin {
  /** In order; the first is at offset 0. */
  turns: [Turn, ...Turn[]];
  /** The length, for a call that comes without audio. */
  seconds?: number;
  emergency?: boolean;
  encrypted?: boolean;
}

const MAX_LABEL_LENGTH = 80;
const LAST_MS = Date.UTC(2200, 0);

/** Recorders write "none" in several ways, and aliases come over the air from anyone. */
export function labelOf(value: unknown): string | undefined {
  if (typeof value !== 'string') return undefined;
  const label = value
    .slice(0, 4 * MAX_LABEL_LENGTH)
    .replace(/[\p{C}\s]+/gu, ' ')
    .trim()
    .slice(0, MAX_LABEL_LENGTH);
  return ['', '-', 'null'].includes(label) ? undefined : label;
}

/** A talkgroup, radio or frequency. Recorders write 0 or -1 for "unknown". */
export function idOf(value: unknown): number | undefined {
  const id = typeof value === 'string' ? Number(value) : value;
  return typeof id === 'number' && Number.isSafeInteger(id) && id > 0 ? id : undefined;
}

export function radioOf(value: unknown): string | undefined {
  return idOf(value)?.toString();
}

export function idsOf(value: unknown): number[] {
  return Array.isArray(value) ? value.slice(0, 256).flatMap((item) => idOf(item) ?? []) : [];
}

export function systemsOf(...names: unknown[]): string[] {
  return names.flatMap((name) => labelOf(name)?.toLowerCase() ?? []).filter((name) => name !== '0');
}

export function isPlausibleTime(ms: number): boolean {
  return ms > 0 && ms < LAST_MS;
}

const seconds = z.number().nonnegative();
const DAY_SECONDS = 86_400;
/** An entry of a recorder's list of transmissions. */
export const listedTurn = z.looseObject({
  pos: seconds.max(DAY_SECONDS).optional().catch(undefined),
  time: seconds.optional().catch(undefined),
});
export type ListedTurn = z.output<typeof listedTurn>;

export const MAX_TURNS = 2000;

/** Joins a call's list of speakers to its list of times. Either may be missing or short. */
export function turnsOf(startMs: number, speakers: ListedTurn[], timings: ListedTurn[]): Call['turns'] {
  const listed = (speakers.length > 0 ? speakers : timings).slice(0, MAX_TURNS);
  const turns: Turn[] = [];
  listed.forEach((entry, index) => {
    const before = turns.at(-1);
    const offsetSeconds = before ? (entry.pos ?? 0) : 0;
    if (before && offsetSeconds < before.offsetSeconds) return;
    const timing = timings[index];
    const parallel = timing && Math.abs((timing.pos ?? 0) - (entry.pos ?? 0)) < 0.1;
    const statedMs = 1000 * (entry.time ?? (parallel ? timing.time : undefined) ?? 0);
    const earliestMs = before ? before.startMs + 1000 * (offsetSeconds - before.offsetSeconds) : startMs;
    // Stated times are cut to whole seconds; within that second, a turn cannot precede the one before.
    const sameSecond = earliestMs > statedMs && earliestMs < statedMs + 1000;
    turns.push({
      offsetSeconds,
      startMs: Math.round(isPlausibleTime(statedMs) && !sameSecond ? statedMs : earliestMs),
      radio: radioOf(entry.src),
      alias: labelOf(entry.tag) ?? labelOf(entry.tag_ota),
    });
  });
  const [first = { offsetSeconds: 0, startMs }, ...rest] = turns;
  return [first, ...rest];
}
