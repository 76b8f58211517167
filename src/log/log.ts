import type { ReadbackEvent } from '../incident/events.js';
import type { Input } from '../incident/inputs.js';
import type { IncidentView } from '../incident/view.js';
import { toPcm16, type Audio } from '../signal/audio.js';
import { openDatabase } from './database.js';
import { LogReader, type EventPage } from './log-reader.js';
import { LOG_MIGRATIONS } from './migrations.js';
import { Prints } from './prints.js';
import { removeExpired, type Expiry } from './retention.js';
import { Shelf } from './shelf.js';
import { wordsOf } from './words.js';
import { Writer } from './writer.js';

/** About an hour of audio. While the disk is failing, older clips give way to newer ones. */
const MAX_UNSTORED_AUDIO_BYTES = 128 * 1024 * 1024;

/** The append-only log. What the disk has not taken yet is still read back, from memory. */
export class Log extends LogReader {
  readonly writer: Writer;
  readonly prints: Prints;
  /** Tells this log's sequence numbers from any other's. */
  readonly id: string;
  readonly #unstoredEvents = new Map<number, ReadbackEvent>();
  readonly #unstoredClips = new Map<string, Uint8Array>();
  #lastSeq: number;

  /** With no path, the log lives in memory only. */
  constructor(readonly path: string | null) {
    super(openDatabase(path, LOG_MIGRATIONS));
    this.writer = new Writer(this.queries.database);
    this.prints = new Prints(this.queries, this.writer);
    this.id = this.shelf<string>('about').get('id') ?? '';
    const last = this.queries.row<{ seq: number }>("SELECT seq FROM sqlite_sequence WHERE name = 'events'");
    this.#lastSeq = last?.seq ?? 0;
  }

  get lastSeq(): number {
    return this.#lastSeq;
  }

  /** 0 when there has been none. */
  get lastInputMs(): number {
    const sql = 'SELECT time_ms AS ms FROM inputs ORDER BY number DESC LIMIT 1';
    return this.queries.row<{ ms: number }>(sql)?.ms ?? 0;
  }

  /** Take each shelf once. */
  shelf<Value>(name: string): Shelf<Value> {
    return new Shelf(name, this.queries, this.writer);
  }

  /** Stores an input with its events, and returns those as numbered by the log. */
  append(input: Input | null, events: readonly ReadbackEvent[]): ReadbackEvent[] {
    const numbered = events.map((event) => ({ ...event, seq: ++this.#lastSeq }));
    for (const event of numbered) this.#unstoredEvents.set(event.seq, event);
    this.writer.write(
      () => {
        const sql = 'INSERT INTO inputs (time_ms, json) VALUES (?, ?)';
        if (input) this.queries.run(sql, input.nowMs, JSON.stringify(input));
        for (const event of numbered) this.#insert(event);
      },
      () => numbered.forEach(({ seq }) => this.#unstoredEvents.delete(seq)),
    );
    return numbered;
  }

  /** The desk as it stands after the last input appended. */
  saveSnapshot(state: object): void {
    const sql = `REPLACE INTO snapshot
      VALUES (1, coalesce((SELECT seq FROM sqlite_sequence WHERE name = 'inputs'), 0), ?)`;
    this.writer.write(() => this.queries.run(sql, JSON.stringify(state)));
  }

  /** The latest snapshot and the inputs that came after it. */
  restorePoint(): { state: object | undefined; inputs: Input[] } {
    const snapshot = this.queries.row<{ input: number; json: string }>('SELECT input, json FROM snapshot');
    const later = 'SELECT json FROM inputs WHERE number > ? ORDER BY number';
    return {
      state: snapshot && (JSON.parse(snapshot.json) as object),
      inputs: this.queries.parsed(later, snapshot?.input ?? 0),
    };
  }

  saveIncident(incident: IncidentView): void {
    const closedMs = incident.closed === null ? null : Date.parse(incident.closed);
    const row = [incident.id, Date.parse(incident.opened), closedMs, JSON.stringify(incident)];
    this.writer.write(() => this.queries.run('REPLACE INTO incidents VALUES (?, ?, ?, ?)', ...row));
  }

  /** Saving again replaces the clip, as when a transmission that was still open has ended. */
  saveClip(id: string, timeMs: number, audio: Audio): void {
    this.#unstoredClips.set(id, toPcm16(audio.samples));
    this.writer.write(
      () => {
        const pcm16 = this.#unstoredClips.get(id);
        if (pcm16) this.queries.run('REPLACE INTO clips VALUES (?, ?, ?)', id, timeMs, pcm16);
      },
      () => this.#unstoredClips.delete(id),
    );
    let heldBytes = [...this.#unstoredClips.values()].reduce((sum, pcm16) => sum + pcm16.length, 0);
    for (const [oldest, pcm16] of this.#unstoredClips) {
      if (heldBytes <= MAX_UNSTORED_AUDIO_BYTES) break;
      this.#unstoredClips.delete(oldest);
      heldBytes -= pcm16.length;
    }
  }

  deleteClip(id: string): void {
    this.writer.write(() => this.queries.run('DELETE FROM clips WHERE id = ?', id));
  }

  /** Removes one batch, and says whether there may be more. */
  removeExpired(expiry: Expiry): boolean {
    return removeExpired(this.queries, expiry);
  }

  override events(page: EventPage): ReadbackEvent[] {
    const { after = 0, before, channel, limit } = page;
    const unstored = [...this.#unstoredEvents.values()].filter(
      (event) =>
        event.seq > after && event.seq < (before ?? Infinity) && event.channel === (channel ?? event.channel),
    );
    const [firstUnstored = Infinity] = this.#unstoredEvents.keys();
    // A console that is keeping up is served from memory alone, even if the disk cannot be read.
    const events = after + 1 >= firstUnstored ? unstored : [...super.events(page), ...unstored];
    return before === undefined ? events.slice(0, limit) : events.slice(-limit);
  }

  override eventsOfTransmission(id: string): ReadbackEvent[] {
    const unstored = [...this.#unstoredEvents.values()].filter((event) => transmissionOf(event) === id);
    return [...super.eventsOfTransmission(id), ...unstored];
  }

  protected override pcm16Of(transmission: string): Uint8Array | undefined {
    return this.#unstoredClips.get(transmission) ?? super.pcm16Of(transmission);
  }

  #insert(event: ReadbackEvent): void {
    const { seq, time, channel, incident } = event;
    const row = [seq, Date.parse(time), channel, incident, transmissionOf(event), JSON.stringify(event)];
    this.queries.run('INSERT INTO events VALUES (?, ?, ?, ?, ?, ?)', ...row);
    const words = wordsOf(event);
    if (words !== '') this.queries.run('INSERT INTO words (rowid, text) VALUES (?, ?)', seq, words);
  }
}

export function transmissionOf(event: ReadbackEvent): string | null {
  if (event.type === 'transmission') return event.id;
  return ('transmission' in event && event.transmission) || null;
}
