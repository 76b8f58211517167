import { readTokens, writtenText } from '../../language/words/entities.js';
import type { Token } from '../../language/words/tokens.js';
import { channelOf, MINUTE_MS, type Desk } from '../core/context.js';
import { inPlay } from './speaker.js';

/** An echo may wait this long for a key press or a clear channel before it goes out. */
const RETURN_WINDOW_MS = 2 * MINUTE_MS;
/** A person reading back a short report says much what we do, so only longer echoes are known by their words. */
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
  const candidates = flagged === undefined ? recent.map((echo) => echo.text) : [flagged];
  const read = (words: string): Token[] => readTokens(desk.rules, words, inPlay(desk));
  const heard = candidates.length > 0 ? read(text) : [];
  const words = new Set(text.toLowerCase().match(/\p{L}+/gu));
  for (const echo of candidates.toReversed()) {
    const echoWords = echo.toLowerCase().match(/\p{L}+/gu) ?? [];
    if (
      flagged === undefined &&
      echoWords.filter((word) => words.has(word)).length < Math.max(FEWEST_TOKENS - 1, echoWords.length / 2)
    )
      continue;
    const said = read(echo);
    const ours = sharedRuns(heard, said);
    const rest = heard.filter((token) => !ours.has(token));
    const namesOtherUnit =
      rest.some(({ kind }) => kind === 'unit') &&
      said.some((token) => token.kind === 'unit' && !heard.some((each) => each.text === token.text));
    const isEcho = ours.size >= Math.max(FEWEST_TOKENS, LEAST_SHARE_OF_ECHO * said.length) && !namesOtherUnit;
    if (flagged === undefined && !(isEcho && opensAlike(heard, said, ours))) continue;
    const count = (tokens: Token[]): number => tokens.filter((token) => token.text === 'mayday').length;
    // A garbled echo leaves its own "mayday" behind; a caller adds more of them, or a unit that we did not name.
    const isOurs =
      count(heard) <= count(said) &&
      !rest.some((token) => token.kind === 'unit' && !said.some((each) => each.text === token.text));
    return {
      rest: rest
        .filter((token) => !(isOurs && token.text === 'mayday'))
        .map((token) => writtenText(text, [token]))
        .join(' '),
      saidMayday: count(said) > 0,
      saidEmergency: /emergency|evacuat|code 1/i.test(echo),
    };
  }
  return null;
}

/** Command may repeat our words after its own name; our voice begins with ours, or with none. */
function opensAlike(heard: Token[], said: Token[], ours: Set<Token>): boolean {
  return (
    ours.has(heard[0]!) ||
    heard.some(({ text }) => text === 'mayday') === !said.some(({ text }) => text === 'mayday') ||
    !heard.slice(0, 3).some(({ text, kind }) => text === 'command' || kind === 'unit') ||
    heard[0]!.text === 'mayday'
  );
}

/** The heard tokens that lie in a run of two or more which the echo also has. Each word of the echo is used once. */
function sharedRuns(heard: Token[], said: Token[]): Set<Token> {
  const ours = new Set<Token>();
  let from = 0;
  for (let index = 0; index < heard.length; index++) {
    const at = said.findIndex(
      (token, place) =>
        place >= from &&
        token.text === heard[index]!.text &&
        said[place + 1]?.text === heard[index + 1]?.text &&
        heard[index + 1] !== undefined,
    );
    if (at < 0) continue;
    for (from = at; heard[index] && heard[index]!.text === said[from]?.text; from++)
      ours.add(heard[index++]!);
    index--;
  }
  return ours;
}
