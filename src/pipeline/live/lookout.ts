import type { Audio } from '../../signal/audio.js';
import { findSignalling, withoutTones } from '../../signal/signalling.js';
import type { Spotter } from '../../speech/recognizer.js';
import { signsOf, type Signs } from '../evidence.js';

const LOOKS_AT_ONCE = 4;

/** Null when the audio was gone by its turn or the spotter failed. */
export type Look = Signs | null;

/** Listens for emergencies without waiting for words. Live and stored audio take turns, so neither starves. */
export class Lookout {
  readonly #waiting = { live: [] as (() => void)[], stored: [] as (() => void)[] };
  #lastServed: 'live' | 'stored' = 'stored';
  #looking = 0;

  /** While `makeWay` holds, looks go one at a time, which leaves the recognizer a turn between them. */
  constructor(
    private readonly spotter: Spotter,
    private readonly makeWay: () => boolean,
  ) {}

  /** `take` is called when the turn comes, so that waiting holds no audio and a live window is fresh. */
  async look(kind: 'live' | 'stored', take: () => Audio | undefined): Promise<Look> {
    await new Promise<void>((start) => {
      this.#waiting[kind].push(start);
      this.#serve();
    });
    try {
      const audio = take();
      if (!audio) return null;
      return signsOf(await this.spotter.spot(withoutTones(audio)), findSignalling(audio));
    } catch {
      // The caller looks again, and the spotter reports its own health.
      return null;
    } finally {
      this.#looking--;
      this.#serve();
    }
  }

  #serve(): void {
    while (this.#looking < (this.makeWay() ? 1 : LOOKS_AT_ONCE)) {
      const other = this.#lastServed === 'live' ? 'stored' : 'live';
      if (this.#waiting[other].length > 0) this.#lastServed = other;
      const start = this.#waiting[this.#lastServed].shift();
      if (!start) return;
      this.#looking++;
      start();
    }
  }
}
