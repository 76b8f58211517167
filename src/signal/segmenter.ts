import { SPEECH_RATE, type Audio } from './audio.js';
import { RateFollower } from './resample.js';
import { ActivityMeter, FRAME_SECONDS } from './segment/activity.js';
import { SampleQueue } from './segment/sample-queue.js';
import { powerSpectrum, WINDOW_SAMPLES } from './spectrum.js';

const FRAME = FRAME_SECONDS * SPEECH_RATE;
const OPEN_CONTRAST = 1.9;
const HOLD_CONTRAST = 1.45;
const PRE_ROLL = 0.3 * SPEECH_RATE;
const POST_ROLL = 0.2 * SPEECH_RATE;
const PAUSE_FRAMES = 30;
/** Hiss above a quieter background means that the key is still down, so a longer pause is allowed. */
const KEYED_PAUSE_FRAMES = 60;
/** Anything shorter is a click; the shortest word is twice as long. */
const MIN_SOUND_FRAMES = 4;
/** A crisp burst this short, after a pause this long, is a squelch tail and does not prolong a transmission. */
const TAIL = { maxFrames: 6, minContrast: 100, afterFrames: 10 };
const MAX_FRAMES = 30 / FRAME_SECONDS;
const CUT_SEARCH_FRAMES = 10 / FRAME_SECONDS;
const CUT_GAP_FRAMES = 10;

/** One transmission, at `SPEECH_RATE`. Times count the audio pushed since the segmenter was made. */
export interface Segment {
  audio: Audio;
  startSeconds: number;
  endSeconds: number;
}

interface Open {
  start: number;
  /** One entry for each frame since the first sound. */
  frames: { power: number; sound: boolean }[];
  framesSinceSound: number;
  /** How long the present sound has lasted. */
  burstFrames: number;
}

/** Cuts one channel's audio into transmissions as it arrives. An open microphone gives pieces of 30 s at most. */
export class Segmenter {
  private readonly converter = new RateFollower(SPEECH_RATE);
  private readonly queue = new SampleQueue();
  private readonly meter = new ActivityMeter();
  private measuredTo = 0;
  private emittedTo = 0;
  private open: Open | null = null;

  /** How much audio has been pushed. */
  get seconds(): number {
    return this.queue.end / SPEECH_RATE;
  }

  /** The transmission that is still going. It may yet prove to be a click or hiss, and give no segment. */
  get inProgress(): { startSeconds: number; seconds: number } | null {
    if (!this.open) return null;
    const startSeconds = this.open.start / SPEECH_RATE;
    return { startSeconds, seconds: this.seconds - startSeconds };
  }

  /** A copy of the end of the transmission in progress; empty when there is none. */
  recent(seconds: number): Audio {
    const { end } = this.queue;
    return this.copy(Math.max(this.open?.start ?? end, end - Math.round(seconds * SPEECH_RATE)), end);
  }

  /** Takes audio at any rate, and returns the transmissions that it completed. */
  push(audio: Audio): Segment[] {
    return this.take(this.converter.push(audio));
  }

  /** Ends the transmission in progress. More audio may be pushed afterwards. */
  flush(): Segment[] {
    const segments = this.take(this.converter.flush());
    // A sound that is cut off cannot be told from the start of a word.
    if (this.open?.burstFrames) this.open.framesSinceSound = 0;
    segments.push(...this.close());
    this.emittedTo = this.queue.end;
    return segments;
  }

  private take(samples: Float32Array): Segment[] {
    const segments: Segment[] = [];
    this.queue.append(samples);
    while (this.measuredTo + FRAME <= this.queue.end) {
      this.measuredTo += FRAME;
      segments.push(...this.judgeFrame());
    }
    this.queue.release((this.open?.start ?? this.measuredTo - PRE_ROLL) - WINDOW_SAMPLES);
    return segments;
  }

