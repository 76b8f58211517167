import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../common/input-error.js';
import { findRecordings } from '../radio/recordings/recording.js';
import { isScriptName } from './script/script.js';

export interface BatchOptions {
  /**
   * Told of each file that is empty, truncated or unreadable, after which the batch goes on. Without it, the
   * first such error is thrown when the rest of the batch is done.
   */
  onBadInput?: (error: InputError) => void;
  /** Told the file being read, and the share of the whole batch that is done, from 0 to 1. */
  onProgress?: (share: number, file: string) => void;
}

/** The files of one run. A bad one does not stop the others. */
export class Batch {
  readonly files: string[];
  private firstFault?: InputError;
  private readonly bytesRead = new Map<string, number>();
  private readonly totalBytes: number;
  private doneBytes = 0;

  constructor(
    paths: readonly string[],
    private readonly options: BatchOptions,
  ) {
    this.files = paths.flatMap((path) => {
      try {
        return filesAt(path);
      } catch (error) {
        this.report(error);
        return [];
      }
    });
    this.totalBytes = this.files.reduce((total, file) => total + sizeOf(file), 0);
  }

  /** Notes a bad input. Any other error is thrown on. */
  readonly report = (error: unknown): undefined => {
    if (!(error instanceof InputError)) throw error;
    if (this.options.onBadInput) this.options.onBadInput(error);
    else this.firstFault ??= error;
  };

  /** Returns the function to tell what share of this file has been read. */
  progressOf(file: string): (share: number) => void {
    const size = sizeOf(file);
    return (share) => {
      this.doneBytes += share * size - (this.bytesRead.get(file) ?? 0);
      this.bytesRead.set(file, share * size);
      this.options.onProgress?.(Math.min(1, this.doneBytes / (this.totalBytes || 1)), file);
    };
  }

  finish(): void {
    if (this.firstFault) throw this.firstFault;
  }
}

function filesAt(path: string): string[] {
  const recordings = findRecordings(path);
  if (recordings.length > 0) return recordings;
  // Text beside recordings is notes or credits; only in a folder with no audio is it taken for scripts.
  const scripts = readdirSync(path).filter((name) => isScriptName(name) && !name.startsWith('.'));
  if (scripts.length === 0) throw new InputError(path, 'the folder holds no recordings or scripts');
  return scripts.sort((a, b) => a.localeCompare(b, 'en', { numeric: true })).map((name) => join(path, name));
}

function sizeOf(file: string): number {
  try {
    return statSync(file).size;
  } catch {
    return 0;
  }
}
