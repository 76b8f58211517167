import type { Queries } from './database.js';
import type { Writer } from './writer.js';

/** A small map that outlives the process: unfinished work and settings, as opposed to the record. */
export class Shelf<Value> {
  readonly #values = new Map<string, Value>();

  constructor(
    private readonly name: string,
    private readonly queries: Queries,
    private readonly writer: Writer,
  ) {
    const sql = 'SELECT key, json FROM shelves WHERE shelf = ? ORDER BY rowid';
    for (const { key, json } of queries.rows<{ key: string; json: string }>(sql, name)) {
      this.#values.set(key, JSON.parse(json) as Value);
    }
  }

  get(key: string): Value | undefined {
    return this.#values.get(key);
  }

  /** Oldest first. */
  entries(): [string, Value][] {
    return [...this.#values];
  }

  set(key: string, value: Value): void {
    this.#values.set(key, value);
    const json = JSON.stringify(value);
    const sql = 'INSERT INTO shelves VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET json = excluded.json';
    this.writer.write(() => this.queries.run(sql, this.name, key, json));
  }

  delete(key: string): void {
    if (!this.#values.delete(key)) return;
    const sql = 'DELETE FROM shelves WHERE shelf = ? AND key = ?';
    this.writer.write(() => this.queries.run(sql, this.name, key));
  }
}
