import type { Rules } from '../rules.js';
import { isNameWord } from './lexicon.js';
import { streetAt } from './numbers.js';
import type { Token } from './tokens.js';
import { unitKey, type Found, type KnownUnits } from './unit-key.js';

const LONGEST_CALL_SIGN_TOKENS = 6;

/** Letters and digits in one of the profile's shapes, or on the roster: "27C2", "twenty seven charlie two", "2201". */
export function callSignAt(
  rules: Rules,
  tokens: readonly Token[],
  index: number,
  before: Token | undefined,
  known: KnownUnits,
): Found | undefined {
  const { lexicon } = rules;
  const afterWord = tokens[index]!.pause === 'none' && before !== undefined;
  if (afterWord && (before.kind === 'number' || lexicon.words.labels.has(before.text))) return undefined;
  let found: Found | undefined;
  let name = '';
  for (let end = index; end < index + LONGEST_CALL_SIGN_TOKENS; end++) {
    const token = tokens[end];
    const part =
      token && (end === index || token.pause === 'none') ? signPart(rules, token, tokens[end + 1]) : '';
    if (!part) break;
    name += part;
    const next = tokens[end + 1];
    if (next?.joined === 'tight' && next.text !== 'x') continue;
    if (next?.pause === 'none' && (lexicon.words.counted.has(next.text) || /^sides?$/.test(next.text)))
      continue;
    const shape = name.replace(/\d/g, '9').replace(/[A-Z]/g, 'A');
    const fits = rules.profile.units.callSigns.includes(shape) || (shape.length > 2 && known(unitKey(name)));
    if (!fits || (shape.endsWith('9') && streetAt(lexicon, tokens, end + 1) && !next?.joined)) continue;
    // Bare digits are a unit only where one is expected; elsewhere they are a time, a house or a gauge.
    const expected =
      before === undefined || (next !== undefined && before.text !== 'at') || before.text === 'from';
    const opensAddress = before?.text === 'to' && isNameWord(lexicon, next) && next?.pause === 'none';
    if (
      /\D/.test(name) ||
      known(name) ||
      (expected && !opensAddress) ||
      rules.dispatcherWords.has(before.text)
    ) {
      found = { name, end: end + 1 };
    }
  }
  return found;
}

export function signPart(rules: Rules, token: Token, next: Token | undefined): string {
  if (token.kind === 'number') return token.text;
  if (token.kind !== 'word' || token.joined === 'apostrophe') return '';
  const typedTight = token.joined === 'tight' || next?.joined === 'tight';
  if (typedTight) return token.text.length <= 3 ? token.text.toUpperCase() : '';
  if (/^[b-hj-z]$/.test(token.text)) return token.text.toUpperCase();
  return rules.lexicon.letters.get(token.text) ?? '';
}
