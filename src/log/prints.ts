import type { CallPrint } from '../radio/duplicates/call-print.js';
import type { Queries } from './database.js';
import type { Writer } from './writer.js';

export interface KnownPrint {
  transmission: string;
  print: CallPrint;
}

/** No transmission is longer, which keeps the look-up to a short stretch of the index. */
const LONGEST_MS = 30 * 60_000;

/** What each stored transmission sounds like, for telling when a call arrives a second time. */
export class Prints {
  readonly #unstored = new Set<KnownPrint>();

  constructor(
    private readonly queries: Queries,
    private readonly writer: Writer,
  ) {}

  save(known: KnownPrint): void {
    const { transmission, print } = known;
    const row = [transmission, print.startMs, print.endMs, JSON.stringify(known)];
    this.#unstored.add(known);
    this.writer.write(
      () => this.queries.run('REPLACE INTO prints VALUES (?, ?, ?, ?)', ...row),
      () => this.#unstored.delete(known),
    );
  }

  overlapping(fromMs: number, toMs: number): KnownPrint[] {
    const unstored = [...this.#unstored].filter(
      ({ print }) => print.endMs >= fromMs && print.startMs <= toMs,
    );
    const sql = 'SELECT json FROM prints WHERE end_ms BETWEEN ? AND ? AND start_ms <= ?';
    try {
      return [...this.queries.parsed<KnownPrint>(sql, fromMs, toMs + LONGEST_MS, toMs), ...unstored];
    } catch {
      // A disk that cannot be read may cost a duplicate line, but not the call. Storing it raises the alarm.
      return unstored;
    }
  }
}
