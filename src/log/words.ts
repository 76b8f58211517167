import type { ReadbackEvent } from '../incident/events.js';

const MAX_WORDS = 32;

/** What a search can find an event by. Reports and echoes only restate a line, so they are left out. */
export function wordsOf(event: ReadbackEvent): string {
  switch (event.type) {
    case 'transmission':
      return [event.unit, event.radio, event.text].join(' ');
    case 'alarm':
      return [event.kind, event.unit, event.summary].join(' ');
    case 'action':
      return [event.by, event.summary, event.text].join(' ');
    case 'incident':
      return event.summary;
    default:
      return '';
  }
}

/** Typed text as a full-text query in which nothing is syntax. Empty when it holds no word. */
export function queryFor(text: string): string {
  // "1-4" stays one phrase, so that Engine 1-4 is not found in "Engine 4, division 1".
  const words = text.match(/[\p{L}\p{N}]+(?:[-'’][\p{L}\p{N}]+)*/gu)?.slice(0, MAX_WORDS) ?? [];
  const phrases = words.map((word) => `"${word}"`).join(' ');
  // A number is never unfinished: Engine 7 is not Engine 71.
  return /\p{L}$/u.test(words.at(-1) ?? '') ? `${phrases}*` : phrases;
}
