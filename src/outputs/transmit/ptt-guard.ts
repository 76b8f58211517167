import { spawn, type ChildProcessByStdio } from 'node:child_process';
import { once } from 'node:events';
import type { Readable, Writable } from 'node:stream';
import { packagePath } from '../../common/package-path.js';
import type { RigAddress } from './rigctld.js';

const ARM_TIMEOUT_MS = 10_000;

/** Our end of the guard process. */
export class PttGuard {
  private child?: ChildProcessByStdio<Writable, Readable, null>;

  constructor(private readonly rig: RigAddress) {}

  /** Starting takes a moment, which is better not spent while an echo waits. */
  start(): ChildProcessByStdio<Writable, Readable, null> {
    if (this.child) return this.child;
    const script = packagePath('dist/outputs/transmit/ptt-guard-process.js');
    // Detached, so that whatever kills our process group leaves it standing.
    const child = spawn(process.execPath, [script, this.rig.host, `${this.rig.port}`], {
      stdio: ['pipe', 'pipe', 'ignore'],
      detached: true,
      windowsHide: true,
    });
    const forget = (): void => {
      if (this.child === child) this.child = undefined;
    };
    child.on('error', forget).on('exit', forget).unref();
    child.stdin.on('error', forget);
    return (this.child = child);
  }

  /** Resolves once the guard has promised to unkey within this time. Do not key before that. */
  async arm(limitMs: number): Promise<void> {
    const child = this.start();
    child.stdin.write(`${Math.ceil(limitMs)}\n`);
    try {
      await once(child.stdout, 'data', { signal: AbortSignal.timeout(ARM_TIMEOUT_MS) });
    } catch (error) {
      this.close();
      throw new Error('the process that guards against a stuck key did not start', { cause: error });
    }
  }

  disarm(): void {
    this.child?.stdin.write('0\n');
  }

  /** A guard that is still armed stays behind until it has unkeyed. */
  close(): void {
    this.child?.stdin.end();
    this.child?.stdout.destroy();
    this.child = undefined;
  }
}
