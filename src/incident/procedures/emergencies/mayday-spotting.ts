import { maydayEvidence } from '../../../language/mayday.js';
import { alarmsAt, clear, endedLately } from '../../core/alarms.js';
import {
  cancelTimer,
  MINUTE_MS,
  SECOND_MS,
  setTimer,
  type Desk,
  type Procedure,
} from '../../core/context.js';
import { spotOf, type Source } from '../../core/line.js';
import type { Spot } from '../../core/state.js';
import { raiseMayday, raisePossibleMayday } from './mayday-alarm.js';

const JUST_ENDED_MS = MINUTE_MS;

/**
 * The spotter also fires on "copy the mayday". So while a mayday is being talked about, it waits for the
 * words, and asks a person only if they do not come.
 */
export function spotMayday(desk: Desk, source: Source, spot: Spot, evidence: 'weak' | 'strong'): void {
  if (spot.mayday === 'strong' || spot.mayday === evidence) return;
  const waitMs = desk.rules.profile.mayday.answerSeconds * SECOND_MS;
  if (alarmsAt(desk, source, 'mayday').length > 0 || endedLately(desk, source, 'mayday', JUST_ENDED_MS)) {
    const key = `spot:${source.id}`;
    if (desk.state.timers[key] || spot.asked) return;
    const timer = {
      procedure: maydaySpotting.name,
      name: 'Waiting for the words',
      dueMs: desk.atMs + waitMs,
    };
    setTimer(
      desk,
      key,
      { channel: source.channel, incident: null },
      { ...timer, unit: source.unit, topic: source.id },
    );
    return;
  }
  spot.mayday = evidence;
  if (evidence === 'weak') return raisePossibleMayday(desk, source);
  // The caller is given time to finish; a microphone that stays open cannot put the deadline off for ever.
  raiseMayday(desk, source).dueMs! += waitMs;
}

export const maydaySpotting: Procedure = {
  name: 'mayday-spotting',
  hear(desk, line) {
    cancelTimer(desk, `spot:${line.id}`);
    const asked = alarmsAt(desk, line, 'possible-mayday').find(
      ({ transmissions }) => transmissions[0] === line.id,
    );
    const isRepeat = alarmsAt(desk, line, 'mayday').some(({ transmissions }) =>
      transmissions.includes(line.id),
    );
    if (
      asked &&
      spotOf(desk, line)?.asked &&
      !line.uncertain &&
      (isRepeat || maydayEvidence(line.message) === 'mention')
    )
      clear(desk, asked, 'the words that followed');
  },
  timerDue(desk, timer) {
    raisePossibleMayday(desk, { ...timer, id: timer.topic, radio: null, late: false });
    const spot = desk.state.spots.find(({ transmission }) => transmission === timer.topic);
    if (spot) spot.asked = true;
  },
};
