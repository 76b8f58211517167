/** How well some letters fit the start of the audio: the forward sums of CTC, scaled to stay in range. */
export interface Spelled {
  lastLetter: number;
  /** By frame, the weight of having just said the last letter, and of being in the blank after it. */
  onLetter: Float64Array;
  onBlank: Float64Array;
  /** The log probability that the transcript begins with these letters. */
  logProb: number;
}

/** No frame can rule a letter out altogether, because the head is weaker than the decoder. */
const FLOOR = 1e-5;

/**
 * Checks the decoder's words against the letter head, which moves through the audio in order. A loop
 * runs out of audio and an early end leaves some unexplained, while a word really said three times fits.
 */
export class Speller {
  private readonly frames: number;
  private readonly columns: Float64Array[];

  constructor(
    probabilities: Float32Array,
    private readonly alphabet: string,
  ) {
    this.frames = probabilities.length / alphabet.length;
    this.columns = Array.from(alphabet, (_, letter) =>
      new Float64Array(this.frames).map(
        (_, frame) => probabilities[frame * alphabet.length + letter]! + FLOOR,
      ),
    );
  }

  start(): Spelled {
    const onBlank = new Float64Array(this.frames + 1).fill(1);
    this.columns[0]!.forEach((blank, frame) => (onBlank[frame + 1] = onBlank[frame]! * blank));
    return { lastLetter: 0, onLetter: new Float64Array(this.frames + 1), onBlank, logProb: 0 };
  }

  extend(from: Spelled, letters: string): Spelled {
    // One allocation serves every letter: each pass reads a frame before it overwrites it.
    const sums = new Float64Array(2 * (this.frames + 1));
    const [onLetter, onBlank] = [sums.subarray(0, this.frames + 1), sums.subarray(this.frames + 1)];
    onLetter.set(from.onLetter);
    onBlank.set(from.onBlank);
    const spelled = { ...from, onLetter, onBlank };
    for (const letter of letters) this.advance(spelled, this.alphabet.indexOf(letter));
    return spelled;
  }

  /** The log probability that these letters are the whole transcript. */
  finish({ onLetter, onBlank, logProb }: Spelled): number {
    return logProb + Math.log(onLetter[this.frames]! + onBlank[this.frames]! + Number.MIN_VALUE);
  }

  private advance(spelled: Spelled, letter: number): void {
    const { onLetter, onBlank } = spelled;
    const [blanks, letters] = [this.columns[0]!, this.columns[letter]!];
    const mayFollowDirectly = letter === spelled.lastLetter ? 0 : 1;
    let [letterWeight, blankWeight, total] = [0, 0, Number.MIN_VALUE];
    for (let frame = 0; frame < this.frames; frame++) {
      const entering = onBlank[frame]! + mayFollowDirectly * onLetter[frame]!;
      onLetter[frame] = letterWeight;
      onBlank[frame] = blankWeight;
      total += entering * letters[frame]!;
      blankWeight = (blankWeight + letterWeight) * blanks[frame]!;
      letterWeight = (letterWeight + entering) * letters[frame]!;
    }
    onLetter[this.frames] = letterWeight;
    onBlank[this.frames] = blankWeight;
    for (let frame = 0; frame <= this.frames; frame++) {
      onLetter[frame]! /= total;
      onBlank[frame]! /= total;
    }
    spelled.lastLetter = letter;
    spelled.logProb += Math.log(total);
  }
}
