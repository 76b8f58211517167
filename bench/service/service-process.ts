import { execFileSync, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/common/package-path.js';
import { Client } from './client.js';
import { until } from './until.js';

export interface LaunchOptions {
  args?: string[];
  env?: Record<string, string>;
  config?: Record<string, unknown>;
}

/** `readback serve` as a process of its own, on a free loopback port that it keeps across restarts. */
export class ServiceProcess extends Client {
  readonly data: string;
  stderr = '';
  #child: ChildProcess | undefined;

  constructor(
    private readonly folder: string,
    private readonly options: LaunchOptions = {},
  ) {
    super('', options.env?.READBACK_TOKEN);
    this.data = join(folder, 'data');
  }

  get pid(): number {
    return this.#child!.pid!;
  }

  /** Resolves once it listens. */
  async launch(): Promise<void> {
    const { args = [], env, config } = this.options;
    const configFile = join(this.folder, 'readback.json');
    if (config) writeFileSync(configFile, JSON.stringify(config));
    const flags = ['--port', this.url ? new URL(this.url).port : '0', '--data', this.data, ...args];
    if (config) flags.push('--config', configFile);
    const child = spawn(process.execPath, [packagePath('dist/cli/main.js'), 'serve', ...flags], {
      env: { ...process.env, READBACK_TOKEN: '', READBACK_UPLOAD_KEY: '', ...env },
    });
    this.#child = child;
    let stdout = '';
    child.stdout.on('data', (text) => (stdout += text));
    child.stderr.on('data', (text) => (this.stderr += text));
    this.url = await until('the service to listen', () => {
      if (child.exitCode !== null) throw new Error(`the service stopped: ${this.stderr}`);
      return /listening on (\S+)\n/.exec(stdout)?.[1];
    });
  }

  /** Resolves once it can hear. */
  async start(): Promise<void> {
    await this.launch();
    await until('the service to hear', async () => (await this.fetch('/healthz')).ok);
  }

  /** Returns the exit code, or null for a death by signal. */
  async kill(signal: NodeJS.Signals = 'SIGKILL'): Promise<number | null> {
    const child = this.#child;
    if (child?.exitCode === null && child.signalCode === null) {
      const exited = once(child, 'exit');
      child.kill(signal);
      await exited;
    }
    return child?.exitCode ?? null;
  }

  async restart(): Promise<void> {
    await this.kill();
    await this.start();
  }

  /** The processes that this service has started, which are its recognizers. */
  workers(): { pid: number; mebibytes: number }[] {
    return processes().filter(({ parent }) => parent === this.pid);
  }

  /** Resident memory of the service itself. */
  mebibytes(): number {
    return processes().find(({ pid }) => pid === this.pid)?.mebibytes ?? 0;
  }
}

function processes(): { pid: number; parent: number; mebibytes: number }[] {
  const lines = execFileSync('ps', ['-A', '-o', 'pid=,ppid=,rss='], { encoding: 'utf8' }).trim().split('\n');
  return lines.map((line) => {
    const [pid = 0, parent = 0, kibibytes = 0] = line.trim().split(/\s+/).map(Number);
    return { pid, parent, mebibytes: kibibytes / 1024 };
  });
}
