import { untilAborted } from './deadline.js';

/** Lets a fixed number of jobs run at once. Waiting here, not in a server's queue, lets urgent ones go first. */
export class Turns {
  private readonly urgent = new Set<() => void>();
  private readonly routine = new Set<() => void>();

  constructor(private free: number) {}

  async take<Result>(urgent: boolean, signal: AbortSignal, job: () => Promise<Result>): Promise<Result> {
    if (this.free > 0) this.free--;
    else await this.wait(urgent ? this.urgent : this.routine, signal);
    try {
      signal.throwIfAborted();
      return await job();
    } finally {
      this.passOn();
    }
  }

  private async wait(queue: Set<() => void>, signal: AbortSignal): Promise<void> {
    let begin!: () => void;
    const turn = new Promise<void>((resolve) => queue.add((begin = resolve)));
    try {
      await untilAborted(turn, signal);
    } catch (error) {
      // No longer queued means that the turn came in the same instant as the abort.
      if (!queue.delete(begin)) this.passOn();
      throw error;
    }
  }

  private passOn(): void {
    const queue = this.urgent.size > 0 ? this.urgent : this.routine;
    const [next] = queue;
    if (!next) return void this.free++;
    queue.delete(next);
    next();
  }
}
