import type { Rules } from '../rules.js';
import { isNameWord } from './lexicon.js';
import { digitsOf, runAt, streetAt, timeLength } from './numbers.js';
import { titleCase, type Token } from './tokens.js';
import { callSignAt, signPart } from './call-signs.js';
import { type KnownUnits, type Found, unitKey } from './unit-key.js';

const LONGEST_NUMBER = 4;
const NUMBER_SOUNDS = new Map(
  Object.entries({ won: '1', to: '2', too: '2', tree: '3', for: '4', fore: '4', ate: '8' }),
);

/** The unit whose name starts at `index`. `before` is the token ahead of it, already read. */
export function unitAt(
  rules: Rules,
  tokens: readonly Token[],
  index: number,
  before: Token | undefined,
  known: KnownUnits,
): Found | undefined {
  const { lexicon } = rules;
  const isPaged =
    before?.text === 'dispatching' &&
    isNameWord(lexicon, tokens[index]) &&
    !lexicon.unitTypes.at(tokens, index);
  const town =
    lexicon.towns.at(tokens, index) ??
    (isPaged ? { value: titleCase(tokens[index]!.text), end: index + 1 } : undefined);
  const ofTown = town && numberedAt(rules, tokens, town.end, undefined, known);
  const readings = [
    aliasAt(rules, tokens, index),
    ofTown && known(unitKey(town.value + ofTown.name))
      ? { ...ofTown, name: town.value + ofTown.name }
      : ofTown,
    town && departmentAt(rules, tokens, town),
    numberedAt(rules, tokens, index, before, known),
    callSignAt(rules, tokens, index, before, known),
  ];
  const [found] = readings.filter((reading) => reading !== undefined).sort((a, b) => b.end - a.end);
  return found && { ...found, name: known(unitKey(found.name)) ?? found.name };
}

function aliasAt(rules: Rules, tokens: readonly Token[], index: number): Found | undefined {
  const alias = rules.roster.names.at(tokens, index);
  if (!alias || (tokens[index]!.kind === 'number' && streetAt(rules.lexicon, tokens, alias.end)))
    return undefined;
  return { name: alias.value, end: alias.end };
}

function departmentAt(
  rules: Rules,
  tokens: readonly Token[],
  town: { value: string; end: number },
): Found | undefined {
  const kind = rules.profile.units.departments.find((word) => word.toLowerCase() === tokens[town.end]?.text);
  const next = tokens[town.end + 1];
  if (!kind || (next?.pause === 'none' && /^(alarm|command|dispatch)$/.test(next.text))) return undefined;
  return { name: `${town.value} ${kind}`, end: town.end + (next?.text === 'department' ? 2 : 1) };
}

/** A type and a number: "Engine 71", "latter two", "E71". */
function numberedAt(
  rules: Rules,
  tokens: readonly Token[],
  index: number,
  before: Token | undefined,
  known: KnownUnits,
): Found | undefined {
  const { lexicon } = rules;
  const type = typeAt(rules, tokens, index);
  const first = type && tokens[type.end];
  if (!type || first?.pause !== 'none') return undefined;
  const afterArticle = tokens[index]!.pause === 'none' && lexicon.words.articles.has(before?.text ?? '');
  if (first.kind !== 'number') {
    const digit = NUMBER_SOUNDS.get(first.text);
    const follows = lexicon.words.afterUnit.has(tokens[type.end + 1]?.text ?? '');
    return digit && follows && !afterArticle
      ? { name: `${type.value} ${digit}`, end: type.end + 1 }
      : undefined;
  }
  // "A ladder two blocks out" names no unit.
  if (afterArticle && lexicon.words.counted.has(tokens[type.end + 1]?.text ?? '')) return undefined;
  const run = runAt(lexicon, tokens, type.end);
  const isKnown = (length: number): boolean => !!known(unitKey(type.value + digitsOf(run.slice(0, length))));
  const own = run.slice(0, numberLength(rules, tokens, type.end, run, isKnown));
  const end = type.end + own.length;
  // In "water rescue 40 Harbor Road" the number is the house's.
  const inSentence =
    tokens[index]!.pause === 'none' && before?.kind === 'word' && !/^(to|from|and|is)$/.test(before.text);
  if (inSentence && own.length === run.length && digitsOf(own).length > 1 && streetAt(lexicon, tokens, end))
    return undefined;
  const name = `${type.value} ${writtenNumber(rules, own)}`;
  const caller = callerBeforeTo(rules, name, own.at(-1)!, tokens[end], known);
  if (caller) return { name: caller, end };
  const letter =
    tokens[end]?.kind === 'word' && tokens[end].pause === 'none'
      ? signPart(rules, tokens[end], undefined)
      : '';
  const isSuffix =
    /^[A-WYZ]$/.test(letter) && (tokens[end]!.joined === 'tight' || known(unitKey(name + letter)));
  return isSuffix ? { name: name + letter, end: end + 1 } : { name, end };
}

