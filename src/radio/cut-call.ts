import { joinSamples, SPEECH_RATE, type Audio } from '../signal/audio.js';
import { Segmenter, type Segment } from '../signal/segmenter.js';
import type { Call, Turn } from './call.js';
import type { Directory } from './directory/directory.js';
import type { RecordedTransmission } from './source.js';

/** A longer turn is an open microphone or an hour's file, and is cut at its pauses. */
export const MAX_WHOLE_SECONDS = 30;

export interface CutOptions {
  directory: Directory;
  /** For a call that names none. */
  channel: string;
  /** No recorder vouches that this is one transmission, so look for pauses however short it is. */
  isPlain?: boolean;
}

/** Gives a call's transmissions at their true times. The audio is at `SPEECH_RATE`, and may be none. */
export async function* cutCall(
  call: Call,
  pieces: AsyncIterable<Audio> | Iterable<Audio>,
  { directory, channel, isPlain = false }: CutOptions,
): AsyncGenerator<RecordedTransmission> {
  const talkgroups = [...new Set([...(call.talkgroup ? [call.talkgroup] : []), ...(call.patches ?? [])])];
  const shared = {
    channel: directory.channelOf(call) ?? channel,
    ...(talkgroups.length > 0 && { talkgroups }),
  };
  let isFirst = true;
  function factsOf({ startMs, radio, alias }: Turn, from: number, to: number): RecordedTransmission {
    const radioAlias = (radio && directory.aliasOf(radio)) ?? alias;
    // The flag comes from the message that opened the call, so it is the first speaker's.
    const emergency = isFirst && call.emergency;
    isFirst = false;
    return {
      ...shared,
      startMs: Math.round(startMs + 1000 * from),
      endMs: Math.round(startMs + 1000 * to),
      ...(radio && { radio }),
      ...(radioAlias && { radioAlias }),
      ...(emergency && { emergency }),
    };
  }

  if (!call.encrypted) {
    for await (const { turn, segment } of segmentsByTurn(call.turns, pieces, isPlain))
      yield { ...factsOf(turn, segment.startSeconds, segment.endSeconds), audio: segment.audio };
  }
  if (isFirst && (call.encrypted || call.emergency))
    yield { ...factsOf(call.turns[0], 0, call.seconds ?? 0), ...(call.encrypted && { encrypted: true }) };
}

async function* segmentsByTurn(
  turns: Call['turns'],
  pieces: AsyncIterable<Audio> | Iterable<Audio>,
  isPlain: boolean,
): AsyncGenerator<{ turn: Turn; segment: Segment }> {
  let index = 0;
  let position = 0;
  let cutter = new TurnCutter(isPlain);
  const ofTurn = (segment: Segment): { turn: Turn; segment: Segment } => ({ turn: turns[index]!, segment });
  for await (let { samples } of pieces) {
    while (samples.length > 0) {
      const end = Math.round((turns[index + 1]?.offsetSeconds ?? Infinity) * SPEECH_RATE);
      if (position >= end) {
        yield* cutter.flush().map(ofTurn);
        cutter = new TurnCutter(isPlain);
        index++;
        continue;
      }
      const taken = Math.min(samples.length, end - position);
      yield* cutter.push(samples.subarray(0, taken)).map(ofTurn);
      samples = samples.subarray(taken);
      position += taken;
    }
  }
  yield* cutter.flush().map(ofTurn);
}

/** Keeps a turn whole until it proves too long for that. */
class TurnCutter {
  private held: Float32Array[] = [];
  private length = 0;
  private segmenter?: Segmenter;

  constructor(private readonly isPlain: boolean) {}

  push(samples: Float32Array): Segment[] {
    this.held.push(samples);
    this.length += samples.length;
    if (!this.isPlain && this.length <= MAX_WHOLE_SECONDS * SPEECH_RATE) return [];
    this.segmenter ??= new Segmenter();
    return this.segmenter.push(this.take());
  }

  flush(): Segment[] {
    if (this.segmenter || this.length === 0) return this.segmenter?.flush() ?? [];
    return [{ audio: this.take(), startSeconds: 0, endSeconds: this.length / SPEECH_RATE }];
  }

  private take(): Audio {
    return { samples: joinSamples(this.held.splice(0)), sampleRate: SPEECH_RATE };
  }
}
