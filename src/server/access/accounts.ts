import { join } from 'node:path';
import { ACCOUNTS_FILE, makeDataFolder } from '../../log/data-folder.js';
import { openDatabase, Queries } from '../../log/database.js';
import type { User } from '../api/session.js';

const MIGRATIONS = [
  `
  CREATE TABLE accounts (
    name TEXT PRIMARY KEY COLLATE NOCASE,
    role TEXT NOT NULL,
    kind TEXT NOT NULL,
    hash TEXT NOT NULL
  );
  CREATE TABLE sessions (digest TEXT PRIMARY KEY, name TEXT NOT NULL, proof TEXT NOT NULL, usedMs INTEGER NOT NULL);
  `,
];

export interface Account extends User {
  kind: 'person' | 'machine';
  /** Of a person's password or a machine's token. */
  hash: string;
}

export interface StoredSession {
  digest: string;
  name: string;
  /** Ties it to the credential that it was opened with, so that changing that ends it. */
  proof: string;
  usedMs: number;
}

/** Who may sign in. Nothing is cached, so `readback user` takes effect in a running service. */
export class Accounts {
  readonly #queries: Queries;

  /** With no folder, they live in memory only. */
  constructor(dataFolder: string | null) {
    if (dataFolder !== null) makeDataFolder(dataFolder);
    this.#queries = new Queries(openDatabase(dataFolder && join(dataFolder, ACCOUNTS_FILE), MIGRATIONS));
  }

  all(): Account[] {
    return this.#queries.rows('SELECT * FROM accounts ORDER BY name');
  }

  /** Adds an account, or replaces the one of that name. */
  put({ name, role, kind, hash }: Account): void {
    this.#queries.run('REPLACE INTO accounts VALUES (?, ?, ?, ?)', name, role, kind, hash);
  }

  named(name: string): Account | undefined {
    return this.#queries.row('SELECT * FROM accounts WHERE name = ?', name);
  }

  remove(name: string): boolean {
    return this.#queries.run('DELETE FROM accounts WHERE name = ?', name) > 0;
  }

  sessions(): StoredSession[] {
    return this.#queries.rows('SELECT * FROM sessions ORDER BY usedMs');
  }

  putSession({ digest, name, proof, usedMs }: StoredSession): void {
    this.#queries.run('REPLACE INTO sessions VALUES (?, ?, ?, ?)', digest, name, proof, usedMs);
  }

  removeSession(digest: string): void {
    this.#queries.run('DELETE FROM sessions WHERE digest = ?', digest);
  }

  close(): void {
    this.#queries.database.close();
  }
}
