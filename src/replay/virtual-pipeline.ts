import { loadConfig, type Config } from '../config/config.js';
import { loadRules } from '../config/rules.js';
import type { ReadbackEvent } from '../incident/events.js';
import type { HeardInput } from '../incident/inputs.js';
import type { DeskView } from '../incident/view.js';
import type { Rules } from '../language/rules.js';
import { Pipeline, type Untimed } from '../pipeline/pipeline.js';
import { loadDirectory, type Directory } from '../radio/directory/directory.js';
import { SPEECH_RATE } from '../signal/audio.js';
import { resample } from '../signal/resample.js';
import type { Transmission } from '../signal/transmission.js';
import { createHearing } from '../speech/hearing.js';
import type { Hearing } from '../speech/recognizer.js';

export interface PipelineSettings {
  /** By default, every setting has its default. */
  config?: Config;
  /** Takes the place of the configuration's profile. */
  profile?: string;
  /** Takes the place of the configured recognizer and spotter. The caller closes it. */
  hearing?: Hearing;
  /** Told when a speech engine fails, and with null when it is back. */
  onHealth?: (part: string, problem: string | null) => void;
}

/** The whole pipeline, on a clock that moves only when it is told to. */
export interface RadioPipeline {
  /** Hears a transmission and moves the clock to its end. Await each call before making the next. */
  receive(transmission: Transmission): Promise<ReadbackEvent[]>;
  /** Moves the clock forward to a Unix time in milliseconds, and fires the deadlines on the way. */
  advanceTo(timeMs: number): ReadbackEvent[];
  readonly view: DeskView;
  close(): Promise<void>;
}

export function createPipeline(settings: PipelineSettings = {}): RadioPipeline {
  return new VirtualPipeline(settings);
}

export type Heard = Untimed<HeardInput>;

export class VirtualPipeline implements RadioPipeline {
  readonly config: Config;
  readonly rules: Rules;
  readonly directory: Directory;
  private readonly pipeline: Pipeline;
  private readonly ownHearing?: Hearing;
  private nowMs = -Infinity;
  private logged = 0;

  constructor({ config = loadConfig(), profile, hearing, onHealth }: PipelineSettings) {
    this.config = config;
    this.rules = loadRules(config, profile);
    this.directory = loadDirectory(config);
    if (!hearing) hearing = this.ownHearing = createHearing(config, onHealth);
    const aliasOf = (radio: string): string | undefined => this.directory.aliasOf(radio);
    this.pipeline = new Pipeline({ rules: this.rules, hearing, aliasOf, now: () => this.nowMs });
  }

  get view(): DeskView {
    return this.pipeline.view;
  }

  async receive(transmission: Transmission): Promise<ReadbackEvent[]> {
    return this.log(await this.hear(transmission));
  }

  /** Changes nothing until the result is logged. */
  hear({ audio, ...facts }: Transmission): Promise<Heard> {
    return this.pipeline.hear('', { ...facts, audio: audio && resample(audio, SPEECH_RATE) });
  }

  log(heard: Heard): ReadbackEvent[] {
    this.nowMs = Math.max(this.nowMs, heard.endMs);
    return this.pipeline.apply({ ...heard, id: `t${++this.logged}` }).events;
  }

  advanceTo(timeMs: number): ReadbackEvent[] {
    this.nowMs = Math.max(this.nowMs, timeMs);
    return this.pipeline.tick()?.events ?? [];
  }

  async close(): Promise<void> {
    await this.ownHearing?.close();
  }
}
