import { createDesk, hintsFor, nextDeadlineMs, step, viewOf, type DeskState } from '../incident/desk.js';
import type { ReadbackEvent } from '../incident/events.js';
import type { HeardInput, Input } from '../incident/inputs.js';
import type { DeskView } from '../incident/view.js';
import type { Rules } from '../language/rules.js';
import { findSignalling, withoutTones } from '../signal/signalling.js';
import type { Transmission } from '../signal/transmission.js';
import type { Hearing, Recognition } from '../speech/recognizer.js';
import { NO_SIGNS } from './evidence.js';

const NO_WORDS: Recognition = { text: '', confidence: 0, alternatives: [], spotted: NO_SIGNS.spotted };

/** An input before the pipeline's clock has stamped it. */
export type Untimed<Timed = Input> = Timed extends Input ? Omit<Timed, 'nowMs'> : never;

export interface PipelineOptions {
  rules: Rules;
  hearing: Hearing;
  /** The desk's clock, in Unix milliseconds: virtual in a replay, real in the service. */
  now: () => number;
  /** Where to carry on from; an empty desk by default. */
  state?: DeskState;
  /** The system's own name for a radio that identifies itself in the audio. */
  aliasOf?: (radio: string) => string | undefined;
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

  /** The slow half. It leaves the desk alone, so many can be under way at once. */
  async hear(id: string, transmission: Transmission, urgent = false): Promise<Untimed<HeardInput>> {
    const { audio, text, ...facts } = transmission;
    const heard = { ...facts, type: 'heard', id, hasAudio: audio !== undefined } as const;
    if (!audio) return { ...heard, text: text ?? '', confidence: text === undefined ? 0 : 1 };

    const { rules, hearing, aliasOf } = this.#options;
    const signalling = findSignalling(audio);
    const speech = withoutTones(audio);
    const options = { hints: hintsFor(rules, this.#state), urgent };
    const recognition = speech.samples.length > 0 ? await hearing.recognize(speech, options) : NO_WORDS;
    const spotted = recognition.spotted ?? (await hearing.spot(speech));
    const burst = facts.radio ? undefined : signalling.find((found) => found.kind === 'mdc-1200');
    const radioAlias = facts.radioAlias ?? (burst && aliasOf?.(burst.radio));
    return { ...heard, ...recognition, spotted, radioAlias, ...(signalling.length > 0 && { signalling }) };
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
