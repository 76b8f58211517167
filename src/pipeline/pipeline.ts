import { createDesk, hintsFor, nextDeadlineMs, step, viewOf, type DeskState } from '../incident/desk.js';
import type { ReadbackEvent } from '../incident/events.js';
import type { HeardInput, Input } from '../incident/inputs.js';
import type { DeskView } from '../incident/view.js';
import type { Rules } from '../language/rules.js';
import { findSignalling, withoutTones } from '../signal/signalling.js';
import type { Transmission } from '../signal/transmission.js';
import type { Hearing } from '../speech/recognizer.js';

/** An input before the pipeline's clock has stamped it. */
export type Untimed<Timed = Input> = Timed extends Input ? Omit<Timed, 'nowMs'> : never;

export interface PipelineOptions {
  rules: Rules;
  hearing: Hearing;
  /** The desk's clock, in Unix milliseconds: virtual in a replay, real in the service. */
  now: () => number;
  /** Where to carry on from; an empty desk by default. */
  state?: DeskState;
}

/** One input and all that came of it. */
export interface Step {
  input: Input;
  events: ReadbackEvent[];
}

/** Wires the stages together: transmission, then signalling and words, then the desk, then events. */
export class Pipeline {
  readonly #options: PipelineOptions;
  #state: DeskState;
  #view: DeskView | undefined;
  #received = 0;

  constructor(options: PipelineOptions) {
    this.#options = options;
    this.#state = options.state ?? createDesk();
  }

  get state(): DeskState {
    return this.#state;
  }

  get view(): DeskView {
    return (this.#view ??= viewOf(this.#options.rules, this.#state));
  }

  /** The whole way through, for a caller that takes one transmission at a time. */
  async receive(transmission: Transmission): Promise<ReadbackEvent[]> {
    const heard = await this.hear(`t${++this.#received}`, transmission);
    return this.apply(heard).events;
  }

  /** The slow half. It leaves the desk alone, so many can be under way at once. */
  async hear(id: string, transmission: Transmission, urgent = false): Promise<Untimed<HeardInput>> {
    const { audio, text, ...facts } = transmission;
    const heard = { ...facts, type: 'heard', id, hasAudio: audio !== undefined } as const;
    if (!audio) return { ...heard, text: text ?? '', confidence: text === undefined ? 0 : 1 };

    const { rules, hearing } = this.#options;
    const signalling = findSignalling(audio);
    const speech = withoutTones(audio);
    const recognition = await hearing.recognize(speech, { hints: hintsFor(rules, this.#state), urgent });
    const spotted = recognition.spotted ?? (await hearing.spot(speech));
    return { ...heard, ...recognition, spotted, ...(signalling.length > 0 && { signalling }) };
  }

  /** The quick half. Deadlines up to the clock's time fire first. */
  apply(untimed: Untimed): Step {
    const input = { ...untimed, nowMs: this.#options.now() };
    const { state, events } = step(this.#options.rules, this.#state, input);
    this.#state = state;
    this.#view = undefined;
    return { input, events };
  }

  /** Fires the deadlines that the clock has passed. Null when there are none. */
  tick(): Step | null {
    const dueMs = nextDeadlineMs(this.#state);
    return dueMs !== null && dueMs <= this.#options.now() ? this.apply({ type: 'tick' }) : null;
  }
}
