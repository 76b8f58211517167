import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import type { Recognizer } from '../../../src/speech/recognizer.js';
import { openRemoteEngine } from '../../../src/speech/remote/remote-engine.js';
import { runWorker } from '../../../src/speech/remote/worker.js';
import { READBACK } from '../cli.js';
import { scratchFolder } from '../scratch.js';
import { eventually, overDeafFallback, speechOf, type SpeechInput } from './harness.js';

export type NatsInput = NonNullable<SpeechInput['nats']>;

/** Starts a program and waits until its standard error matches. */
async function startUntil(ready: RegExp, command: string, args: string[]) {
  // Debian puts nats-server in /usr/sbin, which is not on an ordinary user's PATH.
  const env = { ...process.env, PATH: `${process.env.PATH}:/usr/sbin` };
  const child: ChildProcess = spawn(command, args, { env, stdio: ['ignore', 'ignore', 'pipe'] });
  const exited = once(child, 'close');
  const program = {
    log: '',
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    stop: async (signal: NodeJS.Signals = 'SIGKILL') => (
      child.kill(signal),
      (await exited)[0] as number | null
    ),
  };
  child.stderr!.on('data', (text) => (program.log += text));
  onTestFinished(async () => void (await program.stop()));
  await eventually(() => expect(program.log).toMatch(ready));
  return program;
}

export async function startNats({ settings = '', port = -1, jetStream = true } = {}) {
  const folder = scratchFolder({ 'nats.conf': `host: 127.0.0.1\nport: ${port}\n${settings}` });
  const flags = ['-c', join(folder, 'nats.conf'), ...(jetStream ? ['-js', '-sd', folder] : [])];
  const server = await startUntil(/Server is ready/, 'nats-server', flags);
  const chosen = Number(/client connections on \S+:(\d+)/.exec(server.log)![1]);
  return Object.assign(server, { port: chosen, url: `nats://127.0.0.1:${chosen}` });
}

/** The real `readback worker`. */
export function startWorkerCommand(speech: SpeechInput, flags: string[] = []) {
  const config = join(scratchFolder({ 'worker.yaml': JSON.stringify({ speech }) }), 'worker.yaml');
  const args = [READBACK, 'worker', '--config', config, '--workers', '1', ...flags];
  return startUntil(/taking jobs/, process.execPath, args);
}

/** A worker in this process, around a recognizer that the test controls. */
export async function startWorker(nats: NatsInput, recognize: Recognizer['recognize'], slots = 1) {
  const lines: string[] = [];
  const stopping = new AbortController();
  const options = { slots, log: (line: string) => lines.push(line), stop: stopping.signal };
  const running = runWorker(speechOf({ nats }).nats!, { recognize, close: async () => {} }, options);
  const stop = () => (stopping.abort(), running);
  onTestFinished(() => stop().catch(() => {}));
  await Promise.race([running, eventually(() => expect(lines.join()).toContain('taking jobs'))]);
  return { lines, stop };
}

export function remoteHearing(nats: NatsInput, timeoutSeconds?: number) {
  return overDeafFallback((onLost) => openRemoteEngine(speechOf({ nats }).nats!, onLost), timeoutSeconds);
}

export const said = (text: string) => ({ text, confidence: 0.9, alternatives: [] });
