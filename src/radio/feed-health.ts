import type { RadioSink } from './source.js';

/** The state of one source, told to the sink only when it changes. */
export class FeedHealth {
  private problem: string | null | undefined;
  private watchdog?: NodeJS.Timeout;

  constructor(
    private readonly sink: Pick<RadioSink, 'health'>,
    private readonly part: string,
    private readonly channel: string | undefined,
    private readonly signal: AbortSignal,
  ) {
    signal.addEventListener('abort', () => clearTimeout(this.watchdog), { once: true });
  }

  report(problem: string | null): void {
    if (problem === this.problem || this.signal.aborted) return;
    this.problem = problem;
    this.sink.health(this.part, problem, this.channel);
  }

  /** All is well now, and will not be if this is not called again within `lostAfterSeconds`. */
  alive(lostAfterSeconds?: number): void {
    this.report(null);
    clearTimeout(this.watchdog);
    if (lostAfterSeconds === undefined || this.signal.aborted) return;
    const problem = `nothing has arrived for ${lostAfterSeconds} s`;
    this.watchdog = setTimeout(() => this.report(problem), 1000 * lostAfterSeconds);
  }
}
