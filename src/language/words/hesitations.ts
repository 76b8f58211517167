import type { Lexicon } from './lexicon.js';
import type { Token } from './tokens.js';

/** Drops each "uh", so that "we are, uh, trapped" reads as one phrase. */
export function withoutHesitations({ words, unitTypes }: Lexicon, tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  let dropped: Token | undefined;
  for (const token of tokens) {
    if (words.hesitations.has(token.text)) {
      dropped ??= token;
      continue;
    }
    result.push(dropped ? { ...token, pause: pauseAfter(dropped, token) } : token);
    dropped = undefined;
  }
  return result;

  function pauseAfter(hesitation: Token, next: Token): Token['pause'] {
    const last = result.at(-1);
    if (!last || hesitation.pause === 'stop') return 'stop';
    // Numbers on either side of it are two numbers.
    if (last.kind === 'number' && next.kind === 'number') return 'comma';
    const isUnfinished = words.common.has(last.text) || unitTypes.at(result, result.length - 1);
    return isUnfinished ? 'none' : hesitation.pause;
  }
}
