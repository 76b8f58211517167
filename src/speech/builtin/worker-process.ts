import { fork, type ChildProcess } from 'node:child_process';
import { packagePath } from '../../common/package-path.js';
import type { Job, Reply } from './worker.js';

/**
 * One recognizer, in a process of its own. A thread would not do: stopping one inside ONNX Runtime
 * aborts the whole program, so a hung recognizer could never be replaced.
 */
export class WorkerProcess {
  readonly ready: Promise<unknown>;
  alive = true;
  private readonly child: ChildProcess;
  private settle: ((reply: Reply) => void) | undefined;
  private phrases: readonly string[] = [];

  constructor(modelFolder: string, loadTimeoutMs: number) {
    this.child = fork(packagePath('dist/speech/builtin/worker.js'), [modelFolder], {
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
      // A small young generation frees tensors promptly.
      execArgv: ['--max-semi-space-size=2'],
    });
    this.child.on('message', (reply: Reply) => this.settle?.(reply));
    this.child.on('error', (error) => this.stop(error.message));
    this.child.on('exit', (code, signal) => this.stop(`it stopped (${signal ?? `exit code ${code}`})`));
    // While a job runs, its timer keeps the program alive; an idle worker does not.
    this.child.unref();
    this.child.channel?.unref();
    this.ready = this.nextReply(loadTimeoutMs);
  }

  async run(job: Job, timeoutMs: number): Promise<unknown> {
    await this.ready;
    this.child.send(this.withoutKnownPhrases(job));
    return this.nextReply(timeoutMs);
  }

  stop(reason: string): void {
    this.alive = false;
    this.child.kill('SIGKILL');
    this.settle?.({ error: reason });
  }

  private withoutKnownPhrases(job: Job): Job {
    if (job.kind !== 'recognize' || !job.standing) return job;
    const [known, phrases] = [this.phrases, job.standing.phrases];
    this.phrases = phrases;
    const same =
      known === phrases || (known.length === phrases.length && known.every((p, i) => p === phrases[i]));
    return same ? { ...job, standing: undefined } : job;
  }

  private nextReply(timeoutMs: number): Promise<unknown> {
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => this.stop(`no answer in ${Math.round(timeoutMs / 1000)} s`), timeoutMs);
      this.settle = (reply) => {
        clearTimeout(timer);
        this.settle = undefined;
        if ('error' in reply) reject(new Error(reply.error));
        else resolve(reply.result);
      };
    });
  }
}
