import type { Config } from '../config/config.js';
import { localTimeIn } from '../outputs/report/local-time.js';
import type { Directory } from '../radio/directory/directory.js';
import { describeRecording, type Recording } from '../radio/recordings/recording.js';
import { fromWallTime } from '../radio/recordings/wall-time.js';
import type { Batch } from './batch.js';
import { FileSegments } from './file-segments.js';
import { mergeRecordings, type Played, type TimedRecording } from './merge-recordings.js';
import type { Script } from './script/line.js';
import { isScriptName, readScript } from './script/script.js';

const DEFAULT_CHANNEL = 'main';

/** Lays a batch out on one clock: recordings that know their time first, then the rest end to end. */
export class Playlist {
  /** The time that `at` counts from. It is set by the first file that plays. */
  startMs?: number;
  private endMs?: number;
  private readonly channel: string;

  constructor(
    private readonly batch: Batch,
    private readonly config: Config,
    private readonly directory: Directory,
  ) {
    this.channel = config.channels[0]?.name ?? DEFAULT_CHANNEL;
  }

  async *transmissions(): AsyncGenerator<Played> {
    const { batch, directory } = this;
    const timed: TimedRecording[] = [];
    const untimed: string[] = [];
    for (const file of batch.files) {
      const recording = isScriptName(file) ? undefined : await this.describe(file);
      if (recording?.startMs !== undefined) timed.push({ ...recording, startMs: recording.startMs });
      else if (recording?.hasAudio !== false) untimed.push(file);
    }
    timed.sort((a, b) => a.startMs - b.startMs);
    this.startMs = timed[0]?.startMs;
    for await (const played of mergeRecordings(timed, { batch, directory, channel: this.channel })) {
      this.endMs = Math.max(this.endMs ?? 0, played.endMs);
      yield played;
    }
    for (const file of untimed) {
      for await (const played of isScriptName(file) ? this.playScript(file) : this.playAudio(file)) {
        yield played.radio ? { ...played, radioAlias: directory.aliasOf(played.radio) } : played;
      }
    }
  }

  /** Audio whose metadata is bad is still worth hearing. */
  private describe(file: string): Promise<Recording> {
    return describeRecording(file, this.config).catch((error: unknown) => {
      this.batch.report(error);
      return { path: file, hasAudio: !/\.json$/i.test(file) };
    });
  }

  private async *playAudio(file: string): AsyncGenerator<Played> {
    const fromMs = this.endMs ?? this.wallTime();
    const at = (seconds: number): number => fromMs + Math.round(1000 * seconds);
    const segments = new FileSegments(file, this.batch);
    for await (const { audio, startSeconds, endSeconds } of segments) {
      this.startMs ??= fromMs;
      yield { file, channel: this.channel, startMs: at(startSeconds), endMs: at(endSeconds), audio };
    }
    if (segments.seconds === 0) return;
    this.startMs ??= fromMs;
    this.endMs = at(segments.seconds);
  }

  private *playScript(file: string): Generator<Played> {
    let script: Script;
    try {
      script = readScript(file);
    } catch (error) {
      return this.batch.report(error);
    }
    const fromMs = Math.max(
      this.endMs ?? -Infinity,
      script.start || !this.endMs ? this.wallTime(script.start) : 0,
    );
    this.startMs ??= fromMs;
    for (const { atSeconds, channel = this.channel, ...said } of script.lines) {
      const endMs = (this.endMs = fromMs + Math.round(1000 * atSeconds));
      yield { file, channel, startMs: endMs, endMs, ...said };
    }
  }

  /** With no stated time it is midnight, so that the log's clock reads as the position in the recording. */
  private wallTime({ secondsAfterMidnight, date }: Script['start'] = { secondsAfterMidnight: 0 }): number {
    const { timeZone } = this.config;
    const nearMs = this.endMs ?? Date.now();
    const wallMs =
      Date.parse(date ?? localTimeIn(timeZone).date(nearMs)) + Math.round(1000 * secondsAfterMidnight);
    return fromWallTime(new Date(wallMs).toISOString(), timeZone, nearMs) ?? wallMs;
  }
}
