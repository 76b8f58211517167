import { describe, expect, it } from 'vitest';
import { beamSearch } from '../../src/speech/builtin/beam-search.js';
import { extendFavour, finalBonus, NO_FAVOUR, PhraseTree } from '../../src/speech/builtin/bias.js';
import { expectedCount } from '../../src/speech/builtin/keyword-spotter.js';
import { END_TOKEN } from '../../src/speech/builtin/model.js';
import { recognitionOf } from '../../src/speech/builtin/readings.js';
import { Speller } from '../../src/speech/builtin/spelling.js';

const ALPHABET = "_ 'abcdefghijklmnopqrstuvwxyz";
const TOKENS = ['', '', '', ' mayday', ' ladder', ' latter', ' two', ' lunch'];

/** Frames in which each character, and a blank after it, is certain. */
function framesOf(text: string) {
  const path = [...text].flatMap((letter) => [letter, '_']);
  return Float32Array.from(
    path.flatMap((letter) => [...ALPHABET].map((column) => Number(column === letter))),
  );
}

/** Searches with a decoder whose next words depend on the words so far. */
function search(audio: Float32Array, next: (said: string) => Record<string, number>, phrases: string[] = []) {
  let lines = [''];
  return beamSearch({
    speller: new Speller(audio, ALPHABET),
    tokenLetters: TOKENS,
    favoured: [PhraseTree.of(phrases, 0.1)],
    maxTokens: 20,
    step: async (tokens, parents) => {
      lines = tokens.map((token, beam) => lines[parents[beam]] + TOKENS[token]);
      return lines.map((said) =>
        Object.entries({ end: 1e-4, ...next(said.trim()) })
          .map(([word, p]) => ({
            token: word === 'end' ? END_TOKEN : TOKENS.indexOf(` ${word}`),
            logProb: Math.log(p),
          }))
          .sort((a, b) => b.logProb - a.logProb),
      );
    },
  });
}

describe('the beam search', () => {
  const loops = () => ({ mayday: 0.97, end: 0.03 });
  const vagueAudio = new Float32Array(40 * ALPHABET.length).fill(1 / ALPHABET.length);

  it.each([1, 3, 5])('stops a looping decoder after the %i maydays that were said', async (times) => {
    const [best] = await search(framesOf(' mayday'.repeat(times)), loops);
    expect(best.text).toBe(' mayday'.repeat(times).trim());
  });

  it('settles a close call in favour of a known phrase, and keeps the other as an alternative', async () => {
    const next = (said: string) =>
      said === '' ? { latter: 0.55, ladder: 0.45 } : said.endsWith('two') ? { end: 1 } : { two: 1 };
    expect((await search(vagueAudio, next))[0].text).toBe('latter two');
    const recognition = recognitionOf([await search(vagueAudio, next, ['ladder two'])]);
    expect(recognition.text).toBe('ladder two');
    expect(recognition.alternatives[0].text).toBe('latter two');
    expect(recognition.confidence).toBeCloseTo(0.45 ** (1 / 3));
  });

  it('does not bend clear words into a known phrase', async () => {
    const next = (said: string) => (said === '' ? { lunch: 0.95, ladder: 0.05 } : { end: 1 });
    expect((await search(framesOf(' lunch'), next, ['ladder']))[0].text).toBe('lunch');
  });
});

describe('the bias', () => {
  const bonusOf = (text: string) =>
    finalBonus(extendFavour([PhraseTree.of(['engine two', 'two story', 'par'], 1)], NO_FAVOUR, ` ${text}`));

  it('pays only for whole phrases on word boundaries', () => {
    expect(['par', 'a par of', 'park', 'spar', 'engine'].map(bonusOf)).toEqual([4, 4, 0, 0, 0]);
  });

  it('pays once for words that two phrases share', () => {
    expect(bonusOf('engine two story')).toBe(' engine two'.length);
  });
});

describe('forced scoring of a keyword', () => {
  const countIn = (text: string) =>
    expectedCount(
      framesOf(text),
      ALPHABET.length,
      [...'mede'].map((phone) => ALPHABET.indexOf(phone)),
    );

  it('counts each time the phones come in a row, wherever they are', () => {
    expect(Math.round(countIn('xmedexmede'))).toBe(2);
  });

  it('finds nothing in a near miss, or in phones that are far apart', () => {
    expect(countIn('mebe')).toBe(0);
    expect(countIn(`me${'_'.repeat(150)}de`)).toBeLessThan(0.01);
  });
});
