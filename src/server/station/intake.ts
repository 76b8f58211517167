import { describeError } from '../../common/input-error.js';
import type { HeardInput } from '../../incident/inputs.js';
import type { Log } from '../../log/log.js';
import type { Shelf } from '../../log/shelf.js';
import { addsTo, combined, isEmergency, strongest, type Signs } from '../../pipeline/evidence.js';
import { OVERLAP_SECONDS } from '../../pipeline/live/live-feed.js';
import { Lookout, type Look } from '../../pipeline/live/lookout.js';
import { RecognitionQueue, type Outcome } from '../../pipeline/live/recognition-queue.js';
import type { Waiting } from '../../pipeline/live/waiting.js';
import type { Untimed } from '../../pipeline/pipeline.js';
import type { Audio } from '../../signal/audio.js';
import type { Spotter } from '../../speech/recognizer.js';
import type { Health } from './health.js';
import type { LoggedDesk } from './logged-desk.js';

/** A line that is logged this long after it was said is history: it is not echoed and undoes nothing. */
const LATE_AFTER_MS = 60_000;

export interface IntakeParts {
  log: Log;
  desk: LoggedDesk;
  spotter: Spotter;
  health: Health;
  now: () => number;
  atOnce: number;
  isUrgent: (channel: string) => boolean;
  isSelfTesting: () => boolean;
  heard: (waitedMs: number) => void;
}

/** Sees each accepted transmission from the disk, through the recognizer, to the desk: exactly once. */
export class Intake {
  readonly queue: RecognitionQueue;
  readonly lookout: Lookout;
  /** Everything accepted and not yet logged, as the next run would find it. */
  readonly shelf: Shelf<Waiting>;

  constructor(private readonly parts: IntakeParts) {
    this.shelf = parts.log.shelf('waiting');
    this.lookout = new Lookout(parts.spotter, () => this.queue.hearingUrgently || parts.isSelfTesting());
    this.queue = new RecognitionQueue({
      atOnce: parts.atOnce,
      isUrgent: parts.isUrgent,
      hear: (waiting, urgent) => this.#hear(waiting, urgent),
      screen: (waiting) => this.#screen(waiting.id),
      deliver: (waiting, outcome) => this.#deliver(waiting, outcome),
    });
  }

  /** Stores a transmission, whole or so far, and tells the desk of any sign of an emergency that is news. */
  store(waiting: Waiting, audio?: Audio): void {
    const { log, desk } = this.parts;
    const { id, facts, signs, copyOf } = waiting;
    const before = this.shelf.get(id);
    const news = before && !before.copyOf ? addsTo(before.signs, signs) : isEmergency(signs);
    log.writer.together(() => {
      if (audio) log.saveClip(id, this.parts.now(), audio);
      this.shelf.set(id, waiting);
      if (!news || copyOf) return;
      const { channel, radio = signs.radio, radioAlias, late, duringOwnEcho } = facts;
      const early = { channel, radio, radioAlias, late, duringOwnEcho, spotted: signs.spotted };
      desk.apply({ type: 'spotted', transmission: id, ...early, ...(signs.button && { emergency: true }) });
    });
  }

  /** Stores a transmission that has ended, and has it recognized. */
  accept(waiting: Waiting, audio?: Audio): void {
    this.store(waiting, audio);
    this.queue.put(waiting);
  }

  addSigns(id: string, found: Signs): void {
    const waiting = this.queue.get(id);
    if (waiting && addsTo(waiting.signs, found))
      this.accept({ ...waiting, signs: combined(waiting.signs, found) });
  }

  /** Spots what the live windows had not reached, if the transmission is still waiting by its turn. */
  look(id: string): Promise<Look> {
    return this.lookout.look('stored', () => {
      const waiting = this.shelf.get(id);
      const audio = waiting && this.parts.log.audioOf(id);
      if (!audio) return undefined;
      const first = Math.round(Math.max(0, waiting.spottedSeconds - OVERLAP_SECONDS) * audio.sampleRate);
      return { ...audio, samples: audio.samples.subarray(first) };
    });
  }

  clockStepped(byMs: number): void {
    for (const [id, { facts, ...rest }] of this.shelf.entries()) {
      const waiting = {
        ...rest,
        facts: { ...facts, startMs: facts.startMs + byMs, endMs: facts.endMs + byMs },
      };
      this.shelf.set(id, waiting);
      if (this.queue.get(id)) this.queue.put(waiting);
    }
  }

  async #screen(id: string): Promise<boolean> {
    const found = await this.look(id);
    const waiting = this.queue.get(id);
    if (found && waiting) this.accept({ ...waiting, signs: combined(waiting.signs, found), screened: true });
    return found !== null;
  }

  async #hear({ id, facts, hasAudio, text }: Waiting, urgent: boolean): Promise<Untimed<HeardInput>> {
    const audio = hasAudio ? this.parts.log.audioOf(id) : undefined;
    if (hasAudio && !audio) throw new Error('its audio could not be kept');
    return this.parts.desk.pipeline.hear(id, { ...facts, audio, text }, urgent);
  }

  #deliver({ id, facts, hasAudio, signs }: Waiting, outcome: Outcome): void {
    const { log, desk, health, now } = this.parts;
    const late = facts.late || outcome.overtaken || now() - facts.endMs > LATE_AFTER_MS;
    const known = { ...facts, type: 'heard', id, hasAudio, ...(late && { late }) } as const;
    log.writer.together(() => {
      this.shelf.delete(id);
      try {
        if ('error' in outcome) throw outcome.error;
        const { heard } = outcome;
        const radioAlias = heard.radioAlias;
        desk.apply({ ...heard, ...known, radioAlias, spotted: strongest(signs.spotted, heard.spotted) });
      } catch (error) {
        desk.apply({ ...known, text: '', confidence: 0, spotted: signs.spotted, unheard: true });
        const problem = `a transmission could not be recognized (${describeError(error)}); listen to it in the log`;
        health.notice(`recognition on ${facts.channel}`, problem, facts.channel);
      }
    });
    this.parts.heard(outcome.waitedMs);
  }
}
