import Sqlite from 'better-sqlite3';
import { describeError, InputError } from '../common/input-error.js';

export type Database = Sqlite.Database;

const STORAGE_FAULTS: Record<string, string> = {
  SQLITE_FULL: 'the disk is full',
  SQLITE_IOERR: 'the disk is full or failing',
  SQLITE_NOTADB: 'this is not a Readback database',
  SQLITE_CORRUPT: 'the database is damaged; restore a backup',
  SQLITE_CANTOPEN: 'it cannot be opened; check the permissions of its folder',
  SQLITE_READONLY: 'it cannot be written; check its permissions',
  SQLITE_BUSY: 'another program has the database locked',
};

export function describeStorageError(error: unknown): string {
  const family = error instanceof Sqlite.SqliteError ? /^SQLITE_[A-Z]+/.exec(error.code)?.[0] : undefined;
  return STORAGE_FAULTS[family ?? ''] ?? describeError(error);
}

/** Opens a database for writing, creating it or bringing its schema up to date. With no path it is in memory. */
export function openDatabase(path: string | null, migrations: readonly string[]): Database {
  return opening(path ?? ':memory:', { timeout: 5000 }, (database) => {
    const version = versionOf(database, migrations);
    // Only takes effect on a new file. It lets retention hand space back to the disk.
    if (version === 0) database.pragma('auto_vacuum = INCREMENTAL');
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    database.pragma(`journal_size_limit = ${16 * 1024 * 1024}`);
    if (version < migrations.length) migrate(database, migrations);
    // Waiting for a lock stops the whole process, alarms included.
    database.pragma('busy_timeout = 250');
  });
}

/** Opens a database that a running service may be writing. */
export function openDatabaseForReading(path: string, migrations: readonly string[]): Database {
  return opening(path, { readonly: true, fileMustExist: true }, (database) => {
    if (versionOf(database, migrations) === 0) throw new Error(STORAGE_FAULTS.SQLITE_NOTADB);
  });
}

function opening(path: string, options: Sqlite.Options, prepare: (database: Database) => void): Database {
  let database: Database | undefined;
  try {
    database = new Sqlite(path, options);
    prepare(database);
    return database;
  } catch (error) {
    database?.close();
    throw new InputError(path, describeStorageError(error));
  }
}

function versionOf(database: Database, migrations: readonly string[]): number {
  const version = database.pragma('user_version', { simple: true }) as number;
  if (version > migrations.length) {
    throw new Error(
      `written by a later release (schema ${version}; this one reads up to ${migrations.length})`,
    );
  }
  if (version === 0 && database.prepare('SELECT 1 FROM sqlite_schema').get()) {
    throw new Error(STORAGE_FAULTS.SQLITE_NOTADB);
  }
  return version;
}

function migrate(database: Database, migrations: readonly string[]): void {
  const upgrade = database.transaction(() => {
    for (const migration of migrations.slice(versionOf(database, migrations))) database.exec(migration);
    database.pragma(`user_version = ${migrations.length}`);
  });
  upgrade.immediate();
}

/** SQL in, plain values out, with each statement compiled once. */
export class Queries {
  readonly #statements = new Map<string, Sqlite.Statement>();

  constructor(readonly database: Database) {}

  /** Returns how many rows changed. */
  run(sql: string, ...values: unknown[]): number {
    return this.#statement(sql).run(...values).changes;
  }

  row<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#statement(sql).get(...values) as Row | undefined;
  }

  rows<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#statement(sql).all(...values) as Row[];
  }

  /** The parsed `json` column of each row. */
  parsed<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.rows<{ json: string }>(sql, ...values).map(({ json }) => JSON.parse(json) as Value);
  }

  #statement(sql: string): Sqlite.Statement {
    let statement = this.#statements.get(sql);
    if (!statement) this.#statements.set(sql, (statement = this.database.prepare(sql)));
    return statement;
  }
}
