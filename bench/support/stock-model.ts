import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import llamaTokenizer from 'llama-tokenizer-js';
import pacote from 'pacote';

const PACKAGE = '@moonshine-ai/moonshine-js@0.1.29';
const INTEGRITY =
  'sha512-Gx1B3mJcbM68ihSy/LyJEuEkGq7sYMqTb04zNdcIeidU0URVlSmXP0GyiQOTTAqDZQXlIC7k+bky+FdXk0UPlg==';

export const STOCK_VOCABULARY: string[] = llamaTokenizer.vocabById;

/** The folder with Moonshine tiny's own ONNX files, fetched once through the configured npm registry. */
export async function stockModelFolder(): Promise<string> {
  const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'readback', 'moonshine-0.1.29');
  const folder = join(cache, 'dist/model/tiny/quantized');
  if (existsSync(join(folder, 'encoder_model.onnx'))) return folder;
  console.error(`Fetching the stock model (${PACKAGE}, 28 MB) into ${cache}`);
  const registry = execFileSync('npm', ['config', 'get', 'registry'], { encoding: 'utf8' }).trim();
  await pacote.extract(PACKAGE, cache, { integrity: INTEGRITY, registry });
  return folder;
}
