import { withDeadline, type Work } from './deadline.js';
import { explainFault } from './explain-fault.js';

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 15_000;
const RELAPSE_MS = 60_000;

/**
 * Keeps callers from waiting on something that is slow or down. After one failure every attempt is turned
 * away at once, while the latest of them is retried in the background until it succeeds.
 */
export class Breaker {
  private state: 'working' | 'failed' | 'closed' = 'working';
  private readonly running = new Set<AbortController>();
  private latest?: () => Promise<unknown>;
  private recoveredAtMs = -Infinity;
  private retryTimer?: NodeJS.Timeout;

  /** `onChange` gets the cause of a failure, and null on recovery. */
  constructor(private readonly onChange: (cause: string | null) => void) {}

  /** Null means that the caller must manage without. */
  async attempt<Result>(work: Work<Result>, timeoutMs: number): Promise<Result | null> {
    // Real work makes the retry honest: an engine that is slow on speech may still answer a ping.
    this.latest = () => this.run(work, timeoutMs);
    if (this.state !== 'working') return null;
    try {
      return await this.run(work, timeoutMs);
    } catch (error) {
      this.trip(error);
      return null;
    }
  }

  /** Also for a failure that was noticed between attempts. */
  trip(error: unknown): void {
    if (this.state !== 'working') return;
    this.state = 'failed';
    this.abandonRunning();
    // An overloaded engine is well as soon as its load is gone; hurrying back would only flash the alarm.
    const relapsed = performance.now() - this.recoveredAtMs < RELAPSE_MS;
    this.retryAfter(relapsed ? LONGEST_RETRY_MS : FIRST_RETRY_MS);
    this.onChange(explainFault(error));
  }

  close(): void {
    this.state = 'closed';
    clearTimeout(this.retryTimer);
    this.abandonRunning();
  }

  private async run<Result>(work: Work<Result>, timeoutMs: number): Promise<Result> {
    const cancel = new AbortController();
    this.running.add(cancel);
    try {
      return await withDeadline(work, timeoutMs, cancel);
    } finally {
      this.running.delete(cancel);
    }
  }

  private abandonRunning(): void {
    for (const cancel of this.running) cancel.abort();
  }

  private retryAfter(delayMs: number): void {
    if (this.state !== 'failed') return;
    const retry = (): void =>
      void this.latest?.().then(
        () => this.recover(),
        () => this.retryAfter(Math.min(2 * delayMs, LONGEST_RETRY_MS)),
      );
    this.retryTimer = setTimeout(retry, delayMs).unref();
  }

  private recover(): void {
    if (this.state !== 'failed') return;
    this.state = 'working';
    this.recoveredAtMs = performance.now();
    this.onChange(null);
  }
}
