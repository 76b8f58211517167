import type { LiveAudio } from '../../radio/source.js';
import { rootMeanSquare, secondsOf, type Audio } from '../../signal/audio.js';
import { Segmenter, type Segment } from '../../signal/segmenter.js';
import { SPOTTER_WINDOW } from '../../speech/recognizer.js';
import { addsTo, combined, isEmergency, NO_SIGNS, type Signs } from '../evidence.js';
import type { Lookout } from './lookout.js';
import { newTransmissionId, type Waiting } from './waiting.js';

const HOP_SECONDS = SPOTTER_WINDOW.hopMs / 1000;
const WINDOW_SECONDS = SPOTTER_WINDOW.windowMs / 1000;
/** Each look goes back this far into audio that was spotted before, so that no word falls between two. */
export const OVERLAP_SECONDS = WINDOW_SECONDS - HOP_SECONDS;

const GAP_MS = 600;
/** Some feeds deliver in bursts; this much of a burst counts as still playing. */
const MAX_AHEAD_MS = 3000;
/** A stall of our own is not a gap in the feed. */
const MAX_POLL_MS = 200;

export interface LiveFeedParts {
  now: () => number;
  lookout: Lookout;
  /** A transmission that is still going shows new signs of an emergency; this is its audio so far. */
  alarming: (waiting: Waiting, audio: Audio) => void;
  /** A look ended after its transmission had. */
  foundLate: (id: string, signs: Signs) => void;
  /** With no audio, what `alarming` was last given is all there is. */
  ended: (waiting: Waiting, audio?: Audio) => void;
}

/** Seconds are on the segmenter's count. */
interface Open {
  id: string;
  signs: Signs;
  spottedToSeconds: number;
  alarmed?: { waiting: Waiting; atSeconds: number };
}

/** One channel's live audio: cuts it into transmissions, and spots each while it is still going. */
export class LiveFeed {
  readonly #segmenter = new Segmenter();
  #speaker: Pick<LiveAudio, 'radio' | 'radioAlias'> = {};
  #open: Open | undefined;
  #looking = false;
  #closed = false;
  #keyed = false;
  #busySinceSeconds = 0;
  #loudest = 0;
  /** Null while nothing is being delivered. */
  #aheadMs: number | null = null;
  #pushedAt = 0;
  #polledAt = 0;

  constructor(
    readonly channel: string,
    private readonly parts: LiveFeedParts,
  ) {}

  /** Someone is talking, or is keyed and drawing breath. */
  get busy(): boolean {
    return this.#open !== undefined || this.#keyed;
  }

  /** How long there has been sound without a pause. */
  get busySeconds(): number {
    return this.#open ? this.#segmenter.seconds - this.#busySinceSeconds : 0;
  }

  /** The loudest piece since this was last asked. */
  takeLoudness(): number {
    const loudest = this.#loudest;
    this.#loudest = 0;
    return loudest;
  }

