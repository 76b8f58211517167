import { createRequire } from 'node:module';

// As in sound-alike.ts, one file of `natural` is loaded and not the whole.
const stemmer = createRequire(import.meta.url)('natural/lib/natural/stemmers/porter_stemmer.js') as {
  stem: (word: string) => string;
};

/** "Burning", "burned" and "burns" all give "burn". */
export function stemOf(word: string): string {
  return stemmer.stem(word);
}
