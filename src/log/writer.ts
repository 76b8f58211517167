import { describeStorageError, type Database } from './database.js';

type Write = () => void;
interface Transaction {
  writes: Write[];
  whenStored: (() => void)[];
}

/**
 * Every change to the log goes through here, in order. When the disk refuses one, it and all later ones
 * wait in memory for `retry`, and callers carry on: an alarm must not depend on the disk.
 */
export class Writer {
  readonly #commit: (writes: Write[]) => void;
  readonly #unstored: Transaction[] = [];
  #gathering: Transaction | undefined;
  #problem: string | null = null;

  constructor(database: Database) {
    this.#commit = database.transaction((writes: Write[]) => writes.forEach((write) => write()));
  }

  /** Why changes are waiting in memory. Null means that everything written so far is on the disk. */
  get problem(): string | null {
    return this.#problem;
  }

  write(write: Write, whenStored?: () => void): void {
    this.together(() => {
      this.#gathering?.writes.push(write);
      if (whenStored) this.#gathering?.whenStored.push(whenStored);
    });
  }

  /** Whatever `work` writes is stored as a whole or not at all. */
  together<Result>(work: () => Result): Result {
    if (this.#gathering) return work();
    const transaction: Transaction = { writes: [], whenStored: [] };
    this.#gathering = transaction;
    try {
      return work();
    } finally {
      this.#gathering = undefined;
      if (transaction.writes.length > 0) this.#unstored.push(transaction);
      if (this.#problem === null) this.retry();
    }
  }

  retry(): void {
    let stored = 0;
    try {
      for (const { writes, whenStored } of this.#unstored) {
        this.#commit(writes);
        stored++;
        for (const notify of whenStored) notify();
      }
      this.#problem = null;
    } catch (error) {
      this.#problem = describeStorageError(error);
    }
    this.#unstored.splice(0, stored);
  }
}
