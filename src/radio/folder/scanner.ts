import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isRecordingName } from '../recordings/recording.js';

/** Some file systems keep times to two seconds, so a folder that has just changed may change again unseen. */
const COARSE_TIME_MS = 3000;
const IDLE_FOLDER_MS = 2 * 86_400_000;
const IDLE_SCAN_EVERY = 16;

interface Folder {
  modifiedMs: number;
  /** When we noticed that, on our own clock. */
  noticedMs: number;
  listedMs: number;
  files: Set<string>;
  folders: Map<string, Folder>;
}

function unseenFolder(): Folder {
  return { modifiedMs: NaN, noticedMs: 0, listedMs: 0, files: new Set(), folders: new Map() };
}

/**
 * Finds new recordings below a folder. It polls, as change notices do not cross network shares and run out on
 * an archive; only folders that have changed are listed.
 */
export class FolderScanner {
  private readonly tree = unseenFolder();
  private scans = 0;

  constructor(private readonly root: string) {}

  /** The files that have appeared since the last scan, in folders changed since `sinceMs`. */
  async scan(sinceMs: number): Promise<string[]> {
    const found: string[] = [];
    await this.visit(this.root, this.tree, sinceMs, found);
    this.scans++;
    return found;
  }

  private async visit(path: string, folder: Folder, sinceMs: number, found: string[]): Promise<void> {
    const { mtimeMs } = await stat(path);
    if (mtimeMs !== folder.modifiedMs) folder.noticedMs = performance.now();
    if (folder.listedMs < folder.noticedMs + COARSE_TIME_MS)
      await list(path, folder, mtimeMs < sinceMs ? [] : found);
    folder.modifiedMs = mtimeMs;
    for (const [name, child] of folder.folders) {
      const isIdle = child.folders.size === 0 && Date.now() - child.modifiedMs > IDLE_FOLDER_MS;
      if (isIdle && this.scans % IDLE_SCAN_EVERY !== 0) continue;
      await this.visit(join(path, name), child, sinceMs, found).catch((error: NodeJS.ErrnoException) => {
        // Old days are deleted under us, and `lost+found` is nobody's business.
        if (error.code !== 'ENOENT' && error.code !== 'EACCES') throw error;
      });
    }
  }
}

async function list(path: string, folder: Folder, found: string[]): Promise<void> {
  const { files, folders } = folder;
  const entries = await readdir(path, { withFileTypes: true });
  folder.listedMs = performance.now();
  folder.files = new Set();
  folder.folders = new Map();
  for (const entry of entries) {
    const { name } = entry;
    if (entry.isDirectory()) {
      if (!name.startsWith('.')) folder.folders.set(name, folders.get(name) ?? unseenFolder());
    } else if (isRecordingName(name)) {
      folder.files.add(name);
      if (!files.has(name)) found.push(join(path, name));
    }
  }
}
