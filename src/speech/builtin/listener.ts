import { packagePath } from '../../common/package-path.js';
import { SPEECH_RATE } from '../../signal/audio.js';
import type { Hints, Recognition, Spotting } from '../recognizer.js';
import { beamSearch, type Reading } from './beam-search.js';
import { PhraseTree } from './bias.js';
import { speechPieces } from './front-end.js';
import { spotKeywords } from './keyword-spotter.js';
import { RadioModel, type Encoded } from './model.js';
import { recognitionOf } from './readings.js';
import { Speller } from './spelling.js';
import { TUNING } from './tuning.js';

/** Faster than anyone speaks. */
const MAX_TOKENS_PER_SECOND = 9;

/** The hints that seldom change. */
export type StandingHints = Pick<Hints, 'phrases' | 'rosterUnits'>;

/** The whole built-in recognizer and spotter, on the calling thread. Samples are at `SPEECH_RATE`. */
export class Listener {
  private standing: PhraseTree[] = [];

  private constructor(readonly model: RadioModel) {}

  static async load(folder = packagePath('models')): Promise<Listener> {
    return new Listener(await RadioModel.load(folder));
  }

  favour({ phrases, rosterUnits = [] }: StandingHints): void {
    // The emergency words get no help, so that the transcript is evidence of them and not of our hints.
    const routine = phrases.filter((phrase) => !/mayday|emergency/.test(phrase));
    this.standing = [
      PhraseTree.of(routine, TUNING.phraseBonusPerLetter),
      PhraseTree.of(rosterUnits, TUNING.rosterBonusPerLetter),
    ];
  }

  async spot(samples: Float32Array): Promise<Spotting> {
    const encoded = await Promise.all(speechPieces(samples).map((piece) => this.model.encode(piece)));
    return spotKeywords(this.model.labels, encoded);
  }

  async recognize(samples: Float32Array, activeUnits: readonly string[] = []): Promise<Recognition> {
    const { labels } = this.model;
    const favoured = [...this.standing, PhraseTree.of(activeUnits, TUNING.activeUnitBonusPerLetter)];
    const pieces: Encoded[] = [];
    const readings: Reading[][] = [];
    for (const piece of speechPieces(samples)) {
      const encoded = await this.model.encode(piece);
      pieces.push(encoded);
      readings.push(
        await beamSearch({
          step: await this.model.startDecoding(encoded),
          speller: new Speller(encoded.letters, labels.letters),
          tokenLetters: labels.tokens,
          favoured,
          maxTokens: Math.ceil((MAX_TOKENS_PER_SECOND * piece.length) / SPEECH_RATE),
        }),
      );
    }
    return { ...recognitionOf(readings), spotted: spotKeywords(labels, pieces) };
  }
}
