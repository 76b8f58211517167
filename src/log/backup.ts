import {
  closeSync,
  copyFileSync,
  existsSync,
  fsyncSync,
  openSync,
  readdirSync,
  renameSync,
  rmSync,
} from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { InputError } from '../common/input-error.js';
import {
  ACCOUNTS_FILE,
  existingLogIn,
  LOCK_FILE,
  lockDataFolder,
  LOG_FILE,
  makeDataFolder,
} from './data-folder.js';
import { describeStorageError, openDatabaseForReading } from './database.js';
import { LOG_MIGRATIONS } from './migrations.js';

/** Copies a data folder as it stands at one instant, without stopping its service. Returns the number of events. */
export function backUp(dataFolder: string, backupFolder: string): number {
  existingLogIn(dataFolder);
  makeDataFolder(backupFolder);
  return copyFolder(dataFolder, backupFolder, () => undefined);
}

/** Fills an empty data folder from a backup. Returns the number of events. */
export function restore(backupFolder: string, dataFolder: string): number {
  existingLogIn(backupFolder);
  const unlock = lockDataFolder(dataFolder);
  try {
    // From here on its sequence numbers mean other events than they did to whoever followed the old log.
    const newId =
      "UPDATE shelves SET json = json_quote(lower(hex(randomblob(8)))) WHERE shelf = 'about' AND key = 'id'";
    return copyFolder(backupFolder, dataFolder, (log) => log.exec(newId));
  } finally {
    unlock();
  }
}

/** The log comes last and under another name until it is whole, so a copy that broke off is never taken for one. */
function copyFolder(from: string, to: string, adjust: (log: Sqlite.Database) => void): number {
  const contents = (): string[] =>
    readdirSync(to).filter((name) => name !== LOCK_FILE && name !== 'lost+found');
  if (contents().length > 0)
    throw new InputError(to, 'this folder is not empty, and nothing is ever overwritten');
  const partial = join(to, `${LOG_FILE}.partial`);
  const written = [partial];
  const target = (name: string): string => {
    written.push(join(to, name));
    return join(to, name);
  };
  try {
    for (const name of readdirSync(from).filter((name) => name.endsWith('.json'))) {
      copyFileSync(join(from, name), target(name));
    }
    const accounts = join(from, ACCOUNTS_FILE);
    if (existsSync(accounts)) copyDatabase(new Sqlite(accounts, { readonly: true }), target(ACCOUNTS_FILE));
    copyDatabase(openDatabaseForReading(join(from, LOG_FILE), LOG_MIGRATIONS), partial);
    const events = using(new Sqlite(partial), (log) => {
      if (log.pragma('quick_check', { simple: true }) !== 'ok') throw new Error('the copy is damaged');
      adjust(log);
      return log.prepare('SELECT count(*) FROM events').pluck().get() as number;
    });
    written.forEach(flush);
    renameSync(partial, join(to, LOG_FILE));
    if (process.platform !== 'win32') flush(to);
    return events;
  } catch (error) {
    for (const path of written) rmSync(path, { force: true });
    throw error instanceof InputError
      ? error
      : new InputError(`${from} to ${to}`, describeStorageError(error));
  }
}

function copyDatabase(source: Sqlite.Database, path: string): void {
  using(source, () => source.prepare('VACUUM INTO ?').run(path));
}

function using<Result>(database: Sqlite.Database, work: (database: Sqlite.Database) => Result): Result {
  try {
    return work(database);
  } finally {
    database.close();
  }
}

function flush(path: string): void {
  const descriptor = openSync(path, process.platform === 'win32' ? 'r+' : 'r');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
}
