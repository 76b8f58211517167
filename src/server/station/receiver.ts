import type { Log } from '../../log/log.js';
import { NO_SIGNS } from '../../pipeline/evidence.js';
import { LiveFeed } from '../../pipeline/live/live-feed.js';
import { newTransmissionId, type Waiting } from '../../pipeline/live/waiting.js';
import { printOf } from '../../radio/duplicates/call-print.js';
import { judgeCall, REPEAT_WINDOW_MS } from '../../radio/duplicates/verdict.js';
import type { LiveAudio, RadioSink, RecordedTransmission } from '../../radio/source.js';
import type { Audio } from '../../signal/audio.js';
import type { TransmissionFacts } from '../../signal/transmission.js';
import { Refusal } from '../refusal.js';
import type { ChannelList } from './channel-list.js';
import { Copies } from './copies.js';
import type { Health } from './health.js';
import type { Intake } from './intake.js';

const OPEN_MICROPHONE_SECONDS = 60;
const METER_RANGE_DB = 60;

export interface ReceiverParts {
  log: Log;
  intake: Intake;
  channels: ChannelList;
  health: Health;
  now: () => number;
  ownEchoDuring: (channel: string, startMs: number, endMs: number) => string | undefined;
}

/** Where all audio comes in, from sources and routes alike. */
export class Receiver implements RadioSink {
  readonly health: RadioSink['health'];
  readonly #feeds = new Set<LiveFeed>();
  /** The configured sources have one for each channel. */
  readonly #sourceFeeds = new Map<string, LiveFeed>();
  readonly #copies: Copies;
  #stuck = new Set<string>();
  #stopped = false;

  constructor(private readonly parts: ReceiverParts) {
    this.health = parts.health.report;
    this.#copies = new Copies(parts.log, parts.intake);
  }

  /** Takes up what the last run had accepted and not finished. */
  start(): void {
    const { intake } = this.parts;
    for (const [, waiting] of intake.shelf.entries()) {
      if (waiting.copyOf) this.#copies.add(waiting);
      else intake.queue.put(waiting);
    }
  }

  live(piece: LiveAudio): void {
    const feed = this.#sourceFeeds.get(piece.channel) ?? this.openFeed(piece.channel);
    this.#sourceFeeds.set(piece.channel, feed);
    feed.push(piece);
  }

  unkey(channel: string): void {
    this.#sourceFeeds.get(channel)?.unkey();
  }

  // eslint-disable-next-line @typescript-eslint/require-await -- a refusal has to be a rejection
  async recorded(transmission: RecordedTransmission): Promise<void> {
    this.take(transmission);
    this.confirmStored();
  }

  /** Returns the new transmission's ID, or null for a call that has come before. */
  take(transmission: RecordedTransmission): string | null {
    if (this.#stopped) throw new Refusal(503, 'the service is stopping');
    const { log, intake, channels } = this.parts;
    const print = printOf(transmission);
    const earlier = log.prints.overlapping(print.startMs - REPEAT_WINDOW_MS, print.endMs + REPEAT_WINDOW_MS);
    const verdict = judgeCall(
      print,
      earlier.map((known) => known.print),
    );
    if (verdict === 'repeat') return null;

    const { audio, text, channel, radio, radioAlias, emergency, encrypted, late } = transmission;
    // Nothing ends after it has arrived; a recorder whose clock runs ahead must not put off a deadline.
    const aheadMs = Math.max(0, transmission.endMs - this.parts.now());
    const [startMs, endMs] = [transmission.startMs - aheadMs, transmission.endMs - aheadMs];
    const facts = this.#withOwnEcho({
      channel,
      startMs,
      endMs,
      radio,
      radioAlias,
      emergency,
      encrypted,
      late,
    });
    const signs = { ...NO_SIGNS, button: emergency === true };
    const waiting: Waiting = {
      id: newTransmissionId(),
      facts,
      hasAudio: !!audio,
      text,
      signs,
      spottedSeconds: 0,
    };
    log.writer.together(() => {
      log.prints.save({ transmission: waiting.id, print });
      if (verdict === 'new') {
        channels.heardOn(channel, 'recorded');
        return intake.accept(waiting, audio);
      }
      const sources = earlier.filter((known) => judgeCall(print, [known.print]) !== 'new');
      const copyOf = (sources.length > 0 ? sources : earlier).map((known) => known.transmission);
      intake.store({ ...waiting, copyOf }, audio);
      this.#copies.add(waiting);
    });
    return verdict === 'new' ? waiting.id : null;
  }

  /** Throws unless everything taken so far is on the disk. What is not is still heard, from memory. */
  confirmStored(): void {
    const { problem } = this.parts.log.writer;
    if (problem !== null) throw new Refusal(503, `the audio could not be stored: ${problem}`);
  }

  get fedChannels(): Set<string> {
    return new Set([...this.#feeds].map(({ channel }) => channel));
  }

  isBusy(channel: string): boolean {
    return [...this.#feeds].some((feed) => feed.channel === channel && feed.busy);
  }

  /** From 0 to 1 for each channel that made a sound since this was last asked. */
  takeLevels(): Record<string, number> {
    const levels = [...this.#feeds].map((feed): [string, number] => {
      const level = 1 + (20 * Math.log10(feed.takeLoudness())) / METER_RANGE_DB;
      return [feed.channel, Math.round(100 * Math.min(1, level)) / 100];
    });
    return Object.fromEntries(levels.filter(([, level]) => level > 0));
  }

  poll(): void {
    this.#copies.poll();
    const stuck = new Set<string>();
    for (const feed of this.#feeds) {
      feed.poll();
      if (feed.busySeconds > OPEN_MICROPHONE_SECONDS) stuck.add(feed.channel);
    }
    for (const channel of new Set([...this.#stuck, ...stuck])) {
      const problem = 'someone has been on the air for over a minute, and may be covering other radios';
      this.health(`open microphone on ${channel}`, stuck.has(channel) ? problem : null, channel);
    }
    this.#stuck = stuck;
  }

  /** Stores the transmissions that are still going, and takes no more. */
  stop(): void {
    for (const feed of this.#feeds) this.closeFeed(feed);
    this.#stopped = true;
    this.#copies.stop();
  }

  /** A feed of the caller's own, so that two senders on one channel do not chop each other up. */
  openFeed(channel: string): LiveFeed {
    const { intake, now, channels } = this.parts;
    const feed = new LiveFeed(channel, {
      now,
      lookout: intake.lookout,
      alarming: (waiting, audio) =>
        intake.store({ ...waiting, facts: this.#withOwnEcho(waiting.facts) }, audio),
      foundLate: (id, signs) => intake.addSigns(id, signs),
      ended: (waiting, audio) => this.#acceptLive(waiting, audio),
    });
    this.#feeds.add(feed);
    if (this.#stopped) this.closeFeed(feed);
    else channels.heardOn(channel, 'live');
    return feed;
  }

  closeFeed(feed: LiveFeed): void {
    feed.close();
    this.#feeds.delete(feed);
  }

  #acceptLive(waiting: Waiting, audio?: Audio): void {
    const { log, intake } = this.parts;
    log.writer.together(() => {
      // A recorder may upload later what the live feed has heard already.
      if (audio) log.prints.save({ transmission: waiting.id, print: printOf({ ...waiting.facts, audio }) });
      intake.accept({ ...waiting, facts: this.#withOwnEcho(waiting.facts) }, audio);
    });
  }

  #withOwnEcho(facts: TransmissionFacts): TransmissionFacts {
    return { ...facts, duringOwnEcho: this.parts.ownEchoDuring(facts.channel, facts.startMs, facts.endMs) };
  }
}
