import type { Hypothesis, Spotting } from '../speech/recognizer.js';
import { distressEvidence } from './distress.js';
import type { Fact } from './reading/facts.js';
import { readMessage, unitsIn, type Message } from './reading/message.js';
import { isAny, isPhrase, type Piece } from './reading/pieces.js';
import type { Rules } from './rules.js';
import type { Token } from './words/tokens.js';

/**
 * `call`: someone is calling a mayday. `doubt`: someone may be. `mention`: talk about a mayday, such as
 * "copy the mayday", which is a new one only if none is known.
 */
export type MaydayEvidence = 'call' | 'doubt' | 'mention' | 'none';

export function maydayEvidence(message: Message): MaydayEvidence {
  const maydays = message.facts.filter(({ kind }) => kind === 'mayday');
  if (maydays.some((fact) => fact.value === 'call' || (fact.value === 'single' && !isMention(message, fact))))
    return 'call';
  if (maydays.some(({ value }) => value === 'garbled')) return 'doubt';
  if (message.tokens.some(isMaydayWord)) return 'mention';
  return distressEvidence(message);
}

/** The word is there, but only as in "mayday training" or "this is not a mayday", and no one is in distress. */
export function isMaydayAside(message: Message): boolean {
  const { pieces, facts } = message;
  const holders = pieces.filter(({ tokens }) => tokens.some(isMaydayWord));
  return (
    holders.length > 0 &&
    holders.every((piece) => isPhrase(piece, 'ignore') || isAdvice(message, piece)) &&
    facts.every(({ kind }) => kind !== 'distress')
  );
}

function isMaydayWord({ text }: Token): boolean {
  return text === 'mayday';
}

function isMention(message: Message, { piece, mood }: Fact): boolean {
  const before = message.pieces[message.pieces.indexOf(piece) - 1];
  const isAnswer = isAny(before, 'copies') || (isAny(before, 'copy') && piece.pause === 'none');
  const isPossessive = before?.tokens[0]!.joined === 'apostrophe' && before.text === 'is';
  const isDoubted =
    piece.pause === 'none' && isAny(before, 'glue', 'no', 'not') && /negated|conditional|question/.test(mood);
  return isAnswer || isPossessive || isDoubted || isAdvice(message, piece);
}

/** "If you get lost, call a mayday", from someone who says nothing of themselves. */
function isAdvice({ pieces, tokens }: Message, piece: Piece): boolean {
  const before = pieces.slice(0, pieces.indexOf(piece)).map(({ text }) => text);
  return (
    piece.text === 'mayday' &&
    /\b(if|when) you (get|are|run|become|lose)\b.* (call|declare|transmit) a$/.test(before.join(' ')) &&
    !tokens.some(({ text }) => /^(i|we|me|us|my|our|hearing|receiving)$/.test(text))
  );
}

/** The unit in "a mayday from Ladder 2", "Ladder 2 has a mayday" and "Ladder 2's mayday". */
export function unitOfMayday({ pieces, call }: Message): string | null {
  for (const [index, piece] of pieces.entries()) {
    if (piece.phrase?.kind !== 'mayday' || piece.phrase.value === 'call') continue;
    const [inside] = unitsIn(piece);
    if (inside) return inside;
    const [link, after] = [pieces[index + 1], pieces[index + 2]];
    if (isAny(link, 'from', 'beside') && after?.type === 'unit') return after.text;
    if (link?.text === 'on' && after?.type === 'unit') return after.text;
    const before = pieces
      .slice(0, index)
      .findLast(
        (each) =>
          !isAny(each, 'is', 'glue', 'says', 'to') &&
          !/^(called|transmitted|transmitting|declared|sent|with)$/.test(each.text),
      );
    const isAddressee = before !== undefined && call.pieces.includes(before) && call.pieces.length > 1;
    if (
      before?.type === 'unit' &&
      piece.pause === 'none' &&
      !isAddressee &&
      !piece.text.startsWith('your') &&
      piece.phrase.value !== 'clear'
    )
      return before.text;
  }
  return null;
}

/** Whether the words or the spotter say that a recording holds a mayday. Weak evidence alone does not. */
export function holdsMayday(rules: Rules, heard: Hypothesis & { spotted?: Spotting }): boolean {
  if (heard.spotted?.mayday === 'strong') return true;
  const message = readMessage(rules, heard.text);
  const evidence = maydayEvidence(message);
  const isSaid = evidence === 'call' || (evidence === 'mention' && !isMaydayAside(message));
  return isSaid && isSurelyHeard(rules, message, heard);
}

/** One "mayday" with nothing to bear it out is the recognizer's likeliest mistake, so it needs more confidence. */
export function isSurelyHeard(
  rules: Rules,
  message: Message,
  heard: { confidence: number; spotted?: Spotting },
): boolean {
  if ((heard.spotted?.mayday ?? 'none') !== 'none') return true;
  const { mayday, loneMayday } = rules.profile.confidence;
  return heard.confidence >= (isBorneOut(message) ? mayday : loneMayday);
}

/** The word is repeated, or comes with distress. */
export function isBorneOut({ facts }: Message): boolean {
  return facts.some(({ kind, value }) => kind === 'distress' || (kind === 'mayday' && value === 'call'));
}
