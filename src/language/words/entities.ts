import type { Rules } from '../rules.js';
import { withoutHesitations } from './hesitations.js';
import { numberAt, withCodes } from './numbers.js';
import { merged, tokenize, type Token } from './tokens.js';
import { unitKey, type KnownUnits } from './unit-key.js';
import { unitAt } from './units.js';

/** Splits text into words, with each unit, address, time and number as one token. */
export function readTokens(rules: Rules, text: string, inPlay: KnownUnits = () => undefined): Token[] {
  const { lexicon } = rules;
  const known: KnownUnits = (key) => rules.roster.byKey.get(key)?.unit ?? inPlay(key);
  const tokens = withCodes(lexicon, withoutHesitations(lexicon, tokenize(text, lexicon.rewrites)));
  const result: Token[] = [];
  for (let index = 0; index < tokens.length;) {
    const token = tokens[index]!;
    const unit = unitAt(rules, tokens, index, result.at(-1), known);
    if (unit) result.push(merged(tokens.slice(index, (index = unit.end)), 'unit', unit.name));
    else if (token.kind === 'number') {
      const number = numberAt(lexicon, tokens, index);
      result.push(sharedType(rules, result, number.token, tokens[number.end]) ?? number.token);
      index = number.end;
    } else {
      result.push({ ...token, text: lexicon.misheardKeyword(token.text) ?? token.text });
      index++;
    }
  }
  return result;
}

/** The second unit of "Engines 4 and 5". */
function sharedType(
  rules: Rules,
  before: readonly Token[],
  number: Token,
  next: Token | undefined,
): Token | undefined {
  const type = before.at(-2)?.kind === 'unit' ? /^\D+ (?=\d+$)/.exec(before.at(-2)!.text)?.[0] : undefined;
  const isListed =
    number.kind === 'number' &&
    before.at(-1)?.text === 'and' &&
    rules.lexicon.words.afterUnit.has(next?.text ?? '');
  return type && isListed ? { ...number, kind: 'unit', text: type + number.text } : undefined;
}

/** The log's spelling of a name that is a unit and nothing else, such as "E71" or "ENGINE 71". */
export function unitNamed(rules: Rules, name: string): string | undefined {
  const listed = rules.roster.byKey.get(unitKey(name))?.unit;
  const tokens = listed ? [] : readTokens(rules, name);
  return listed ?? (tokens.length === 1 && tokens[0]!.kind === 'unit' ? tokens[0]!.text : undefined);
}

/** The text of some tokens, with units and numbers written as in the log and every other word as it came. */
export function writtenText(text: string, tokens: readonly Token[]): string {
  return tokens
    .map((token, index) => {
      const gap = index > 0 ? text.slice(tokens[index - 1]!.end, token.start) : '';
      const said = text.slice(token.start, token.end);
      const keep =
        token.kind === 'word'
          ? !token.spoken
          : token.kind === 'number' && (!token.spoken || token.text.length < 2);
      return gap + (keep ? said : token.text);
    })
    .join('');
}
