import { isNameWord, type Lexicon } from './lexicon.js';
import { merged, titleCase, type Token } from './tokens.js';

const LONGEST_STREET_WORDS = 4;
const LONGEST_RUN = 12;

export function digitsOf(tokens: readonly Token[]): string {
  return tokens.map((token) => token.text).join('');
}

/** The numbers from `index` on that were said in one breath, and so may be parts of one number. */
export function runAt(lexicon: Lexicon, tokens: readonly Token[], index: number): Token[] {
  const run: Token[] = [];
  for (let token = tokens[index]; token?.kind === 'number'; token = tokens[index + run.length]) {
    const last = run.at(-1);
    const loose = (each: Token): boolean => each.spoken === true || each.text.length === 1;
    if (last && (token.pause !== 'none' || !(token.joined ?? (loose(token) && loose(last))))) break;
    if (run.push(token) === LONGEST_RUN) break;
  }
  // In "engine five two story house", the last number belongs to the word after it.
  const next = tokens[index + run.length];
  const isOfUs = next?.text === 'of' && /^(us|our|ours|my)$/.test(tokens[index + run.length + 1]?.text ?? '');
  const word = next?.text ?? '';
  const { counted, countedOnce } = lexicon.words;
  const isCount =
    run.at(-1)?.text === '1'
      ? countedOnce.has(word) || (counted.has(word) && !word.endsWith('s'))
      : counted.has(word);
  const counts = next?.pause === 'none' && (isCount || isOfUs);
  return counts && run.length > 1 && !run.at(-1)!.joined ? run.slice(0, -1) : run;
}

/** The street whose name starts at `index`, after a house number. */
export function streetAt(
  lexicon: Lexicon,
  tokens: readonly Token[],
  index: number,
): { name: string; end: number } | undefined {
  const { directions, streetEndings, counted } = lexicon.words;
  if (tokens[index]?.pause !== 'none' || counted.has(tokens[index].text)) return undefined;
  const start = directions.has(tokens[index].text) ? index + 1 : index;
  let end = Math.max(
    lexicon.streets.at(tokens, start)?.end ?? 0,
    lexicon.streets.at(tokens, index)?.end ?? 0,
  );
  for (let i = start; i < start + LONGEST_STREET_WORDS && tokens[i]?.pause === 'none'; i++) {
    if (i > index && streetEndings.has(tokens[i]!.text)) end = Math.max(end, i + 1);
    else if (!isNameWord(lexicon, tokens[i]) || (end > 0 && i >= end)) break;
  }
  if (end === 0 && start > index && isNameWord(lexicon, tokens[start])) end = start + 1;
  // "Main Street Command" is no address.
  if (end === 0 || (tokens[end]?.text === 'command' && tokens[end]?.pause === 'none')) return undefined;
  return {
    name: titleCase(
      tokens
        .slice(index, end)
        .map(({ text }) => text)
        .join(' '),
    ),
    end,
  };
}

/** How many numbers at the end of a run give the time of day, which closes a message or comes before "hours". */
export function timeLength(tokens: readonly Token[], index: number, run: readonly Token[]): number {
  const next = tokens[index + run.length];
  if (next && next.text !== 'hours') return 0;
  const start = run.findIndex((_, from) => /^([01]\d|2[0-3])[0-5]\d$/.test(digitsOf(run.slice(from))));
  return start < 0 || run.at(-1)!.joined === 'hyphen' ? 0 : run.length - start;
}

/** The address, time or plain number that starts at `index`. */
export function numberAt(
  lexicon: Lexicon,
  tokens: readonly Token[],
  index: number,
): { token: Token; end: number } {
  const run = runAt(lexicon, tokens, index);
  const end = index + run.length;
  const digits = digitsOf(run);
  const before = tokens[index - 1]?.text ?? '';
  const street = streetAt(lexicon, tokens, end) ?? bareStreetAt(lexicon, tokens, end, before, digits);
  const labelled = lexicon.words.labels.has(before) && tokens[index]!.pause === 'none';
  if (street && !(labelled && digits.length === 1)) {
    return {
      token: merged(tokens.slice(index, street.end), 'address', `${digits} ${street.name}`),
      end: street.end,
    };
  }
  const time = timeLength(tokens, index, run);
  if (time === run.length && !labelled) {
    return { token: merged(run, 'time', `${digits.slice(0, 2)}:${digits.slice(2)}`), end };
  }
  const own = time < run.length ? run.slice(0, run.length - time) : run;
  return { token: merged(own, 'number', digitsOf(own)), end: index + own.length };
}

/** "At 1200 Birch" leaves out the "Street". */
function bareStreetAt(
  lexicon: Lexicon,
  tokens: readonly Token[],
  index: number,
  before: string,
  digits: string,
): { name: string; end: number } | undefined {
  const word = tokens[index];
  if (!/^(to|at)$/.test(before) || digits.length < 2 || word?.pause !== 'none') return undefined;
  if (!isNameWord(lexicon, word) || lexicon.words.counted.has(word.text) || word.joined) return undefined;
  return { name: titleCase(word.text), end: index + 1 };
}

/** Turns the numbers of a code such as 10-23 into one word, unless they name a unit, a house or a time. */
export function withCodes(lexicon: Lexicon, tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let i = 0; i < tokens.length;) {
    const run = runAt(lexicon, tokens, i);
    const length = codeLength(lexicon, tokens, i, run);
    const old = tokens.slice(i, (i += length || 1));
    result.push(length ? merged(old, 'word', lexicon.codes.get(digitsOf(old))!) : old[0]!);
  }
  return result;
}

function codeLength(
  lexicon: Lexicon,
  tokens: readonly Token[],
  index: number,
  run: readonly Token[],
): number {
  const length = run.findIndex((_, last) => lexicon.codes.has(digitsOf(run.slice(0, last + 1)))) + 1;
  if (length === 0 || run[0]!.joined) return 0;
  const code = lexicon.codes.get(digitsOf(run.slice(0, length)))!;
  if (code.includes('-') && !code.startsWith(`${run[0]!.text}-`)) return 0;
  const typedAsCode = run[1]?.joined === 'hyphen';
  const next = tokens[index + run.length];
  if (!typedAsCode && (streetAt(lexicon, tokens, index + run.length) || next?.text === 'hours')) return 0;
  if (!typedAsCode && lexicon.words.counted.has(next?.text ?? '')) return 0;
  if (index === 0 || run[0]!.pause !== 'none') return length;
  const before = tokens[index - 1]!.text;
  const isUnitNumber = lexicon.unitTypes.at(tokens, index - 1)?.end === index || /^[b-z]$/.test(before);
  return isUnitNumber || (!typedAsCode && (before === 'at' || lexicon.words.labels.has(before))) ? 0 : length;
}