  private judgeFrame(): Segment[] {
    const window = this.queue.view(this.measuredTo - WINDOW_SAMPLES, this.measuredTo);
    const activity = this.meter.measure(powerSpectrum(window, window.length - WINDOW_SAMPLES));
    if (!this.open && activity.contrast < OPEN_CONTRAST) {
      if (!this.meter.settled) this.meter.adoptSteadyNoise(PAUSE_FRAMES);
      return [];
    }
    const start = Math.max(this.emittedTo, this.measuredTo - FRAME - PRE_ROLL);
    const open = (this.open ??= { start, frames: [], framesSinceSound: 0, burstFrames: 0 });
    const holds = activity.contrast > HOLD_CONTRAST && activity.instantContrast > HOLD_CONTRAST;
    open.frames.push({ power: activity.power, sound: holds && activity.instantContrast > OPEN_CONTRAST });
    open.burstFrames = holds ? open.burstFrames + 1 : 0;
    const mayBeTail =
      open.framesSinceSound >= TAIL.afterFrames &&
      open.burstFrames <= TAIL.maxFrames &&
      activity.contrast > TAIL.minContrast;
    open.framesSinceSound = holds && !mayBeTail ? 0 : open.framesSinceSound + 1;

    const steadyFrames = this.meter.settled ? KEYED_PAUSE_FRAMES : PAUSE_FRAMES;
    if (open.frames.length >= steadyFrames && this.meter.adoptSteadyNoise(steadyFrames)) {
      // Noise from the very start may have hidden a faint first word, so what follows soon is joined to it.
      const wasAllNoise = steadyFrames === PAUSE_FRAMES && open.frames.length < PAUSE_FRAMES + 10;
      for (const frame of open.frames.slice(wasAllNoise ? 0 : -steadyFrames)) frame.sound = false;
      open.framesSinceSound = wasAllNoise ? 0 : steadyFrames;
      if (!wasAllNoise) return this.close();
    }
    if (open.framesSinceSound >= PAUSE_FRAMES && !holds) return this.close();
    return open.frames.length >= MAX_FRAMES - PRE_ROLL / FRAME ? [this.cutAtQuietest(open)] : [];
  }

  private close(): Segment[] {
    const { open } = this;
    this.open = null;
    if (!open) return [];
    const spoken = open.frames.slice(0, open.frames.length - open.framesSinceSound);
    if (spoken.filter(({ sound }) => sound).length < MIN_SOUND_FRAMES) return [];
    const lastSound = this.measuredTo - open.framesSinceSound * FRAME;
    return [this.emit(open.start, Math.min(this.queue.end, lastSound + POST_ROLL))];
  }

  private cutAtQuietest(open: Open): Segment {
    const { frames } = open;
    let quietest = { power: Infinity, frame: 0 };
    for (let first = frames.length - CUT_SEARCH_FRAMES; first + CUT_GAP_FRAMES <= frames.length; first++) {
      const power = frames.slice(first, first + CUT_GAP_FRAMES).reduce((sum, frame) => sum + frame.power, 0);
      if (power <= quietest.power) quietest = { power, frame: first + CUT_GAP_FRAMES / 2 };
    }
    const rest = frames.slice(quietest.frame);
    const cut = this.measuredTo - rest.length * FRAME;
    this.open = {
      ...open,
      start: cut,
      frames: rest,
      framesSinceSound: Math.min(open.framesSinceSound, rest.length),
    };
    return this.emit(open.start, cut);
  }

  private emit(from: number, to: number): Segment {
    this.emittedTo = to;
    return { audio: this.copy(from, to), startSeconds: from / SPEECH_RATE, endSeconds: to / SPEECH_RATE };
  }

  private copy(from: number, to: number): Audio {
    return { samples: this.queue.view(from, to).slice(), sampleRate: SPEECH_RATE };
  }
}

/** The transmissions in audio that is all at hand. */
export function segmentsOf(audio: Audio): Segment[] {
  const segmenter = new Segmenter();
  return [...segmenter.push(audio), ...segmenter.flush()];
}
