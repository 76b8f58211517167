import type { Log } from '../../log/log.js';
import type { Shelf } from '../../log/shelf.js';
import type { EchoQueue } from '../../outputs/transmit/echo-queue.js';
import type { EchoMode } from '../../radio/settings.js';
import type { RadioSource } from '../../radio/source.js';
import type { Channel } from '../api/radio.js';

interface Remembered {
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

  heardOn(name: string): void {
    if (!this.#names.has(name)) this.#shelf.set(name, {});
    this.#names.add(name);
  }

  heardLiveOn(name: string): void {
    this.heardOn(name);
    this.#live.add(name);
  }

  setMode(name: string, chosen: EchoMode): void {
    this.echoes.setMode(name, chosen);
    this.#shelf.set(name, { echo: { chosen, configured: this.#configuredModes.get(name) ?? 'monitor' } });
  }

  describe(waiting: ReadonlyMap<string, number>): Channel[] {
    return [...this.#names].map((name) => ({
      name,
      live: this.#live.has(name),
      echo: this.echoes.modeOf(name),
      canTransmit: this.echoes.canTransmit(name),
      waiting: waiting.get(name) ?? 0,
    }));
  }
}
