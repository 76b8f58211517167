import { extendFavour, finalBonus, NO_FAVOUR, runningBonus, type Favour, type PhraseTree } from './bias.js';
import { END_TOKEN, START_TOKEN, type DecoderStep } from './model.js';
import type { Spelled, Speller } from './spelling.js';
import { TUNING } from './tuning.js';

/** One finished way of reading a piece of audio. */
export interface Reading {
  text: string;
  /** What the search ranks by, bias included. */
  score: number;
  /** The decoder's own belief, with no bias, and the number of tokens that it is spread over. */
  logProb: number;
  tokens: number;
}

export interface Search {
  step: DecoderStep;
  speller: Speller;
  tokenLetters: readonly string[];
  favoured: readonly PhraseTree[];
  maxTokens: number;
}

interface Beam extends Reading {
  token: number;
  parent: number;
  spelled: Spelled;
  favour: Favour;
}

/** Tokens this far below a beam's likeliest are not worth spelling out. */
const CANDIDATE_MARGIN = 8;
const CANDIDATES_PER_BEAM = 4;
/** An unfinished line seldom gains more than this on a finished one. */
const CATCH_UP_MARGIN = 2;

/** The best readings, best first. The bias only adds to scores, so any words can still win. */
export async function beamSearch(search: Search): Promise<Reading[]> {
  const origin = { text: '', score: 0, logProb: 0, tokens: 0, token: START_TOKEN, parent: 0 };
  let beams: Beam[] = [{ ...origin, spelled: search.speller.start(), favour: NO_FAVOUR }];
  const finished: Reading[] = [];
  let bestFinished = -Infinity;
  for (let length = 0; beams.length > 0 && length <= search.maxTokens; length++) {
    const next = await search.step(
      beams.map(({ token }) => token),
      beams.map(({ parent }) => parent),
    );
    const extended = beams.flatMap((beam, parent) => {
      const ended = finish(search, beam, next[parent]!.find(({ token }) => token === END_TOKEN)!.logProb);
      finished.push(ended);
      bestFinished = Math.max(bestFinished, ended.score);
      return extend(search, beam, parent, next[parent]!);
    });
    const ranked = distinctBest(extended);
    const floor = Math.max(
      bestFinished - CATCH_UP_MARGIN,
      (ranked[0]?.score ?? -Infinity) - TUNING.beamMargin,
    );
    beams = ranked.filter(({ score }) => score > floor);
  }
  return distinctBest(finished).filter(({ score }) => score > bestFinished - TUNING.beamMargin);
}

function extend(
  search: Search,
  beam: Beam,
  parent: number,
  next: { token: number; logProb: number }[],
): Beam[] {
  return next
    .filter(({ token, logProb }) => token > END_TOKEN && logProb > next[0]!.logProb - CANDIDATE_MARGIN)
    .map(({ token, logProb }) => {
      const letters = search.tokenLetters[token]!;
      const favour = extendFavour(search.favoured, beam.favour, letters);
      return { token, letters, favour, logProb: beam.logProb + logProb, bonus: runningBonus(favour) };
    })
    .sort((a, b) => b.logProb + b.bonus - (a.logProb + a.bonus))
    .slice(0, CANDIDATES_PER_BEAM)
    .map(({ token, letters, favour, logProb, bonus }) => {
      const spelled = search.speller.extend(beam.spelled, letters);
      const score = jointScore(logProb, spelled.logProb, beam.tokens + 1) + bonus;
      return {
        text: beam.text + letters,
        score,
        logProb,
        tokens: beam.tokens + 1,
        token,
        parent,
        spelled,
        favour,
      };
    });
}

function finish({ speller }: Search, beam: Beam, endLogProb: number): Reading {
  const logProb = beam.logProb + endLogProb;
  const score =
    jointScore(beam.logProb + TUNING.endWeight * endLogProb, speller.finish(beam.spelled), beam.tokens) +
    finalBonus(beam.favour) -
    (beam.text.includes('mayday') ? TUNING.maydayCost : 0);
  return { text: beam.text.trim().replace(/ +/g, ' '), score, logProb, tokens: beam.tokens + 1 };
}

function jointScore(decoderLogProb: number, lettersLogProb: number, tokens: number): number {
  const { letterWeight, tokenBonus } = TUNING;
  return (1 - letterWeight) * decoderLogProb + letterWeight * lettersLogProb + tokenBonus * tokens;
}

/** The same words can be reached through different tokens; one beam is enough for them. */
function distinctBest<T extends Reading>(readings: T[]): T[] {
  const seen = new Set<string>();
  return readings
    .sort((a, b) => b.score - a.score)
    .filter(({ text }) => !seen.has(text) && seen.add(text))
    .slice(0, TUNING.beams);
}
