import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { InferenceSession, Tensor } from 'onnxruntime-common';
import ort from 'onnxruntime-node';
import { END_TOKEN, START_TOKEN } from '../../src/speech/builtin/model.js';
import { SPEECH_RATE } from '../../src/signal/audio.js';
import { STOCK_VOCABULARY, stockModelFolder } from './stock-model.js';

/** Moonshine's own guard against loops. */
const MAX_TOKENS_PER_SECOND = 6;

/** Moonshine tiny as published, decoded greedily on one thread. */
export async function loadStockRecognizer(): Promise<(samples: Float32Array) => Promise<string>> {
  const folder = await stockModelFolder();
  const encoder = await open(join(folder, 'encoder_model.onnx'));
  const decoder = await open(join(folder, 'decoder_model_merged.onnx'));
  const caches = decoder.inputNames.filter((name) => name.startsWith('past_key_values'));

  return async (samples) => {
    const encoded = await encoder.run({ input_values: new ort.Tensor(samples, [1, samples.length]) });
    const feeds: Record<string, Tensor> = { encoder_hidden_states: encoded.last_hidden_state! };
    for (const name of caches) feeds[name] = new ort.Tensor(new Float32Array(0), [0, 8, 1, 36]);
    const tokens = [START_TOKEN];
    while (
      tokens.at(-1) !== END_TOKEN &&
      tokens.length <= (MAX_TOKENS_PER_SECOND * samples.length) / SPEECH_RATE
    ) {
      const first = tokens.length === 1;
      feeds.input_ids = new ort.Tensor(BigInt64Array.of(BigInt(tokens.at(-1)!)), [1, 1]);
      feeds.use_cache_branch = new ort.Tensor('bool', [!first], [1]);
      const result = await decoder.run(feeds);
      for (const name of caches) {
        if (first || name.includes('decoder'))
          feeds[name] = result[name.replace('past_key_values', 'present')]!;
      }
      const logits = result.logits!.data as Float32Array;
      let best = 0;
      for (let token = 1; token < logits.length; token++) if (logits[token]! > logits[best]!) best = token;
      tokens.push(best);
    }
    const pieces = tokens.map((token) => (token > END_TOKEN ? STOCK_VOCABULARY[token] : ''));
    return pieces.join('').replaceAll('▁', ' ').trim();
  };
}

function open(path: string): Promise<InferenceSession> {
  const bytes = readFileSync(path);
  // The files claim IR version 10 but use nothing past 9, the last that this runtime reads.
  bytes[1] = 9;
  // At its best: without this setting, it dequantizes the output matrix at every step.
  const extra = { session: { disable_quant_qdq: '1' } };
  return ort.InferenceSession.create(bytes, { intraOpNumThreads: 1, interOpNumThreads: 1, extra });
}
