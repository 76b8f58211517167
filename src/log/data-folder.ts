import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describeError, InputError } from '../common/input-error.js';
import { describeStorageError } from './database.js';

export const LOG_FILE = 'log.db';
export const ACCOUNTS_FILE = 'accounts.db';
export const LOCK_FILE = 'service.lock';

/** Radio traffic names people and addresses, so a new folder is for its owner alone. */
export function makeDataFolder(folder: string): void {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    accessSync(folder, constants.W_OK);
  } catch (error) {
    throw new InputError(folder, describeError(error));
  }
}

export function existingLogIn(folder: string): string {
  const path = join(folder, LOG_FILE);
  if (!existsSync(path)) throw new InputError(folder, `there is no log in this folder (${LOG_FILE})`);
  return path;
}

/**
 * Keeps every other service out of the folder until the returned function is called. The lock is the
 * operating system's, taken through SQLite, so it goes with the process however that ends.
 */
export function lockDataFolder(folder: string): () => void {
  makeDataFolder(folder);
  let lock: Sqlite.Database | undefined;
  try {
    // The wait covers a service that was killed an instant ago.
    lock = new Sqlite(join(folder, LOCK_FILE), { timeout: 1000 });
    lock.pragma('journal_mode = MEMORY');
    lock.exec('BEGIN EXCLUSIVE');
    return () => void lock?.close();
  } catch (error) {
    lock?.close();
    const taken = error instanceof Sqlite.SqliteError && error.code === 'SQLITE_BUSY';
    const cause = taken ? 'another Readback service is using this data folder' : describeStorageError(error);
    throw new InputError(folder, cause);
  }
}
