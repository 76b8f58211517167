import { MAX_TEXT_LENGTH } from './limits.js';
import type { Rules } from './rules.js';
import { readTokens, writtenText } from './words/entities.js';
import type { KnownUnits } from './words/unit-key.js';

/** A recognizer's bare words, with units and numbers written as in the log. Other text is left as it is. */
export function readableText(rules: Rules, text: string, inPlay?: KnownUnits): string {
  if (text.length > MAX_TEXT_LENGTH || !/^[a-z][a-z' ]*$/.test(text)) return text;
  const written = writtenText(text, readTokens(rules, text, inPlay));
  return written.replace(/\b(i|par|rit|ems|pd)\b/g, (word) => word.toUpperCase());
}
