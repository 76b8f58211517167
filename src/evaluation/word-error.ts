import { readNumberWords } from '../language/words/number-words.js';

/** Hesitations, and what people write where they could not make out a word. */
const NOT_WORDS = /^(uh|um|inaudible|unintelligible|indiscern[ai]ble|garbled)$/;

/** Words without case or punctuation. Numbers become single digits, so that "seventy-one" equals "71". */
export function comparableWords(text: string): string[] {
  const words = (
    text
      .toLowerCase()
      .replace(/\[[^\]]*\]|['’]/g, '')
      .match(/\p{L}+|\d/gu) ?? []
  ).filter((word) => !NOT_WORDS.test(word));
  const comparable: string[] = [];
  for (let index = 0; index < words.length;) {
    const number = readNumberWords((offset) => words[index + offset] ?? '');
    const isZero = words[index] === 'oh' && readNumberWords((offset) => words[index + 1 + offset] ?? '');
    comparable.push(...(number ? String(number.value) : isZero ? '0' : [words[index]!]));
    index += number?.length ?? 1;
  }
  return comparable;
}

/** The fewest words to replace, add or drop to turn one line into the other. */
export function wordErrors(said: readonly string[], heard: readonly string[]): number {
  let costs = Array.from({ length: heard.length + 1 }, (_, count) => count);
  for (const word of said) {
    const next = [costs[0]! + 1];
    heard.forEach((other, i) =>
      next.push(Math.min(costs[i]! + Number(word !== other), costs[i + 1]! + 1, next[i]! + 1)),
    );
    costs = next;
  }
  return costs.at(-1)!;
}
