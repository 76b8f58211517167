import type { CallPrint } from './call-print.js';
import { isCoveredBy } from './same-sound.js';

/** How far two recorders may disagree on when a thing was said. Most state only whole seconds. */
export const REPEAT_WINDOW_MS = 2000;

/**
 * - `repeat`: the very same samples again. Nothing can be learnt from it.
 * - `copy`: the same sound from another site or recorder. It may be the clearer of the two, so listen to it
 *   for an emergency before leaving it out.
 */
export type Verdict = 'new' | 'repeat' | 'copy';

/** Time and talkgroup alone never make a duplicate: the sound has to match too. In doubt a call is new. */
export function judgeCall(print: CallPrint, earlier: readonly CallPrint[]): Verdict {
  const related = earlier.filter((other) => couldBeOneCall(print, other));
  // The same recording cannot be on the air twice at once, but a short one can be played twice in a row.
  const slackMs = Math.min(REPEAT_WINDOW_MS, Math.max(1000, print.endMs - print.startMs));
  const isRepeat = (other: CallPrint): boolean =>
    other.digest === print.digest && Math.abs(other.startMs - print.startMs) <= slackMs;
  if (related.some(isRepeat)) return 'repeat';
  return related.length > 0 && isCoveredBy(print, related, slackMs) ? 'copy' : 'new';
}

function couldBeOneCall(print: CallPrint, other: CallPrint): boolean {
  const samePlace =
    print.talkgroups.length > 0 && other.talkgroups.length > 0
      ? print.talkgroups.some((talkgroup) => other.talkgroups.includes(talkgroup))
      : print.channel === other.channel;
  const sameRadio = print.radio === undefined || other.radio === undefined || print.radio === other.radio;
  const overlaps =
    other.startMs <= print.endMs + REPEAT_WINDOW_MS && print.startMs <= other.endMs + REPEAT_WINDOW_MS;
  const addsEmergency = print.emergency && !other.emergency;
  return samePlace && sameRadio && overlaps && !addsEmergency;
}
