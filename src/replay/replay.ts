import type { ReadbackEvent } from '../incident/events.js';
import { Batch, type BatchOptions } from './batch.js';
import { Duplicates } from './duplicates.js';
import type { Played } from './merge-recordings.js';
import { Playlist } from './playlist.js';
import { MAX_REPLAY_SECONDS } from './script/line.js';
import { VirtualPipeline, type PipelineSettings } from './virtual-pipeline.js';

const RUN_ON_MS = 60_000;

export interface ReplayOptions extends PipelineSettings, BatchOptions {
  /** The clock stops this long after the start. By default it stops 60 s after the last transmission. */
  untilSeconds?: number;
}

export type ReplayEvent = ReadbackEvent & {
  /** Seconds from the start. */
  at: number;
  /** On a transmission: where it came from, and its talkgroup if the recorder gave one. */
  file?: string;
  talkgroup?: number;
};

/** Runs recordings, folders and scripts through the whole pipeline on a virtual clock, as fast as it can. */
export async function* replay(
  paths: readonly string[],
  options: ReplayOptions = {},
): AsyncGenerator<ReplayEvent> {
  const { untilSeconds } = options;
  if (untilSeconds !== undefined && !(untilSeconds >= 0 && untilSeconds <= MAX_REPLAY_SECONDS)) {
    throw new RangeError(`untilSeconds must be from 0 to ${MAX_REPLAY_SECONDS}`);
  }
  const pipeline = new VirtualPipeline(options);
  try {
    const batch = new Batch(paths, options);
    const playlist = new Playlist(batch, pipeline.config, pipeline.directory);
    const duplicates = new Duplicates(pipeline.rules);
    const untilMs = (): number => playlist.startMs! + 1000 * (untilSeconds ?? Infinity);
    const placed = (events: ReadbackEvent[], played?: Played): ReplayEvent[] =>
      events.map((event) => ({
        ...event,
        at: (Date.parse(event.time) - playlist.startMs!) / 1000,
        ...(event.type === 'transmission' && { file: played?.file, talkgroup: played?.talkgroups?.[0] }),
      }));

    let lastMs: number | undefined;
    for await (const played of playlist.transmissions()) {
      if (played.endMs > untilMs()) break;
      lastMs = Math.max(lastMs ?? 0, played.endMs);
      const heard = await duplicates.hearOnce(played, () => pipeline.hear(played));
      if (heard) yield* placed(pipeline.log(heard), played);
    }
    if (lastMs !== undefined) {
      yield* placed(pipeline.advanceTo(untilSeconds === undefined ? lastMs + RUN_ON_MS : untilMs()));
    }
    batch.finish();
  } finally {
    await pipeline.close();
  }
}
