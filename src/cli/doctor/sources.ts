import { pause } from '../../radio/pause.js';
import type { RadioSink, RadioSource } from '../../radio/source.js';
import { PORT_IN_USE } from '../../radio/udp/listener.js';
import { rootMeanSquare, secondsOf } from '../../signal/audio.js';
import { Segmenter } from '../../signal/segmenter.js';
import type { Finding } from './finding.js';

const KEYED_HOLD_MS = 500;

/** Stands where the service would, and keeps only what a source turned out to deliver. */
export class SourceProbe implements RadioSink {
  private readonly problems = new Map<string, string | null>();
  private readonly channels = new Map<string, { segmenter: Segmenter; heardMs: number; keyedMs: number }>();
  private seconds = 0;
  private loudest = 0;
  private recordings = 0;

  constructor(readonly source: RadioSource) {}

  readonly live: RadioSink['live'] = ({ channel, audio, keyed }) => {
    const heard = this.channels.get(channel) ?? {
      segmenter: new Segmenter(),
      heardMs: 0,
      keyedMs: -Infinity,
    };
    this.channels.set(channel, heard);
    heard.segmenter.push(audio);
    heard.heardMs = performance.now();
    if (keyed) heard.keyedMs = heard.heardMs;
    this.seconds += secondsOf(audio);
    this.loudest = Math.max(this.loudest, rootMeanSquare(audio.samples));
  };

  unkey(channel: string): void {
    this.channels.get(channel)?.segmenter.flush();
  }

  recorded(): Promise<void> {
    this.recordings++;
    return Promise.resolve();
  }

  health(part: string, problem: string | null): void {
    this.problems.set(part, problem);
  }

  /** Listens for this long, and then until the source has said whether it works. */
  async listen(ms: number, signal: AbortSignal): Promise<Finding> {
    await this.source.start(this, signal);
    await pause(ms, signal);
    while (this.problems.size === 0 && !signal.aborted) await pause(100, signal);
    return { name: this.source.name, ...this.verdict() };
  }

  isClear(channel: string): boolean {
    const mayCarryIt = this.source.live && (this.source.channels[0] ?? channel) === channel;
    if (mayCarryIt && this.problem !== undefined) return false;
    const heard = this.channels.get(channel);
    if (!heard || performance.now() - heard.heardMs > 2 * KEYED_HOLD_MS) return true;
    return !heard.segmenter.inProgress && performance.now() - heard.keyedMs > KEYED_HOLD_MS;
  }

  private get problem(): string | undefined {
    return [...this.problems.values()].find((problem) => problem !== null);
  }

  private verdict(): Omit<Finding, 'name'> {
    const { problem, seconds, loudest, recordings } = this;
    if (problem === PORT_IN_USE) return { result: 'fail', detail: `${problem}; is readback serve running?` };
    if (problem !== undefined) return { result: 'fail', detail: problem };
    if (!this.source.live)
      return { result: 'ok', detail: `readable; recent transmissions read: ${recordings}` };
    if (seconds === 0)
      return { result: 'note', detail: 'listening, but nothing came; key a radio while this runs' };
    const heard = `${seconds.toFixed(1)} s of audio on ${[...this.channels.keys()].join(', ')}`;
    if (loudest === 0) return { result: 'note', detail: `${heard}, all of it silence` };
    return { result: 'ok', detail: `${heard}, loudest ${Math.round(20 * Math.log10(loudest))} dBFS` };
  }
}
