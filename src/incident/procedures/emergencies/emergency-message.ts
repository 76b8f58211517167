import { wordsBetween } from '../../../language/reading/message.js';
import { namesIn, withoutNames } from '../../../language/reading/names.js';
import { isAny, isPhrase } from '../../../language/reading/pieces.js';
import { acknowledge, attach } from '../../core/alarms.js';
import { SECOND_MS, type Desk } from '../../core/context.js';
import { isFromCommand, speakerTitle, type Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { sayNow, toneOf, worded } from '../../core/voice.js';

export const KIND = 'emergency-traffic';

const FEWEST_MESSAGE_WORDS = 2;

/** The speaker's words, apart from the call and the request itself. */
export function messageOf(desk: Desk, { message, uncertain }: Line): string {
  const isContent = (piece: (typeof message.body)[number]): boolean =>
    !isPhrase(piece, KIND) &&
    !isAny(piece, 'beside', 'from', 'to', 'go-ahead', 'command', 'dispatcher', 'this-is', 'break');
  const at = message.body.findIndex((piece) => isPhrase(piece, KIND));
  const isLeadIn =
    at >= 0 && message.body.slice(0, at).every((piece) => piece.type !== 'word' && piece.type !== 'phrase');
  const content = message.body.slice(isLeadIn ? at + 1 : 0).filter(isContent);
  const words = content.filter(({ type }) => type !== 'unit').flatMap(({ tokens }) => tokens);
  if (uncertain || words.length < FEWEST_MESSAGE_WORDS) return '';
  const last = message.body.findLast((piece) => !isPhrase(piece, KIND));
  // A unit that is the subject of the sentence is part of the message, and not only its call.
  const first =
    at < 0 && content[0]!.pause === 'none' && message.call.pieces.length === 1
      ? message.pieces[0]
      : content[0];
  return withoutNames(wordsBetween(message, first, last), namesIn(desk.rules, message));
}

export function repeatMessage(desk: Desk, line: Line, alarm: Alarm, tone?: ReturnType<typeof toneOf>): void {
  const { commandAnswerSeconds } = desk.rules.profile.emergencyTraffic;
  const message = messageOf(desk, line);
  const fromCommand = isFromCommand(desk, line);
  const unit = fromCommand && line.speaker.role === 'command' ? speakerTitle(line) : alarm.unit;
  Object.assign(alarm, {
    stage: 'repeated',
    summary: `Emergency traffic from ${unit ?? 'an unknown unit'}: ${message}`.slice(0, 300),
    dueMs: holdEndsMs(desk),
  });
  attach(alarm, line.id);
  line.facts = line.facts.filter(({ kind }) => kind !== 'early-warning' && kind !== 'size-up');
  if (!line.late && !line.corrected)
    sayNow(desk, alarm, worded(desk, alarm, 'emergencyRepeat', { unit, message }), {
      tone,
      transmission: line.id,
    });
  if (fromCommand) acknowledge(desk, alarm, speakerTitle(line));
  else if (commandAnswerSeconds !== null && alarm.state === 'raised') {
    alarm.dueMs = desk.atMs + commandAnswerSeconds * SECOND_MS;
    if (!line.late) askCommand(desk, alarm);
  }
}

export function askCommand(desk: Desk, alarm: Alarm): void {
  sayNow(desk, alarm, worded(desk, alarm, 'emergencyAskCommand', { unit: alarm.unit }), { alarm: alarm.id });
}

export function holdEndsMs(desk: Desk): number | null {
  const { holdSeconds, commandAnswerSeconds } = desk.rules.profile.emergencyTraffic;
  return holdSeconds === null || commandAnswerSeconds !== null ? null : desk.atMs + holdSeconds * SECOND_MS;
}
