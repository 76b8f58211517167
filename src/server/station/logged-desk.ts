import { EventEmitter } from 'node:events';
import { createDesk, step, type DeskState } from '../../incident/desk.js';
import type { ActionEvent, ReadbackEvent } from '../../incident/events.js';
import type { Rules } from '../../language/rules.js';
import type { Log } from '../../log/log.js';
import { Pipeline, type PipelineOptions, type Step, type Untimed } from '../../pipeline/pipeline.js';

const SNAPSHOT_EVERY_INPUTS = 50;

interface DeskEvents {
  /** Inside the transaction that stores the events, for whatever must be stored with them. */
  storing: [ReadbackEvent[]];
  /** Once they are on the disk, or the disk has refused them. */
  events: [ReadbackEvent[]];
}

/** The pipeline with a memory: each input is stored with its events, and a restart carries on from there. */
export class LoggedDesk extends EventEmitter<DeskEvents> {
  readonly pipeline: Pipeline;
  /** The desk's clock when the last run ended; 0 for a new log. */
  readonly restoredMs: number;
  #unreported: ReadbackEvent[];
  #unannounced: ReadbackEvent[] = [];
  #sinceSnapshot = 0;

  constructor(
    private readonly log: Log,
    private readonly options: Omit<PipelineOptions, 'state'>,
  ) {
    super();
    const { state, unreported } = restore(log, options.rules);
    this.pipeline = new Pipeline({ ...options, state });
    this.restoredMs = log.lastInputMs;
    this.#unreported = unreported;
  }

  /** Logs what the present rules made of stored inputs and the earlier rules had not. */
  start(): void {
    this.log.writer.together(() => {
      this.#store(null, this.#unreported.splice(0));
      this.saveSnapshot();
    });
  }

  apply(input: Untimed): ReadbackEvent[] {
    const { input: timed, events } = this.pipeline.apply(input);
    return this.#store(timed, events);
  }

  tick(): void {
    const due = this.pipeline.tick();
    if (due) this.#store(due.input, due.events);
  }

  /** Records something that a person did which is no business of the desk's. */
  note(action: Pick<ActionEvent, 'channel' | 'kind' | 'by' | 'summary'>): void {
    const time = new Date(this.options.now()).toISOString();
    this.#store(null, [{ seq: 0, type: 'action', time, ...action }]);
  }

  saveSnapshot(): void {
    this.log.saveSnapshot(this.pipeline.state);
    this.#sinceSnapshot = 0;
  }

  #store(input: Step['input'] | null, unnumbered: ReadbackEvent[]): ReadbackEvent[] {
    return this.log.writer.together(() => {
      const events = this.log.append(input, unnumbered);
      const touched = new Set(events.map(({ incident }) => incident).filter(Boolean));
      if (touched.size > 0) {
        for (const incident of this.pipeline.view.incidents) {
          if (touched.has(incident.id)) this.log.saveIncident(incident);
        }
      }
      if (++this.#sinceSnapshot >= SNAPSHOT_EVERY_INPUTS || events.some(mustNotBeRederived))
        this.saveSnapshot();
      this.emit('storing', events);
      // A microtask runs after the outermost transaction, and before any other input can arrive.
      if (this.#unannounced.length === 0)
        queueMicrotask(() => this.emit('events', this.#unannounced.splice(0)));
      this.#unannounced.push(...events);
      return events;
    });
  }
}

/** These go into a snapshot at once, so that no change of rules can make a restart forget or repeat one. */
function mustNotBeRederived({ type }: ReadbackEvent): boolean {
  return type === 'alarm' || type === 'incident' || type === 'action';
}

function restore(log: Log, rules: Rules): { state: DeskState; unreported: ReadbackEvent[] } {
  const point = log.restorePoint();
  // Whatever a later release has added to the desk starts empty.
  let state: DeskState = { ...createDesk(), ...point.state };
  const unreported: ReadbackEvent[] = [];
  for (const input of point.inputs) {
    const next = step(rules, state, input);
    state = next.state;
    unreported.push(...next.events.filter(mustNotBeRederived));
  }
  return { state, unreported };
}
