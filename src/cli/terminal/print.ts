import { once } from 'node:events';
import type { ProgressBar } from './progress-bar.js';

/** Writes to standard output, and waits for a slow reader so that lines do not pile up in memory. */
export async function print(lines: readonly string[], bar: ProgressBar): Promise<void> {
  if (lines.length > 0) bar.printAbove(() => process.stdout.write(`${lines.join('\n')}\n`));
  if (process.stdout.writableNeedDrain) await once(process.stdout, 'drain');
}
