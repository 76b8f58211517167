import { createRequire } from 'node:module';

// The whole of `natural` takes most of a second to load, and these two files take no time. Its own types do not compile here.
const require = createRequire(import.meta.url);
const Metaphone = require('natural/lib/natural/phonetics/double_metaphone.js') as new () => {
  process: (word: string) => [string, string];
};
const distances = require('natural/lib/natural/distance/levenshtein_distance.js') as {
  LevenshteinDistance: (a: string, b: string) => number;
};

const SHORTEST_WORD = 5;
const metaphone = new Metaphone();

/** Gives a function that finds which of `words` was probably meant: the same sound and nearly the same spelling. */
export function soundAlikeFinder(
  words: readonly string[],
  maxEdits: number,
): (heard: string) => string | undefined {
  const sounds = words.map((word) => ({ word, sound: metaphone.process(word)[0] }));
  return (heard) => {
    if (heard.length < SHORTEST_WORD) return undefined;
    const near = sounds.filter(({ word }) => Math.abs(word.length - heard.length) <= maxEdits);
    const heardSound = near.length > 0 ? metaphone.process(heard)[0] : '';
    return near.find(
      ({ word, sound }) => sound === heardSound && distances.LevenshteinDistance(word, heard) <= maxEdits,
    )?.word;
  };
}
