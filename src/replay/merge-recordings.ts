import type { Directory } from '../radio/directory/directory.js';
import type { Recording } from '../radio/recordings/recording.js';
import { transmissionsOf } from '../radio/recordings/transmissions.js';
import type { RecordedTransmission } from '../radio/source.js';
import type { Batch } from './batch.js';

export type TimedRecording = Recording & { startMs: number };

export interface Played extends RecordedTransmission {
  file: string;
}

interface Context {
  batch: Batch;
  directory: Directory;
  /** For a recording that does not name its own. */
  channel: string;
}

/**
 * Takes recordings in order of start, and gives their transmissions in order of end. Calls on different
 * talkgroups overlap, and only those that do are open at once.
 */
export async function* mergeRecordings(
  recordings: TimedRecording[],
  context: Context,
): AsyncGenerator<Played> {
  const open: { next: Played; rest: AsyncGenerator<Played, void> }[] = [];
  async function advance(rest: AsyncGenerator<Played, void>): Promise<void> {
    const { value: next } = await rest.next();
    if (next) open.push({ next, rest });
    open.sort((a, b) => a.next.endMs - b.next.endMs);
  }
  async function* playUntil(timeMs: number): AsyncGenerator<Played> {
    while (open[0] && open[0].next.endMs <= timeMs) {
      yield open[0].next;
      await advance(open.shift()!.rest);
    }
  }
  try {
    for (const recording of recordings) {
      yield* playUntil(recording.startMs);
      await advance(play(recording, context));
    }
    yield* playUntil(Infinity);
  } finally {
    for (const { rest } of open) await rest.return();
  }
}

async function* play(
  recording: TimedRecording,
  { batch, directory, channel }: Context,
): AsyncGenerator<Played, void> {
  const { path: file, startMs } = recording;
  const onProgress = batch.progressOf(file);
  const options = { startMs, channel, onProgress, onTruncated: batch.report };
  try {
    for await (const transmission of transmissionsOf(recording, directory, options)) {
      yield { ...transmission, file };
    }
  } catch (error) {
    batch.report(error);
  }
}