  push({ audio, radio, radioAlias, continuous, keyed }: Omit<LiveAudio, 'channel'>): void {
    if (this.#closed) return;
    if (radio !== undefined) {
      if (radio !== (this.#speaker.radio ?? radio)) this.unkey();
      this.#speaker = { radio, radioAlias: radioAlias ?? this.#speaker.radioAlias };
    }
    this.#pushedAt = performance.now();
    if (this.#aheadMs === null) this.#polledAt = this.#pushedAt;
    const aheadMs = Math.max(0, this.#aheadMs ?? 0) + 1000 * secondsOf(audio);
    this.#aheadMs = continuous ? MAX_AHEAD_MS : Math.min(MAX_AHEAD_MS, aheadMs);
    this.#keyed = keyed === true;
    this.#loudest = Math.max(this.#loudest, rootMeanSquare(audio.samples));
    const wasOpen = this.#open !== undefined;
    this.#follow(this.#segmenter.push(audio));
    if (!wasOpen) this.#busySinceSeconds = this.#segmenter.inProgress?.startSeconds ?? 0;
    void this.#look();
  }

  unkey(): void {
    this.#follow(this.#segmenter.flush());
    this.#speaker = {};
    this.#keyed = false;
    this.#aheadMs = null;
  }

  /** Ends the transmission in progress, and ignores whatever is pushed later. */
  close(): void {
    this.unkey();
    this.#closed = true;
  }

  /** Call several times a second: it ends a transmission whose feed has gone quiet. */
  poll(): void {
    if (this.#aheadMs === null) return;
    const at = performance.now();
    this.#aheadMs -= Math.min(MAX_POLL_MS, at - this.#polledAt);
    this.#polledAt = at;
    if (this.#aheadMs < -GAP_MS) this.unkey();
  }

  #follow(segments: Segment[]): void {
    const { inProgress } = this.#segmenter;
    const spottedToSeconds = this.#open?.spottedToSeconds ?? 0;
    for (const segment of segments) {
      // An open microphone is cut some seconds back. An alarm stays with the piece that holds its words.
      const alarmedLater = (this.#open?.alarmed?.atSeconds ?? 0) - WINDOW_SECONDS / 2 > segment.endSeconds;
      const keepsOpen = alarmedLater && inProgress?.startSeconds === segment.endSeconds;
      const closing = (!keepsOpen && this.#open) || opened(spottedToSeconds);
      if (!keepsOpen) this.#open = undefined;
      this.parts.ended(this.#describe(closing, segment), segment.audio);
    }
    if (inProgress) this.#open ??= opened(spottedToSeconds);
    else {
      if (this.#open?.alarmed) this.parts.ended(this.#open.alarmed.waiting);
      this.#open = undefined;
    }
  }

  async #look(): Promise<void> {
    const open = this.#open;
    if (!open || this.#looking || this.#unspottedSeconds(open) < HOP_SECONDS) return;
    this.#looking = true;
    let toSeconds = 0;
    const found = await this.parts.lookout.look('live', () => {
      if (open !== this.#open) return undefined;
      toSeconds = this.#segmenter.seconds;
      // When looks fall behind, they get longer instead of skipping audio.
      return this.#segmenter.recent(this.#unspottedSeconds(open) + OVERLAP_SECONDS);
    });
    this.#looking = false;
    if (!found) return;
    if (open !== this.#open) return isEmergency(found) ? this.parts.foundLate(open.id, found) : undefined;
    open.spottedToSeconds = toSeconds;
    if (addsTo(open.signs, found)) this.#alarm(open, found, toSeconds);
  }

  #alarm(open: Open, found: Signs, atSeconds: number): void {
    const { startSeconds, seconds } = this.#segmenter.inProgress!;
    open.signs = combined(open.signs, found);
    const waiting = this.#describe(open, { startSeconds, endSeconds: startSeconds + seconds });
    open.alarmed = { waiting, atSeconds };
    this.parts.alarming(waiting, this.#segmenter.recent(seconds));
  }

  #unspottedSeconds({ spottedToSeconds }: Open): number {
    const { seconds, inProgress } = this.#segmenter;
    return Math.min(inProgress?.seconds ?? 0, seconds - spottedToSeconds);
  }

  #describe({ id, signs, spottedToSeconds }: Open, span: Omit<Segment, 'audio'>): Waiting {
    const pushedMs = this.parts.now() - (performance.now() - this.#pushedAt);
    const timeOf = (seconds: number): number =>
      Math.round(pushedMs - 1000 * (this.#segmenter.seconds - seconds));
    const times = { startMs: timeOf(span.startSeconds), endMs: timeOf(span.endSeconds) };
    const facts = { channel: this.channel, ...times, ...this.#speaker };
    return {
      id,
      facts,
      hasAudio: true,
      signs,
      spottedSeconds: Math.max(0, spottedToSeconds - span.startSeconds),
    };
  }
}

function opened(spottedToSeconds: number): Open {
  return { id: newTransmissionId(), signs: NO_SIGNS, spottedToSeconds };
}
