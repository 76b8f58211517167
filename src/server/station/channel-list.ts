import type { Log } from '../../log/log.js';
import type { Shelf } from '../../log/shelf.js';
import type { EchoQueue } from '../../outputs/transmit/echo-queue.js';
import type { EchoMode } from '../../radio/settings.js';
import type { RadioSource } from '../../radio/source.js';
import type { Channel } from '../api/radio.js';

interface Remembered {
  /** It was made by live audio, and no recording has come on it since. */
  liveOnly?: boolean;
  /** A person's choice, and the configured mode that it replaced. */
  echo?: { chosen: EchoMode; configured: EchoMode };
}

/** Every channel that is configured or has been heard on, and the echo mode that each was left in. */
export class ChannelList {
  readonly #shelf: Shelf<Remembered>;
  readonly #names: Set<string>;
  readonly #live: Set<string>;
  readonly #configuredModes: Map<string, EchoMode>;

  constructor(
    log: Log,
    configured: readonly string[],
    sources: readonly RadioSource[],
    private readonly echoes: EchoQueue,
  ) {
    this.#shelf = log.shelf('channels');
    const remembered = this.#shelf.entries();
    const ofSources = sources.flatMap(({ channels }) => channels);
    this.#names = new Set([...configured, ...ofSources, ...remembered.map(([name]) => name)]);
    this.#live = new Set(sources.flatMap(({ live, channels }) => (live ? channels : [])));
    this.#configuredModes = new Map(configured.map((name) => [name, echoes.modeOf(name)]));
    for (const [name, { echo }] of remembered) {
      // A crash must not put a channel back on the air that someone took off; a new configuration may.
      const possible = echo?.chosen === 'off' || echo?.chosen === 'monitor' || echoes.canTransmit(name);
      if (possible && echo?.configured === echoes.modeOf(name)) echoes.setMode(name, echo.chosen);
    }
  }

  get size(): number {
    return this.#names.size;
  }

  has(name: string): boolean {
    return this.#names.has(name);
  }

  heardOn(name: string, how: 'live' | 'recorded'): void {
    const known = this.#shelf.get(name);
    if (!this.#names.has(name)) this.#shelf.set(name, { liveOnly: how === 'live' });
    else if (known?.liveOnly && how === 'recorded') this.#shelf.set(name, { ...known, liveOnly: false });
    this.#names.add(name);
  }

  setMode(name: string, chosen: EchoMode): void {
    this.echoes.setMode(name, chosen);
    const echo = { chosen, configured: this.#configuredModes.get(name) ?? 'monitor' };
    this.#shelf.set(name, { ...this.#shelf.get(name), echo });
  }

  /** `fed` are the channels with a feed open now: trying the microphone on one does not make it live for good. */
  describe(waiting: ReadonlyMap<string, number>, fed: ReadonlySet<string>): Channel[] {
    return [...this.#names].map((name) => ({
      name,
      live: this.#live.has(name) || fed.has(name) || this.#shelf.get(name)?.liveOnly === true,
      echo: this.echoes.modeOf(name),
      canTransmit: this.echoes.canTransmit(name),
      waiting: waiting.get(name) ?? 0,
    }));
  }
}
