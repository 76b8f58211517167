import { basename } from 'node:path';
import { printable } from '../printable.js';

const WIDTH = 24;
/** Short jobs show no bar at all. */
const FIRST_DRAW_MS = 700;
const REDRAW_MS = 100;

type Screen = Pick<NodeJS.WriteStream, 'isTTY' | 'columns' | 'write'>;

/** One line on standard error, drawn only where that is a terminal. */
export class ProgressBar {
  private readonly startedMs: number;
  private nextDrawMs: number;
  private line = '';

  constructor(
    private readonly screen: Screen = process.stderr,
    private readonly now: () => number = () => performance.now(),
  ) {
    this.startedMs = now();
    this.nextDrawMs = this.startedMs + FIRST_DRAW_MS;
  }

  readonly update = (share: number, file: string): void => {
    const nowMs = this.now();
    if (!this.screen.isTTY || nowMs < this.nextDrawMs) return;
    this.nextDrawMs = nowMs + REDRAW_MS;
    const bar = '█'.repeat(Math.round(share * WIDTH)).padEnd(WIDTH, '░');
    const secondsLeft = Math.ceil((((nowMs - this.startedMs) / 1000) * (1 - share)) / share);
    const left =
      share > 0.02
        ? `  ${secondsLeft > 90 ? `${Math.round(secondsLeft / 60)} min` : `${secondsLeft} s`} left`
        : '';
    const line = `${bar} ${Math.floor(100 * share)}%${left}  ${printable(basename(file))}`;
    this.line = line.slice(0, (this.screen.columns || 80) - 1);
    this.screen.write(`\r${this.line}\x1b[K`);
  };

  /** Takes the bar away while something else is printed. */
  printAbove(print: () => void): void {
    if (this.line) this.screen.write('\r\x1b[K');
    print();
    if (this.line) this.screen.write(this.line);
  }

  remove(): void {
    if (this.line) this.screen.write('\r\x1b[K');
    this.line = '';
  }
}
