const SMALL =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen'.split(
    ' ',
  );
const TENS = 'twenty thirty forty fifty sixty seventy eighty ninety'.split(' ');

const VALUES = new Map([
  ...SMALL.map((word, value) => [word, value] as const),
  ...TENS.map((word, index) => [word, 20 + 10 * index] as const),
  ['niner', 9],
  ['fourty', 40],
]);

export function isNumberWord(word: string): boolean {
  return VALUES.has(word);
}

/** Reads one number as it is counted aloud: "seventy one", "fifteen hundred", "two thousand and five". */
export function readNumberWords(
  wordAt: (offset: number) => string,
): { value: number; length: number } | null {
  let length = 0;
  const belowHundred = (): number | undefined => {
    const value = VALUES.get(wordAt(length));
    if (value === undefined) return undefined;
    const ones = VALUES.get(wordAt(++length)) ?? 0;
    if (value < 20 || ones < 1 || ones > 9) return value;
    length++;
    return value + ones;
  };
  const scaled = (word: string, scale: number, part: () => number | undefined): number | undefined => {
    const value = part();
    if (value === undefined || wordAt(length) !== word) return value;
    if (wordAt(++length) === 'and' && VALUES.has(wordAt(length + 1))) length++;
    return value * scale + (part() ?? 0);
  };
  const value = scaled('thousand', 1000, () => scaled('hundred', 100, belowHundred));
  return value === undefined ? null : { value, length };
}

export function sayDigits(digits: string): string {
  return [...digits].map((digit) => SMALL[Number(digit)]).join(' ');
}

/** In pairs, as on the radio: 321 is "three twenty one", 205 "two oh five", 1400 "fourteen hundred". */
export function sayNumber(digits: string): string {
  const value = Number(digits);
  if (digits.length > 5 || /^0./.test(digits)) return sayDigits(digits);
  if (value < 20) return SMALL[value]!;
  if (value < 100) return TENS[Math.floor(value / 10) - 2]! + (value % 10 ? ` ${SMALL[value % 10]}` : '');
  if (value % 1000 === 0) return `${sayNumber(digits.slice(0, -3))} thousand`;
  const head =
    digits.length === 5
      ? `${sayNumber(digits.slice(0, 2))} ${sayDigits(digits[2]!)}`
      : sayNumber(digits.slice(0, -2));
  return `${head} ${sayLastPair(digits.slice(-2))}`;
}

export function sayLastPair(pair: string): string {
  if (pair === '00') return 'hundred';
  return pair.startsWith('0') ? `oh ${sayDigits(pair.slice(1))}` : sayNumber(pair);
}
