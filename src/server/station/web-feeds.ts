import type { Log } from '../../log/log.js';
import type { Shelf } from '../../log/shelf.js';
import type { LiveFeed } from '../../pipeline/live/live-feed.js';
import type { Health } from './health.js';
import type { Receiver } from './receiver.js';

/** How long the senders of the last run have to come back. */
const RECONNECT_MS = 7000;

/** Live audio that arrives over WebSockets. Nobody configured it, so a feed is missed once it has been there. */
export class WebFeeds {
  /** Channels whose sender has not said goodbye. */
  readonly #expected: Shelf<true>;
  readonly #watched = new Set<LiveFeed>();
  #timer: NodeJS.Timeout | undefined;
  #stopped = false;

  constructor(
    log: Log,
    private readonly receiver: Receiver,
    private readonly health: Health,
  ) {
    this.#expected = log.shelf('feeds');
  }

  start(): void {
    this.#timer = setTimeout(() => {
      for (const [channel] of this.#expected.entries())
        this.#miss(channel, 'it has not come back since the restart');
    }, RECONNECT_MS);
  }

  open(channel: string, watched: boolean): LiveFeed {
    const feed = this.receiver.openFeed(channel);
    if (watched && !this.#stopped) {
      this.#watched.add(feed);
      this.#expected.set(channel, true);
      this.health.report(partOf(channel), null, channel);
    }
    return feed;
  }

  close(feed: LiveFeed, saidGoodbye: boolean): void {
    this.receiver.closeFeed(feed);
    if (!this.#watched.delete(feed) || this.#stopped) return;
    if (!saidGoodbye) this.#miss(feed.channel, 'the connection was lost');
    else if (!this.#isFed(feed.channel)) this.#expected.delete(feed.channel);
  }

  /** A person has cleared the alarm for this part: if it was a lost feed, it is no longer waited for. */
  giveUp(part: string): void {
    for (const [channel] of this.#expected.entries()) {
      if (partOf(channel) !== part || this.#isFed(channel)) continue;
      this.#expected.delete(channel);
      this.health.report(part, null, channel);
    }
  }

  stop(): void {
    this.#stopped = true;
    clearTimeout(this.#timer);
  }

  #miss(channel: string, why: string): void {
    if (!this.#isFed(channel)) this.health.report(partOf(channel), `nothing is being heard: ${why}`, channel);
  }

  #isFed(channel: string): boolean {
    return [...this.#watched].some((feed) => feed.channel === channel);
  }
}

function partOf(channel: string): string {
  return `feed of ${channel}`;
}
