import type { Fact } from '../../../language/reading/facts.js';
import { acknowledge, alarmsAt, clear, markOverdue } from '../../core/alarms.js';
import { SECOND_MS, type Desk, type Procedure } from '../../core/context.js';
import { factsOf, speakerTitle, type Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { sayNow, toneOf, worded } from '../../core/voice.js';
import { isSurelyCommand } from './authority.js';
import { acknowledges, maydaysSaid } from './mayday-acknowledgment.js';
import { maydaysMeant } from './mayday-subject.js';

const MAX_RELAYS = 6;
const RESCUED =
  /\b(firefighters?|members?|crew|\d+) (is|are|has been|have been|was|were) (rescued|removed|extricated|safe|out(?! of air))\b/i;

/** Only command acknowledges a mayday, and only command ends it. Until it answers, we tell it again. */
export const maydayAnswer: Procedure = {
  name: 'mayday-answer',
  hear(desk, line) {
    const open = alarmsAt(desk, line, 'mayday');
    if (open.length === 0) return;
    const said = maydaysSaid(line);
    const endings = [...said.filter((fact) => isEnding(line, fact)), ...resumesAfterRescue(line)];
    if (endings.length > 0) return hearEnding(desk, line, open, endings);
    const unanswered = open.filter(({ state }) => state !== 'acknowledged');
    for (const alarm of maydaysMeant(desk, line, open, unanswered, said[0])) {
      if (acknowledges(desk, line, alarm, open.length === 1))
        acknowledge(desk, alarm, line.speaker.role === 'command' ? speakerTitle(line) : 'Command');
    }
  },
  alarmDue: {
    mayday(desk, alarm) {
      const { repeatSeconds, tone } = desk.rules.profile.mayday;
      markOverdue(desk, alarm);
      const location = alarm.details.location?.replace('last known: ', 'last known at ') ?? null;
      const relay = worded(desk, alarm, 'maydayRelay', { unit: alarm.unit ?? 'an unknown unit', location });
      sayNow(desk, alarm, relay, { tone: toneOf(desk, tone), alarm: alarm.id });
      if (alarm.tries < MAX_RELAYS) alarm.dueMs = desk.atMs + repeatSeconds * SECOND_MS;
    },
  },
};

export function endMayday(desk: Desk, alarm: Alarm, by: string): void {
  clear(desk, alarm, by);
  for (const pressed of alarmsAt(desk, alarm, 'emergency-button')) {
    if (
      pressed.transmissions.some((id) => alarm.transmissions.includes(id)) ||
      (pressed.unit !== null && pressed.unit === alarm.unit)
    )
      clear(desk, pressed, by);
  }
}

/** An ending that we cannot credit to command is marked for the dispatcher. */
function hearEnding(desk: Desk, line: Line, open: Alarm[], endings: Fact[]): void {
  const meant = endings.flatMap((ending) => maydaysMeant(desk, line, open, open, ending));
  const ended = open.filter((alarm) => meant.includes(alarm) && isSurelyCommand(desk, line, alarm));
  for (const alarm of ended) endMayday(desk, alarm, speakerTitle(line));
  if (ended.length === 0 && line.speaker.role !== 'dispatcher') line.uncertain = true;
}

/** Not "cancel the mayday package", nor "the mayday is over on the Charlie side". */
function isEnding({ message: { pieces } }: Line, { value, piece }: Fact): boolean {
  if (value !== 'clear') return false;
  const [next, after] = pieces.slice(pieces.indexOf(piece) + 1);
  if (next?.pause !== 'none') return true;
  const isPlace =
    piece.text.endsWith(' over') &&
    /^(on|by|in|near|at|here|there|towards?)\b/.test(next.text) &&
    after?.type !== 'time' &&
    after?.type !== 'unit';
  return !isPlace && !/^(package|response|channel|alarm|tones?|checklist|assignment)\b/.test(next.text);
}

/** "The firefighter is out, resume normal traffic" ends a mayday without the word. Either half alone does not. */
function resumesAfterRescue(line: Line): Fact[] {
  const { text, pieces, tokens } = line.message;
  const isQualified =
    tokens.some((token) => /^(mayday|still|tac|other)$/.test(token.text)) ||
    pieces.some(({ type }) => /^(not|no|if|unsure|question|will-be)$/.test(type));
  if (isQualified || !RESCUED.test(text)) return [];
  const resumes = factsOf(line, 'condition', 'statement', 'order').find(({ value }) => value === 'normal');
  return resumes ? [{ ...resumes, value: 'clear' }] : [];
}
