import type { Fact } from '../../../language/reading/facts.js';
import { hasCue } from '../../../language/reading/message.js';
import { isAny } from '../../../language/reading/pieces.js';
import { channelOf, isWithinExchange, type Desk } from '../../core/context.js';
import { affirms, factsOf, type Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { couldBeCommand, isCommandAnswering, isSurelyCommand } from './authority.js';

/** "Command copies, stand by one" has no subject of its own; a longer message does. */
const MOST_STRAY_WORDS = 2;
const ROUTINE_WORK =
  /\b(lines?|hose|water|hydrant|ventilat\w+|overhaul|salvage|rehab|take|stretch|report to)\b/i;
const CONCERN = /\b(help|situation|what do you need|what happened|what.s wrong|sending|go\W*$)/i;

/** Whether a line is command's answer to this mayday. */
export function acknowledges(desk: Desk, line: Line, alarm: Alarm, isOnlyOne: boolean): boolean {
  if (alarm.transmissions[0] === line.id) return isReportedByCommand(desk, line, alarm);
  if (answersAfterBothNames(desk, line, alarm) || givesReceipt(line))
    return couldBeCommand(desk, { ...line, speaker: { ...line.speaker, role: 'command' } }, alarm);
  if (!isCommandAnswering(desk, line, alarm) || (questionsTheMayday(line) && !affirms(line))) return false;
  if (alarm.unit !== null && line.message.units.includes(alarm.unit)) return answersCaller(line, alarm);
  if (speaksOfTheMayday(line)) return isOnlyOne || affirms(line);
  return isBareCopy(desk, line, alarm) && comesNext(desk, line, alarm);
}

export function maydaysSaid(line: Line): Fact[] {
  return factsOf(line, 'mayday', 'statement', 'order');
}

function mentionsOf(line: Line): Fact[] {
  return maydaysSaid(line).filter(({ value }) => value !== 'call');
}

/** Command that reports another crew's mayday has plainly heard it. */
function isReportedByCommand(desk: Desk, line: Line, alarm: Alarm): boolean {
  const said = maydaysSaid(line);
  const onlyMentions = said.length > 0 && said.every(({ value }) => value !== 'call');
  const isAnothers = line.speaker.unit !== alarm.unit || affirms(line);
  return onlyMentions && isAnothers && isSurelyCommand(desk, line, alarm);
}

/** "Ladder 2, Command, copy your mayday" has one possible speaker in either call order. */
function answersAfterBothNames(desk: Desk, line: Line, alarm: Alarm): boolean {
  const { from, to, explicit, pieces } = line.message.call;
  const isPair =
    !explicit &&
    [from, to].some((party) => party?.role === 'command') &&
    [from, to].some((party) => party?.name === alarm.unit);
  if (!isPair) return false;
  const mentions = mentionsOf(line);
  if (mentions.some(({ piece }) => piece.text.startsWith('your'))) return true;
  if (!affirms(line)) return false;
  if (mentions.length > 0) return true;
  // With no word of the mayday, the names must be in an order that command would use.
  const isCommandsOrder = pieces[0]?.type === 'unit' || desk.rules.profile.calls.order === 'sender-first';
  return isCommandsOrder && !soundsLikeCaller(line);
}

function soundsLikeCaller({ message }: Line): boolean {
  const saysOwnPlight = message.facts.some(({ kind }) => kind === 'distress' || kind === 'request');
  const tellsOfItself = message.tokens.some(({ text }) => /^(we|am|my|our|me|us)$/.test(text));
  return saysOwnPlight || (tellsOfItself && message.details.rescue === undefined);
}

function questionsTheMayday({ facts }: Line): boolean {
  return facts.some(({ kind, mood }) => kind === 'mayday' && mood !== 'statement' && mood !== 'order');
}

/** Command that missed the mayday may still give that crew its routine work, so naming it is not enough. */
function answersCaller(line: Line, alarm: Alarm): boolean {
  const { details, body, text } = line.message;
  const speaksOfRescue = details.rescue !== undefined || factsOf(line, 'distress').length > 0;
  if (affirms(line) || maydaysSaid(line).length > 0 || speaksOfRescue) return true;
  const isToCaller = line.to?.name === alarm.unit && body.length > 0;
  const isRoutine = details.assignment !== undefined || line.facts.length > 0 || ROUTINE_WORK.test(text);
  return isToCaller && !isRoutine && (CONCERN.test(text) || saysLocation(line, alarm));
}

function saysLocation({ message }: Line, { details: { location } }: Alarm): boolean {
  return (
    location?.split(', ').some((place) => message.text.toLowerCase().includes(place.toLowerCase())) ?? false
  );
}

/** "Command has your mayday" and "Command, mayday acknowledged", however the call in them was read. */
function givesReceipt({ message }: Line): boolean {
  const [first, ...rest] = message.pieces.slice(Number(isAny(message.pieces[0], 'copy')));
  const words = rest.flatMap(({ tokens }) => tokens.map(({ text }) => text)).join(' ');
  if (first?.type !== 'command' || hasCue(message, 'question') || message.text.includes('?')) return false;
  const isSubject =
    rest[0]?.pause === 'none' && /^(has|heard|is receiving) ((the|your|a) mayday|you\b)/.test(words);
  return isSubject || /^mayday (is )?(acknowledged|received|copied)$/.test(words);
}

function speaksOfTheMayday(line: Line): boolean {
  return mentionsOf(line).length > 0 || factsOf(line, 'distress').length > 0;
}

/** "Command copies", with nothing in it that belongs to other business. */
function isBareCopy(desk: Desk, line: Line, alarm: Alarm): boolean {
  const { units, details } = line.message;
  const namesOthers = alarm.unit !== null && units.some((unit) => unit !== line.speaker.unit);
  if (!(affirms(line) || saysYes(line)) || namesOthers) return false;
  if (details.rescue !== undefined) return true;
  const isAnswerToDispatch = line.to?.role === 'dispatcher' && line.facts.length === 0;
  if (isAnswerToDispatch && hasOwnSubject(desk, line)) return false;
  return line.facts.every(({ kind }) => /^(distress|request|condition)$/.test(kind));
}

function saysYes({ message: { body } }: Line): boolean {
  return body[0]?.text === 'yes' && !body[0].tokens[0]!.asked;
}

/** It says more than a few words, and none of them from the last transmission. */
function hasOwnSubject(desk: Desk, { message, channel }: Line): boolean {
  const lastWords = channelOf(desk, channel).lastWords?.text.toLowerCase() ?? '';
  const stray = message.body.filter((piece) => isAny(piece, 'word', 'other')).flatMap(({ tokens }) => tokens);
  return (
    stray.length > MOST_STRAY_WORDS && !stray.some(({ text }) => text.length > 3 && lastWords.includes(text))
  );
}

/** A bare answer belongs to whatever came just before it: the mayday, talk of it, or our relay of it. */
function comesNext(desk: Desk, line: Line, alarm: Alarm): boolean {
  const last = desk.state.lines.findLast(({ channel }) => channel === line.channel);
  if (last !== undefined && alarm.transmissions.includes(last.id)) return true;
  const { lastWords, echoes } = channelOf(desk, line.channel);
  if (lastWords && /may.?day/i.test(lastWords.text) && lastWords.atMs >= alarm.raisedMs)
    return isWithinExchange(desk, lastWords.atMs, line.startMs);
  const echo = echoes.at(-1);
  return (
    echo !== undefined &&
    /mayday/.test(echo.text) &&
    echo.atMs >= (last?.atMs ?? 0) &&
    isWithinExchange(desk, echo.atMs, line.startMs)
  );
}
