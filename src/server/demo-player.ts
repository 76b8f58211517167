import { setTimeout as sleep } from 'node:timers/promises';
import type { Demo } from '../replay/demo.js';
import type { DemoStatus } from './api/radio.js';
import type { Station } from './station/station.js';

type Line = Demo['transmissions'][number];

const PIECE_MS = 100;
/** Skipping stops this far ahead of the mayday, so that it is heard from its first word. */
const RUN_UP_MS = 2000;

/** Plays the demo's fire into a station as live audio. */
export class DemoPlayer {
  #playing = new AbortController();
  #turn: Promise<unknown> = Promise.resolve();
  #state: DemoStatus['state'] = 'playing';
  #positionMs = 0;

  /** `freshStation` puts away the station that there is, and starts one whose clock stands at `heldMs`. */
  constructor(
    private readonly script: Demo,
    private readonly freshStation: (heldMs: number | null) => Promise<Station>,
    private readonly onError: (error: unknown) => void,
  ) {}

  get status(): DemoStatus {
    const { channel, lengthMs, maydayAtMs } = this.script;
    const seconds = (ms: number): number => Math.floor(ms / 1000);
    const [totalSeconds, maydaySeconds] = [seconds(lengthMs), seconds(maydayAtMs)];
    return { state: this.#state, channel, seconds: seconds(this.#positionMs), totalSeconds, maydaySeconds };
  }

  restart(): Promise<void> {
    return this.#begin(0);
  }

  skip(): Promise<void> {
    return this.#begin(this.script.maydayAtMs - RUN_UP_MS);
  }

  async stop(): Promise<void> {
    this.#playing.abort();
    await this.#turn;
  }

  #begin(fromMs: number): Promise<void> {
    this.#playing.abort();
    const { signal } = (this.#playing = new AbortController());
    const begun = this.#turn.then(async () => {
      if (signal.aborted) return;
      this.#state = fromMs > 0 ? 'skipping' : 'playing';
      this.#positionMs = 0;
      const station = await this.freshStation(fromMs > 0 ? Date.now() - fromMs : null);
      this.#play(station, fromMs, signal).catch((error: unknown) => signal.aborted || this.onError(error));
    });
    this.#turn = begun.catch(this.onError);
    return begun;
  }

  async #play(station: Station, fromMs: number, signal: AbortSignal): Promise<void> {
    const { transmissions, channel, lengthMs } = this.script;
    const feed = station.receiver.openFeed(channel);
    const skipped = transmissions.filter(({ startMs }) => startMs < fromMs);
    await this.#hurry(station, skipped, signal);
    station.clock.hold(null);
    this.#state = 'playing';

    const zeroAt = performance.now() - fromMs;
    const reach = async (ms: number): Promise<void> => {
      do {
        await sleep(Math.max(0, Math.min(PIECE_MS, zeroAt + ms - performance.now())), undefined, { signal });
        this.#positionMs = Math.min(ms, performance.now() - zeroAt);
      } while (this.#positionMs < ms);
    };
    for (const { startMs, audio } of transmissions.slice(skipped.length)) {
      const samplesPerMs = audio.sampleRate / 1000;
      for (let ms = 0; ms * samplesPerMs < audio.samples.length; ms += PIECE_MS) {
        await reach(startMs + ms + PIECE_MS);
        const samples = audio.samples.subarray(ms * samplesPerMs, (ms + PIECE_MS) * samplesPerMs);
        feed.push({ audio: { ...audio, samples } });
      }
      feed.unkey();
    }
    await reach(lengthMs);
    this.#state = 'finished';
  }

  /** The skipped lines are really recognized, as fast as that goes, at the times when they would have been said. */
  async #hurry(station: Station, lines: Line[], signal: AbortSignal): Promise<void> {
    const zeroMs = station.clock.now();
    for (const { startMs, endMs, audio } of lines) {
      signal.throwIfAborted();
      this.#positionMs = endMs;
      station.clock.hold(zeroMs + endMs);
      station.receiver.take({
        channel: this.script.channel,
        startMs: zeroMs + startMs,
        endMs: zeroMs + endMs,
        audio,
      });
      while (station.intake.queue.size > 0) await sleep(10, undefined, { signal });
    }
  }
}
