import { hasCue, type Message } from '../../../language/reading/message.js';
import { isAny } from '../../../language/reading/pieces.js';
import { findUnit } from '../../core/board.js';
import type { Desk } from '../../core/context.js';
import { factsOf, type Line } from '../../core/line.js';

/** Whether a line sends units to a call, with or without a word such as "respond". */
export function isPage(desk: Desk, line: Line, hasNature: boolean): boolean {
  if (isFromTheField(line) || line.to?.role === 'assistant') return false;
  const sends = factsOf(line, 'dispatch', 'statement', 'order').some(({ value }) => value === 'send');
  if (sends) return saysWhereOrWhy(desk, line, hasNature);
  const recallsOrAsks = line.facts.some(
    ({ kind, value, mood }) => kind === 'dispatch' && (value !== 'send' || /negated|question/.test(mood)),
  );
  if (recallsOrAsks) return false;
  return line.message.address === null
    ? namesJob(desk, line, hasNature)
    : namesAddress(desk, line, hasNature);
}

/** A crew's report or answer, which may well repeat the address and nature of its call. */
function isFromTheField(line: Line): boolean {
  const { message, speaker } = line;
  const speaksOfItself =
    hasCue(message, 'self') && factsOf(line, 'dispatch', 'statement', 'order').length === 0;
  const isCrew = (speaker.role === 'unit' || speaker.role === 'command') && (speaker.sure || speaksOfItself);
  const reports = factsOf(line, 'status').some(
    ({ subject, piece }) =>
      subject !== 'other' && subject !== 'listener' && message.pieces.indexOf(piece) < firstDetailAt(message),
  );
  return isCrew || reports || hasCue(message, 'copies') || message.body[0]?.type === 'copy';
}

function isFree(desk: Desk, unit: string): boolean {
  return !findUnit(desk.state, unit)?.incident;
}

/** "Respond to the second floor", said to a crew at work, is an assignment. */
function saysWhereOrWhy(desk: Desk, { message }: Line, hasNature: boolean): boolean {
  const { address, details, units } = message;
  if (address !== null || details.place !== undefined) return true;
  const sendsFreeUnit =
    units.some((unit) => isFree(desk, unit)) && !details.location && !hasCue(message, 'if');
  return units.length > 0 && (hasNature || sendsFreeUnit);
}

function namesJob(desk: Desk, line: Line, hasNature: boolean): boolean {
  const { details, units } = line.message;
  if (!hasNature || units.length === 0) return false;
  return details.place !== undefined || (line.speaker.role === 'dispatcher' && tellsFreeUnits(desk, line));
}

function namesAddress(desk: Desk, line: Line, hasNature: boolean): boolean {
  const { message, speaker } = line;
  if (line.facts.some(({ value }) => value === 'box-alarm')) return true;
  const isDispatcher = speaker.role === 'dispatcher';
  if (hasNature && (message.units.length > 0 || isDispatcher || line.signalling.length > 0)) return true;
  const followsUnit = isAny(
    message.pieces[message.pieces.findIndex(({ type }) => type === 'address') - 1],
    'unit',
  );
  const isUnitsAndAddress =
    followsUnit && line.facts.length === 0 && message.units.every((unit) => isFree(desk, unit));
  return (
    isUnitsAndAddress ||
    isUnknownKindOfCall(desk, line) ||
    ((isDispatcher || hasCue(message, 'you')) && tellsFreeUnits(desk, line))
  );
}

/** It is addressed to units that have no call, and is neither a question nor mere information. */
function tellsFreeUnits(desk: Desk, line: Line): boolean {
  return line.to?.role === 'unit' && isPlainNewsForFreeUnits(desk, line);
}

/** "Engine 71, ill person, 7365 East Alder Road": a nature that the grammar lacks is still a call. */
function isUnknownKindOfCall(desk: Desk, line: Line): boolean {
  const { pieces, call } = line.message;
  const at = pieces.findIndex(({ type }) => type === 'address');
  const hails = pieces[0]?.text === 'attention';
  const standsAlone =
    at > 0 &&
    (hails || pieces[at]!.pause !== 'none' || isAny(pieces[at - 1], 'word')) &&
    !/^(on|out|past|passing|leaving)$/.test(pieces[at - 1]!.text);
  const isUpward = call.to !== null && call.to.role !== 'unit';
  return (
    pieces[Number(hails)]?.type === 'unit' &&
    standsAlone &&
    !isUpward &&
    !hasCue(line.message, 'self', 'copy') &&
    isPlainNewsForFreeUnits(desk, line)
  );
}

function isPlainNewsForFreeUnits(desk: Desk, { message, facts }: Line): boolean {
  const isNotice = /\b(advised|information|fyi|closed|blocked)\b/i.test(message.text);
  const asks = hasCue(message, 'question', 'not', 'if') || message.text.includes('?');
  const isFreeCrew = message.units.every((unit) => isFree(desk, unit));
  return isFreeCrew && facts.length === 0 && !isNotice && !asks;
}

/** "... chest pain, police are en route" comes after the call's details, and is no report by the units sent. */
function firstDetailAt({ pieces, facts }: Message): number {
  const sends = facts.find(({ kind, value }) => kind === 'dispatch' && value === 'send');
  return sends ? pieces.indexOf(sends.piece) : Infinity;
}

export function unitsSent({ pieces, facts }: Message): string[] {
  const busy = facts
    .filter(({ kind, subject }) => kind === 'status' && subject === 'units')
    .flatMap(({ units }) => units);
  const sent = pieces.filter((piece, index) => {
    const before = pieces[index - 1];
    const isPlace = piece.pause === 'none' && /^(at|of|near|for|behind|cancel)$/.test(before?.text ?? '');
    return (
      piece.type === 'unit' &&
      !isPlace &&
      !(before?.type === 'address' && piece.text.startsWith('Unit ')) &&
      !busy.includes(piece.text)
    );
  });
  return [...new Set(sent.map(({ text }) => text))];
}
