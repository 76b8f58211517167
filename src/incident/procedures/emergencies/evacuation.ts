import { hasCue, type Message } from '../../../language/reading/message.js';
import { isAny, type Piece } from '../../../language/reading/pieces.js';
import { alarmsAt, attach, clear, endedLately, raise } from '../../core/alarms.js';
import { incidentAt, unitsOn } from '../../core/board.js';
import { MINUTE_MS, type Desk, type Procedure } from '../../core/context.js';
import { factsOf, report, sourceOf, speakerTitle, type Line } from '../../core/line.js';
import { sayNow, toneOf, worded } from '../../core/voice.js';
import { isSurelyCommand } from './authority.js';
import { restartRollCall } from '../fireground/roll-call.js';

/** An order to leave the building is repeated with its tone, and followed by a roll call. */
export const evacuation: Procedure = {
  name: 'evacuation',
  hear(desk, line) {
    const [open] = alarmsAt(desk, line, 'evacuation');
    const byTone = isEvacuationTone(desk, line);
    if (!byTone && !isOrdered(desk, line)) {
      const ends = [
        ...factsOf(line, 'emergency-traffic', 'statement', 'order'),
        ...factsOf(line, 'condition', 'statement', 'order'),
      ];
      const isOver = ends.some(({ value }) => value === 'clear' || value === 'normal');
      if (open && isOver && isSurelyCommand(desk, line, open)) clear(desk, open, speakerTitle(line));
      return;
    }
    if (open) return attach(open, line.id);
    const { unit } = line.speaker;
    const summary = byTone ? 'Evacuation tone' : `Evacuation ordered by ${speakerTitle(line)}`;
    const alarm = raise(desk, line, { kind: 'evacuation', unit, summary, ...sourceOf(line) });
    report(desk, line, { kind: 'evacuation', unit, summary: 'evacuation', alarm: alarm.id });
    if (line.late) return;
    // A tone alone may be a page; we never order crews out on the strength of one.
    if (!byTone) broadcast(desk, line);
    restartRollCall(desk, line);
  },
};

function isOrdered(desk: Desk, { message, confidence, overOwnVoice, speaker }: Line): boolean {
  const isPage = speaker.role === 'dispatcher' && message.address !== null;
  if (overOwnVoice || isPage || confidence < desk.rules.profile.confidence.mayday) return false;
  const isForAll = hasCue(message, 'everyone');
  return message.facts.some(({ kind, mood, subject, piece }) => {
    if (kind !== 'evacuation' || !/statement|order/.test(mood) || isPlanOrNews(message, piece)) return false;
    // "Exit the building" may be meant for one crew, and "police will evacuate the building" for its residents.
    return isForAll || (!piece.phrase!.direct && (mood === 'order' || subject !== 'other'));
  });
}

/** "If the roof sags, evacuate" is a plan, and "staff started to evacuate the building" is news of the public. */
function isPlanOrNews({ pieces, body }: Message, order: Piece): boolean {
  const at = pieces.indexOf(order);
  const before = pieces.slice(0, at).filter((piece) => body.includes(piece));
  const sentence = before.slice(
    Math.max(
      0,
      before.findLastIndex(({ pause }) => pause === 'stop'),
    ),
  );
  const isPlan =
    order.pause !== 'stop' &&
    /^(if|in case|in the event)$/.test(sentence[0]?.text ?? '') &&
    !sentence.some((piece) => isAny(piece, 'you'));
  const isOfOthers =
    /\b(going|started|starting|began) to$/.test(before.map(({ text }) => text).join(' ')) &&
    !before.some((piece) => isAny(piece, 'self', 'you', 'everyone', 'unit'));
  return isPlan || isOfOthers;
}

/** The same tones page stations and announce maydays, so they count only with crews at work and no other cause. */
function isEvacuationTone(desk: Desk, line: Line): boolean {
  const { heardAs } = desk.rules.profile.evacuation;
  const incident = incidentAt(desk, line);
  if (
    !incident ||
    !line.signalling.some(({ kind }) => heardAs.some((each) => each === kind)) ||
    isOrdered(desk, line)
  )
    return false;
  const isPage = line.message.address !== null || line.message.facts.some(({ kind }) => kind === 'dispatch');
  const hasOtherCause =
    alarmsAt(desk, line, 'mayday', 'emergency-traffic').length > 0 ||
    endedLately(desk, line, 'evacuation', MINUTE_MS);
  return !isPage && !hasOtherCause && unitsOn(desk, incident).some(({ status }) => status === 'on-scene');
}

function broadcast(desk: Desk, line: Line): void {
  const { tone, toneSets, everyChannel } = desk.rules.profile.evacuation;
  const incident = incidentAt(desk, line);
  const channels = new Set([line.channel, ...(everyChannel ? (incident?.channels ?? []) : [])]);
  for (const channel of channels) {
    const place = { ...line, channel };
    const words = worded(desk, place, 'evacuation', { address: incident?.address ?? null });
    sayNow(desk, place, words, { tone: toneOf(desk, tone, toneSets), transmission: line.id });
  }
}
