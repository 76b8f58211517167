// Lints the recipe with Ruff's WebAssembly build, so that CI needs no Python. `--write` formats it.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PositionEncoding, Workspace, type Diagnostic } from '@astral-sh/ruff-wasm-nodejs';
import { packagePath } from '../src/common/package-path.js';

const settings = {
  'line-length': 120,
  'target-version': 'py311',
  lint: { select: ['E', 'F', 'W', 'I', 'B', 'UP', 'ANN'], ignore: ['ANN401', 'B905'] },
};
const ruff = new Workspace(settings, PositionEncoding.Utf16);
const folder = packagePath('training/recipe');

for (const name of readdirSync(folder).filter((name) => name.endsWith('.py'))) {
  const path = join(folder, name);
  if (process.argv.includes('--write')) writeFileSync(path, ruff.format(readFileSync(path, 'utf8')));
  const source = readFileSync(path, 'utf8');
  const faults = (ruff.check(source) as Diagnostic[]).map(
    (found) => `${found.start_location.row}: ${found.code} ${found.message}`,
  );
  if (ruff.format(source) !== source) faults.push('1: not formatted; run npm run format');
  for (const fault of faults) console.error(`${path}:${fault}`);
  if (faults.length > 0) process.exitCode = 1;
}
