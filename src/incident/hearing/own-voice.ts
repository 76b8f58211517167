import { readTokens, writtenText } from '../../language/words/entities.js';
import type { Token } from '../../language/words/tokens.js';
import { channelOf, MINUTE_MS, type Desk } from '../core/context.js';
import { inPlay } from './speaker.js';

/** An echo may wait this long for a key press or a clear channel before it goes out. */
const RETURN_WINDOW_MS = 2 * MINUTE_MS;
/** People say short things just as we do, so a short echo is known only when it comes back exactly. */
const FEWEST_TOKENS = 5;
const LEAST_SHARE_OF_ECHO = 0.75;

export interface OwnVoice {
  /** What someone else said over it. */
  rest: string;
  saidMayday: boolean;
  saidEmergency: boolean;
}

/** Finds our own echo in a transmission, whether the radio flagged the overlap or it came back unmarked. */
export function findOwnVoice(
  desk: Desk,
  channel: string,
  text: string,
  flagged: string | undefined,
): OwnVoice | null {
  const recent = channelOf(desk, channel).echoes.filter(({ atMs }) => desk.atMs - atMs <= RETURN_WINDOW_MS);
  const candidates =
    flagged === undefined
      ? recent.map((echo) => echo.text).filter((echo) => sharesWords(text, echo))
      : [flagged];
  if (candidates.length === 0) return null;
  const heard = readTokens(desk.rules, text, inPlay(desk));
  for (const echo of candidates.toReversed()) {
    const said = readTokens(desk.rules, echo, inPlay(desk));
    const rest = withoutSharedRuns(heard, said);
    if (flagged === undefined && !isEcho(heard, said, rest)) continue;
    // A garbled echo leaves its own "mayday" behind; a caller adds more of them, or a unit that we did not name.
    const isOurs = maydaysIn(heard) <= maydaysIn(said) && !hasOtherUnit(rest, said);
    const theirs = rest.filter((token) => !(isOurs && token.text === 'mayday'));
    return {
      rest: theirs.map((token) => writtenText(text, [token])).join(' '),
      saidMayday: maydaysIn(said) > 0,
      saidEmergency: /emergency|evacuat|code 1/i.test(echo),
    };
  }
  return null;
}

/** A quick look, to spare most lines the full comparison. */
function sharesWords(text: string, echo: string): boolean {
  const lower = text.toLowerCase();
  const words = echo.toLowerCase().match(/\p{L}+/gu) ?? [];
  return words.filter((word) => lower.includes(word)).length >= LEAST_SHARE_OF_ECHO * words.length - 1;
}

function maydaysIn(tokens: Token[]): number {
  return tokens.filter(({ text }) => text === 'mayday').length;
}

function hasOtherUnit(tokens: Token[], others: Token[]): boolean {
  return tokens.some(({ kind, text }) => kind === 'unit' && !others.some((other) => other.text === text));
}

function isEcho(heard: Token[], said: Token[], rest: Token[]): boolean {
  const shared = heard.length - rest.length;
  if (rest.length === 0 && shared === said.length) return true;
  if (shared < Math.max(FEWEST_TOKENS, LEAST_SHARE_OF_ECHO * said.length)) return false;
  // Another unit may make the same report, and command may repeat our words after "Command copies".
  const isSwapped = hasOtherUnit(rest, said) && hasOtherUnit(said, heard);
  const isAnswer = heard
    .slice(0, 3)
    .some((token) => rest.includes(token) && /^(command|cop(y|ies))$/.test(token.text));
  return !isSwapped && !isAnswer;
}

/** Leaves out each run of two or more tokens that the echo also has, in the echo's order. */
function withoutSharedRuns(heard: Token[], said: Token[]): Token[] {
  const rest: Token[] = [];
  let next = 0;
  for (let index = 0; index < heard.length;) {
    const [first, second] = heard.slice(index, index + 2);
    const at = said.findIndex(
      (token, place) =>
        place >= next &&
        token.text === first!.text &&
        second !== undefined &&
        said[place + 1]?.text === second.text,
    );
    if (at < 0) rest.push(heard[index++]!);
    else for (next = at; index < heard.length && heard[index]!.text === said[next]?.text; next++) index++;
  }
  return rest;
}
