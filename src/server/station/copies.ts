import type { ReadbackEvent } from '../../incident/events.js';
import type { Log } from '../../log/log.js';
import { combined, isEmergency } from '../../pipeline/evidence.js';
import type { Waiting } from '../../pipeline/live/waiting.js';
import type { Intake } from './intake.js';

const EMERGENCY_REPORTS = ['mayday', 'emergency-traffic', 'emergency-button'];

/** A second site's copy of a call stays out of the log, unless it holds an emergency that the first did not. */
export class Copies {
  /** For each copy, how far it has got. */
  readonly #stages = new Map<string, 'stored' | 'looking' | 'alarming'>();

  constructor(
    private readonly log: Log,
    private readonly intake: Intake,
  ) {}

  /** Takes one that `intake` has stored. */
  add({ id }: Waiting): void {
    this.#stages.set(id, 'stored');
  }

  poll(): void {
    for (const [id, stage] of this.#stages) {
      if (stage === 'stored') void this.#look(id);
      if (stage === 'alarming') this.#compare(this.intake.shelf.get(id)!);
    }
  }

  stop(): void {
    this.#stages.clear();
  }

  async #look(id: string): Promise<void> {
    this.#stages.set(id, 'looking');
    const found = await this.intake.look(id);
    if (!this.#stages.has(id)) return;
    const copy = this.intake.shelf.get(id)!;
    // With no spotter to judge it, it is logged like any other line.
    if (!found) return this.#keep(copy);
    const signs = combined(copy.signs, found);
    if (!isEmergency(signs)) return this.#drop(id);
    this.intake.store({ ...copy, signs });
    this.#stages.set(id, 'alarming');
  }

  #compare(copy: Waiting): void {
    const originals = copy.copyOf ?? [];
    const waiting = originals.flatMap((id) => this.intake.queue.get(id) ?? []);
    const alarmed =
      waiting.some(({ signs }) => isEmergency(signs)) ||
      originals.some((id) => this.log.eventsOfTransmission(id).some(isEmergencyEvent));
    if (alarmed) return this.#drop(copy.id);
    // The first is given as long as a recognition takes, and no longer: it may be deep in a backlog.
    if (waiting.length === 0 || this.intake.queue.longestWaitMs > 2000) this.#keep(copy);
  }

  #keep(copy: Waiting): void {
    this.#stages.delete(copy.id);
    this.intake.accept({ ...copy, copyOf: undefined });
  }

  #drop(id: string): void {
    this.#stages.delete(id);
    this.log.writer.together(() => {
      this.intake.shelf.delete(id);
      this.log.deleteClip(id);
    });
  }
}

function isEmergencyEvent(event: ReadbackEvent): boolean {
  return event.type === 'alarm' || (event.type === 'report' && EMERGENCY_REPORTS.includes(event.kind));
}
