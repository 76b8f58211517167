import { untilAborted } from '../deadline.js';
import { Turns } from '../turns.js';
import { Child } from './child.js';

// A large Vosk model takes minutes to load from a slow disk.
const LONGEST_START_MS = 5 * 60_000;

/**
 * Runs a native library in a process of its own, started again whenever it is needed. A thread would not do:
 * a crash in the library would take the service with it, and a hung call could not be stopped.
 */
export class NativeProcess<Request extends object, Answer> {
  private readonly turns = new Turns(1);
  private current?: { child: Child; ready: Promise<unknown> };

  constructor(
    private readonly script: string,
    private readonly settings: object,
  ) {}

  ask(request: Request, urgent: boolean, signal: AbortSignal): Promise<Answer> {
    return this.turns.take(urgent, signal, async () => {
      const { child, ready } = (this.current ??= this.start());
      // Giving up here leaves the model loading, so that a later request finds it ready.
      await untilAborted(ready, signal);
      const stop = (): void => void child.stop();
      signal.addEventListener('abort', stop);
      try {
        return await child.ask<Answer>(request);
      } finally {
        signal.removeEventListener('abort', stop);
      }
    });
  }

  async close(): Promise<void> {
    await this.current?.child.stop();
  }

  private start(): { child: Child; ready: Promise<unknown> } {
    const child = new Child(this.script);
    void child.ended.then(() => (this.current = undefined));
    const timer = setTimeout(() => void child.stop(), LONGEST_START_MS);
    return { child, ready: child.ask(this.settings).finally(() => clearTimeout(timer)) };
  }
}
