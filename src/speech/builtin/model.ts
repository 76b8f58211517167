import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { InferenceSession, Tensor } from 'onnxruntime-common';
import ort from 'onnxruntime-node';
import { describeError } from '../../common/input-error.js';

export const START_TOKEN = 1;
export const END_TOKEN = 2;
const HEADS = 8;
const HEAD_WIDTH = 36;

export interface Labels {
  /** Each token's letters; a leading space starts a word. */
  tokens: string[];
  /** The columns of the two CTC heads, the blank first. */
  letters: string;
  phones: string[];
  keywords: { words: string; phones: number[] }[];
}

/** What the encoder makes of a piece of audio. The scores have one row for every 24 ms. */
export interface Encoded {
  memory: Tensor;
  letters: Float32Array;
  phones: Float32Array;
  keywords: Float32Array;
}

/** For each beam, the likeliest next tokens with their log probabilities, best first. */
export type NextTokens = { token: number; logProb: number }[][];

/** Extends beam `parents[i]` of the step before with `tokens[i]`. */
export type DecoderStep = (tokens: number[], parents: number[]) => Promise<NextTokens>;

/** The three graphs in `models/`, on one thread. */
export class RadioModel {
  private constructor(
    readonly labels: Labels,
    private readonly encoder: InferenceSession,
    private readonly memory: InferenceSession,
    private readonly decoder: InferenceSession,
  ) {}

  static async load(folder: string): Promise<RadioModel> {
    // Memory patterns are kept for each input length, so they would grow without end.
    const options = { intraOpNumThreads: 1, interOpNumThreads: 1, enableMemPattern: false };
    const open = (name: string): Promise<InferenceSession> =>
      ort.InferenceSession.create(join(folder, `${name}.onnx`), options);
    try {
      const labels = JSON.parse(await readFile(join(folder, 'labels.json'), 'utf8')) as Labels;
      return new RadioModel(labels, await open('encoder'), await open('memory'), await open('decoder'));
    } catch (cause) {
      throw new Error(`cannot load the speech model in ${folder}: ${describeError(cause)}`, { cause });
    }
  }

  async encode(samples: Float32Array): Promise<Encoded> {
    const result = await this.encoder.run({ samples: new ort.Tensor(samples, [1, 1, samples.length]) });
    return {
      memory: result.memory!,
      letters: result.letters!.data as Float32Array,
      phones: result.phones!.data as Float32Array,
      keywords: result.keywords!.data as Float32Array,
    };
  }

  async startDecoding({ memory }: Encoded): Promise<DecoderStep> {
    const feeds: Record<string, Tensor> = { ...(await this.memory.run({ memory })) };
    const histories = this.decoder.inputNames.filter((name) => name.startsWith('past'));
    for (const name of histories)
      feeds[name] = new ort.Tensor(new Float32Array(0), [1, HEADS, 0, HEAD_WIDTH]);
    let position = 0;
    return async (tokens, parents) => {
      feeds.tokens = integers(tokens);
      feeds.parents = integers(parents);
      feeds.position = integers([position++]);
      const result = await this.decoder.run(feeds);
      for (const name of histories) feeds[name] = result[name.replace('past', 'next')]!;
      return tokens.map((_, beam) => nextTokensOf(result, beam));
    };
  }
}

function integers(values: number[]): Tensor {
  return new ort.Tensor(Int32Array.from(values), [values.length]);
}

function nextTokensOf(result: InferenceSession.ReturnType, beam: number): NextTokens[number] {
  const count = result.candidates!.dims[1]!;
  const tokens = (result.candidates!.data as Int32Array).subarray(beam * count, (beam + 1) * count);
  const logProbs = result.logProbs!.data as Float32Array;
  const next = Array.from(tokens, (token, rank) => ({ token, logProb: logProbs[beam * count + rank]! }));
  // Ending is always on offer, because it is the way out of a loop.
  if (!tokens.includes(END_TOKEN)) {
    next.push({ token: END_TOKEN, logProb: (result.endLogProbs!.data as Float32Array)[beam]! });
  }
  return next;
}
