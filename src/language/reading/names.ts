import type { Rules } from '../rules.js';
import { isNameWord } from '../words/lexicon.js';
import { titleCase, type Token } from '../words/tokens.js';
import type { Message } from './message.js';

/** The names of people in a message: the words that the grammar does not know, where it expects a name. */
export function namesIn({ lexicon, grammar }: Rules, message: Message): string[] {
  const isName = (token: Token): boolean => isNameWord(lexicon, token) && !grammar.vocabulary.has(token.text);
  return (message.details.name ?? [])
    .map((tokens) =>
      titleCase(
        tokens
          .filter(isName)
          .map(({ text }) => text)
          .join(' '),
      ),
    )
    .filter(Boolean);
}

/** The name of an injured member is never spoken on the air. */
export function withoutNames(text: string, names: readonly string[]): string {
  const hidden = new Set(names.flatMap((name) => name.toLowerCase().split(' ')));
  return text
    .replace(/\p{L}+/gu, (word) => (hidden.has(word.toLowerCase()) ? '\0' : word))
    .replace(/\0(?:[ '’-]*\0)*/g, '(name withheld)');
}
