import { describeError } from '../../common/input-error.js';
import { joinSamples, rootMeanSquare, secondsOf, SPEECH_RATE } from '../../signal/audio.js';
import { resample } from '../../signal/resample.js';
import type { FeedHealth } from '../feed-health.js';
import type { LiveAudio, RadioSink } from '../source.js';

const QUIET_MS = 400;
const AUDIBLE_LEVEL = 0.002;
/** Long enough for the live transmission to be stored first, so that a second site's copy is known as one. */
const SETTLE_MS = 2000;
const MAX_WAITING_SECONDS = 15;
const MAX_WAITING_PIECES = 5000;
const MAX_WAITING_TALKERS = 32;
const MAX_CHANNELS = 512;

interface Waiting {
  pieces: LiveAudio[];
  seconds: number;
  startMs: number;
  timer: NodeJS.Timeout;
}

/**
 * A channel is one stream of sound, but two senders can talk on it at once, and their packets would
 * interleave into noise. The first has the floor and is heard live. The other is kept apart, and is passed on
 * when the floor comes free or, if it finishes before that, as a recording.
 */
export class Floor {
  private readonly holders = new Map<string, { talker: string; audibleMs: number }>();
  private readonly waiting = new Map<string, Waiting>();

  constructor(
    private readonly sink: RadioSink,
    private readonly health: Pick<FeedHealth, 'report'>,
  ) {}

  hear(talker: string, piece: LiveAudio): void {
    const nowMs = performance.now();
    const isAudible = rootMeanSquare(piece.audio.samples) > AUDIBLE_LEVEL;
    let holder = this.holders.get(piece.channel);
    if (holder?.talker !== talker) {
      const isTaken = holder && (!isAudible || nowMs - holder.audibleMs < QUIET_MS);
      if (isTaken) return this.keep(talker, piece, isAudible);
      if (holder) this.sink.unkey(piece.channel);
      else if (!this.hasRoom(nowMs)) return;
      holder = { talker, audibleMs: -Infinity };
      this.holders.set(piece.channel, holder);
      for (const kept of this.take(talker)?.pieces ?? []) this.sink.live(kept);
    }
    if (isAudible) holder.audibleMs = nowMs;
    this.sink.live(piece);
  }

  /** The talker said that it has finished. */
  unkey(talker: string, channel: string): void {
    if (this.holders.get(channel)?.talker !== talker) return this.record(talker);
    this.holders.delete(channel);
    this.sink.unkey(channel);
  }

  private hasRoom(nowMs: number): boolean {
    if (this.holders.size < MAX_CHANNELS) return true;
    for (const [channel, { audibleMs }] of this.holders)
      if (nowMs - audibleMs > QUIET_MS) this.holders.delete(channel);
    return this.holders.size < MAX_CHANNELS;
  }

  private keep(talker: string, piece: LiveAudio, isAudible: boolean): void {
    const first = this.waiting.get(talker)?.pieces[0];
    if (first && (first.radio !== piece.radio || first.audio.sampleRate !== piece.audio.sampleRate))
      this.record(talker);
    let waiting = this.waiting.get(talker);
    if (!waiting) {
      if (!isAudible || this.waiting.size >= MAX_WAITING_TALKERS) return;
      const timer = setTimeout(() => this.record(talker), 2 * QUIET_MS).unref();
      waiting = { pieces: [], seconds: 0, startMs: Date.now() - 1000 * secondsOf(piece.audio), timer };
      this.waiting.set(talker, waiting);
    }
    waiting.pieces.push(piece);
    waiting.seconds += secondsOf(piece.audio);
    if (isAudible) waiting.timer.refresh();
    // Cut between words if there is a chance to.
    const limitSeconds = isAudible ? 2 * MAX_WAITING_SECONDS : MAX_WAITING_SECONDS;
    if (waiting.seconds > limitSeconds || waiting.pieces.length > MAX_WAITING_PIECES) this.record(talker);
  }

  private take(talker: string): Waiting | undefined {
    const waiting = this.waiting.get(talker);
    clearTimeout(waiting?.timer);
    this.waiting.delete(talker);
    return waiting;
  }

  private record(talker: string): void {
    const waiting = this.take(talker);
    if (!waiting) return;
    const { channel, radio, radioAlias, audio: first } = waiting.pieces[0]!;
    const samples = joinSamples(waiting.pieces.map((piece) => piece.audio.samples));
    const audio = resample({ samples, sampleRate: first.sampleRate }, SPEECH_RATE);
    const startMs = Math.round(waiting.startMs);
    const endMs = startMs + Math.round(1000 * waiting.seconds);
    setTimeout(() => {
      this.sink
        .recorded({ channel, radio, radioAlias, audio, startMs, endMs })
        .catch((error) => this.health.report(`a transmission was not stored: ${describeError(error)}`));
    }, SETTLE_MS).unref();
  }
}
