import { describeError } from '../../common/input-error.js';
import { pause } from '../../radio/pause.js';
import type { TransmitSettings } from '../../radio/settings.js';
import type { EchoState, PendingEcho } from './echo-item.js';
import { fitsTimeLimit, putOnAir } from './on-air.js';
import type { Transmitter } from './transmitter.js';

const POLL_MS = 40;
const RETRY_MS = 1000;
/** Our voice comes back through the receiver a little after we have unkeyed. */
const RETURN_DELAY_MS = 700;
const REMEMBERED_TRANSMISSIONS = 200;

interface Hooks {
  isClear(): boolean;
  onState(echo: PendingEcho, state: EchoState, problem?: string): void;
  report(problem: string | null): void;
}

/** One channel's turn-taking: what goes on the air next, and when. */
export class ChannelAir {
  private pending: PendingEcho[] = [];
  private current?: { echo: PendingEcho; stop: AbortController };
  private running?: Promise<void>;
  private readonly spoken: { text: string; startMs: number; endMs: number }[] = [];

  constructor(
    readonly settings: TransmitSettings,
    private readonly transmitter: Transmitter,
    private readonly hooks: Hooks,
  ) {}

  add(echo: PendingEcho): void {
    this.pending.push(echo);
    this.running ??= this.run();
  }

  /** Those not yet sent, and the one being sent. */
  unfinished(): PendingEcho[] {
    return [...this.pending, ...(this.current ? [this.current.echo] : [])];
  }

  drop(echo: PendingEcho, state: EchoState, problem?: string): void {
    if (echo === this.current?.echo) return this.current.stop.abort(problem);
    if (!this.pending.includes(echo)) return;
    this.pending = this.pending.filter((other) => other !== echo);
    this.hooks.onState(echo, state, problem);
  }

  /** An emergency does not wait for our own routine words to end. */
  cutRoutine(): void {
    if (this.current?.echo.event.priority === 'routine')
      this.current.stop.abort('cut short for an emergency');
  }

  spokenDuring(startMs: number, endMs: number): string | undefined {
    const overlapping = this.spoken.filter(
      (own) => own.startMs < endMs && startMs < own.endMs + RETURN_DELAY_MS,
    );
    return overlapping.length > 0 ? overlapping.map(({ text }) => text).join(' ') : undefined;
  }

  async close(): Promise<void> {
    for (const echo of this.unfinished()) this.drop(echo, 'discarded', 'the service stopped');
    await this.running;
    await this.transmitter.close();
  }

  private async run(): Promise<void> {
    let busyMs = performance.now();
    do {
      await pause(POLL_MS);
      const nowMs = performance.now();
      for (const echo of this.pending) if (nowMs > echo.staleAtMs) this.drop(echo, 'expired');
      if (!this.hooks.isClear()) busyMs = nowMs;
      if (nowMs - busyMs < this.settings.clearMs || !this.next()?.audio) continue;
      const hasTried = await this.attempt();
      if (hasTried) busyMs = performance.now();
    } while (this.pending.length > 0);
    this.running = undefined;
  }

  private next(): PendingEcho | undefined {
    const waiting = this.pending.filter(({ item }) => item.state === 'waiting');
    return waiting.find(({ event }) => event.priority === 'emergency') ?? waiting[0];
  }

  /** Returns false when there turned out to be nothing to send. */
  private async attempt(): Promise<boolean> {
    try {
      if (await this.transmitter.isBusy()) return true;
    } catch {
      // The transmitter reports its own fault; the echo waits for it to come back, or goes stale.
      await pause(RETRY_MS);
      return true;
    }
    // Asking the radio took time, in which anything may have changed.
    const echo = this.next();
    if (!this.hooks.isClear()) return true;
    if (!echo?.audio || performance.now() > echo.staleAtMs) return false;
    // Half a readback could mislead, but the first part of an emergency message is better than none.
    if (echo.event.priority === 'routine' && !fitsTimeLimit(echo.audio, this.settings)) {
      this.drop(echo, 'failed', `longer than the limit of ${this.settings.maxKeyedSeconds} s`);
      return false;
    }
    await this.send(echo);
    return true;
  }

  private async send(echo: PendingEcho): Promise<void> {
    const stop = new AbortController();
    const own = { text: echo.event.text, startMs: Date.now(), endMs: Infinity };
    this.pending = this.pending.filter((other) => other !== echo);
    this.current = { echo, stop };
    if (this.spoken.push(own) > REMEMBERED_TRANSMISSIONS) this.spoken.shift();
    this.hooks.onState(echo, 'sending');
    const problem = await putOnAir(this.transmitter, echo.audio!, this.settings, stop).then(
      () => null,
      describeError,
    );
    own.endMs = Date.now();
    this.current = undefined;
    this.hooks.report(problem);
    if (problem) return this.hooks.onState(echo, 'failed', problem);
    const reason: unknown = stop.signal.reason;
    this.hooks.onState(
      echo,
      stop.signal.aborted ? 'discarded' : 'sent',
      typeof reason === 'string' ? reason : undefined,
    );
  }
}
