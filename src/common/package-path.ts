import { fileURLToPath } from 'node:url';

/** A path inside the installed package, such as `grammars` or `dist/speech/worker.js`. */
export function packagePath(relative: string): string {
  return fileURLToPath(new URL(`../../${relative}`, import.meta.url));
}
