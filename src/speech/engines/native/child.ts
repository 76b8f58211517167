import { fork, type ChildProcess, type Serializable } from 'node:child_process';
import { packagePath } from '../../../common/package-path.js';
import type { Reply } from './host.js';

const KEPT_LOG_LENGTH = 4000;

/** One run of a script that calls `hostEngine`. It takes one message at a time. */
export class Child {
  /** Resolves, with the reason, once the process is gone and all that it printed has been read. */
  readonly ended: Promise<string>;
  private readonly process: ChildProcess;
  private onReply?: (reply: Reply<unknown> | null) => void;
  private log = '';

  constructor(script: string) {
    this.process = fork(packagePath(script), {
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    });
    this.process.stderr?.setEncoding('utf8').on('data', (text: string) => {
      this.log = (this.log + text).slice(-KEPT_LOG_LENGTH);
    });
    this.process.on('message', (reply) => this.onReply?.(reply as Reply<unknown>));
    this.ended = new Promise((resolve) => {
      this.process.on('error', (error) => resolve(error.message));
      this.process.on('close', (code, signal) => resolve(signal ?? `exit code ${code}`));
    });
    void this.ended.then(() => this.onReply?.(null));
  }

  /** A fault ends the process, as the library's state is unknown after one. */
  async ask<Answer>(message: Serializable): Promise<Answer> {
    const reply = await new Promise<Reply<unknown> | null>((resolve) => {
      this.onReply = resolve;
      this.process.send(message, (error) => error && resolve(null));
    });
    if (reply && 'answer' in reply) return reply.answer as Answer;
    const reason = await this.stop();
    throw new Error([reply?.fault ?? `its process stopped (${reason})`, ...this.libraryError()].join(': '));
  }

  stop(): Promise<string> {
    this.process.kill('SIGKILL');
    return this.ended;
  }

  /** A C library often returns only null, and prints the cause. */
  private libraryError(): string[] {
    return [...this.log.matchAll(/^ERROR (?:\(\S+\) )?(.+)$/gm)].slice(-1).map((match) => match[1]!);
  }
}