/** "Medic twenty to dispatch" sounds the same as "Medic twenty two, dispatch". The roster tells them apart. */
function callerBeforeTo(
  rules: Rules,
  name: string,
  last: Token,
  next: Token | undefined,
  known: KnownUnits,
): string | undefined {
  const isCalled =
    next?.pause === 'none' && (next.text === 'command' || rules.dispatcherWords.has(next.text));
  if (!isCalled || !last.spoken || !/^[2-9]?2$/.test(last.text) || known(unitKey(name))) return undefined;
  return rules.roster.byKey.get(unitKey(name.replace(/-?2$/, last.text === '2' ? '' : '0')))?.unit;
}

function typeAt(
  rules: Rules,
  tokens: readonly Token[],
  index: number,
): { value: string; end: number } | undefined {
  const { unitTypes, initials, misheardType } = rules.lexicon;
  const [token, next] = [tokens[index], tokens[index + 1]];
  if (token?.kind !== 'word') return undefined;
  const named = unitTypes.at(tokens, index);
  // "Engine Company 7" and "Engine number 7" are Engine 7.
  const isPadded =
    named && /^(company|number)$/.test(tokens[named.end]?.text ?? '') && tokens[named.end]!.pause === 'none';
  if (named) return isPadded ? { ...named, end: named.end + 1 } : named;
  const pair =
    token.text.length === 1 &&
    next?.text.length === 1 &&
    initials.get((token.text + next.text).toUpperCase());
  if (pair) return { value: pair, end: index + 2 };
  if (next?.kind !== 'number' || token.joined || (token.text === 'a' && !next.joined)) return undefined;
  const value = initials.get(token.text.toUpperCase()) ?? misheardType(token.text);
  return value ? { value, end: index + 1 } : undefined;
}

/** How many numbers of a run are the unit's own, when an address or a time may follow with no pause. */
function numberLength(
  rules: Rules,
  tokens: readonly Token[],
  index: number,
  run: readonly Token[],
  isKnown: (length: number) => boolean,
): number {
  const lengths = run
    .map((_, last) => last + 1)
    .filter((length) => !run[length]?.joined || run[length].spoken);
  const rest = (length: number): number => digitsOf(run.slice(length)).length;
  const fitting = lengths.filter((length) => rest(0) - rest(length) <= LONGEST_NUMBER);
  const hundreds = fitting.find((length) => run[length]?.spoken && run[length].text.length > 2);
  if (hundreds) return hundreds;
  if (streetAt(rules.lexicon, tokens, index + run.length)) {
    const splits = fitting.filter((length) => rest(length) >= 2 && run[length]!.text !== '0');
    const least = rules.profile.units.hyphens && splits.includes(2) ? 2 : 1;
    const split =
      fitting.findLast(isKnown) ?? splits.find((length) => length >= least && rest(length) <= LONGEST_NUMBER);
    if (split) return split;
  }
  const time = timeLength(tokens, index, run);
  if (time > 0 && time < run.length) return run.length - time;
  return fitting.at(-1) === run.length ? run.length : (fitting.findLast(isKnown) ?? fitting[0] ?? run.length);
}

function writtenNumber(rules: Rules, parts: readonly Token[]): string {
  const last = parts.at(-1)!;
  const typedHyphen = last.joined === 'hyphen' && !last.spoken;
  const hyphen = parts.length > 1 && (typedHyphen || (rules.profile.units.hyphens && last.text.length === 1));
  return hyphen ? `${digitsOf(parts.slice(0, -1))}-${last.text}` : digitsOf(parts).replace(/^0+(?=\d)/, '');
}
