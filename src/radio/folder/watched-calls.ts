import { stat } from 'node:fs/promises';
import { bestOf, isSidecar, isTrunkRecorderName, stemOf } from '../recordings/recording.js';

/** Recorders write straight to the final name, so a file is read only once it has stopped growing. */
const SETTLE_MS = 1000;
/** After this long with no change, what is there is all there will be. */
const GIVE_UP_MS = 8000;
/** A finished call is still watched for a while: its writer may only have stalled. */
const FORGET_MS = 120_000;

export interface DueCall {
  paths: string[];
  isLastChance: boolean;
  /** Unless this is called, the call is offered again when it changes or its time runs out. */
  finish: () => void;
}

interface Watched {
  paths: Set<string>;
  sizes: Map<string, string>;
  changedMs: number;
  isTried: boolean;
  /** The file that was read, as it was then. */
  finished?: { path: string; size?: string };
}

/** Tells when the files of a call are ready to be read. */
export class WatchedCalls {
  private readonly calls = new Map<string, Watched>();

  add(path: string): void {
    const key = isTrunkRecorderName(path) ? stemOf(path) : path;
    const call = this.calls.get(key) ?? {
      paths: new Set(),
      sizes: new Map(),
      changedMs: performance.now(),
      isTried: false,
    };
    this.calls.set(key, call);
    call.paths.add(path);
  }

  async due(): Promise<DueCall[]> {
    const due: DueCall[] = [];
    for (const [key, call] of this.calls) {
      await measure(call);
      const paths = [...call.sizes.keys()];
      const best = bestOf(paths);
      const stillMs = performance.now() - call.changedMs;
      if (stillMs > FORGET_MS && (!best || isDone(call, best))) this.calls.delete(key);
      const isLastChance = stillMs > GIVE_UP_MS;
      if (!best || isDone(call, best) || stillMs < SETTLE_MS || (call.isTried && !isLastChance)) continue;
      call.isTried = true;
      const finished = { path: best, size: call.sizes.get(best) };
      due.push({ paths, isLastChance, finish: () => (call.finished = finished) });
    }
    return due.sort((a, b) => a.paths[0]!.localeCompare(b.paths[0]!, 'en', { numeric: true }));
  }
}

/** Another form of the same call changes nothing. More of the same file does, and so does audio that came late. */
function isDone({ finished, sizes }: Watched, best: string): boolean {
  if (!finished || (isSidecar(finished.path) && !isSidecar(best))) return false;
  return !sizes.has(finished.path) || sizes.get(finished.path) === finished.size;
}

async function measure(call: Watched): Promise<void> {
  for (const path of call.paths) {
    const size = await stat(path).then(
      (file) => `${file.size} ${file.mtimeMs}`,
      () => undefined,
    );
    if (size === call.sizes.get(path)) continue;
    if (size === undefined) call.sizes.delete(path);
    else call.sizes.set(path, size);
    call.changedMs = performance.now();
    call.isTried = false;
  }
}
