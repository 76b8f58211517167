import { execFileSync } from 'node:child_process';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { createBuiltinHearing, type BuiltinOptions } from '../../src/speech/builtin/pool.js';
import { scratchFolder } from '../support/scratch.js';
import { say } from '../support/speech.js';

function pool(options: BuiltinOptions = {}) {
  const health: (string | null)[] = [];
  const hearing = createBuiltinHearing({
    workers: 1,
    onHealth: (problem) => health.push(problem),
    ...options,
  });
  onTestFinished(() => hearing.close());
  return { hearing, health };
}

const WORKERS = ['-P', String(process.pid), '-f', 'readback-recognizer'];

function signalWorkers(signal: string) {
  execFileSync('pkill', [`-${signal}`, ...WORKERS]);
}

describe('the pool of recognizers', () => {
  it('serves spotting first, then urgent work, then routine work', async () => {
    const { hearing } = pool();
    const audio = await say('engine four on scene');
    const order: string[] = [];
    await Promise.all([
      hearing.recognize(audio).then(() => order.push('under way')),
      hearing.recognize(audio).then(() => order.push('routine')),
      hearing.recognize(audio, { urgent: true }).then(() => order.push('urgent')),
      hearing.spot(audio).then(() => order.push('spot')),
    ]);
    expect(order).toEqual(['under way', 'spot', 'urgent', 'routine']);
  });

  it.each([
    ['dies', 'KILL', /it stopped|EPIPE|closed/],
    ['hangs', 'STOP', /no answer in 6 s/],
  ])('reports a worker that %s, and finishes its job on another', async (_, signal, problem) => {
    const { hearing, health } = pool();
    const audio = await say('mayday mayday mayday');
    await hearing.warmUp();
    signalWorkers(signal);
    expect((await hearing.recognize(audio)).text).toBe('mayday mayday mayday');
    expect(health).toEqual([expect.stringMatching(problem), null]);
  });

  it('reports a worker that died with nothing to do', async () => {
    const { hearing, health } = pool();
    await hearing.warmUp();
    const pid = Number(execFileSync('pgrep', WORKERS));
    process.kill(pid, 'SIGKILL');
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow(), 30_000);
    await hearing.warmUp();
    expect(health).toEqual([expect.stringMatching(/stopped between jobs/), null]);
  });

  it('gives up with the cause when the model cannot be loaded', async () => {
    const { hearing, health } = pool({ modelFolder: scratchFolder() });
    await expect(hearing.warmUp()).rejects.toThrow(/cannot load the speech model in .*: no such file/);
    expect(health.at(-1)).toMatch(/cannot load/);
  });

  it('refuses waiting work when it is closed', async () => {
    const { hearing, health } = pool();
    const audio = await say('engine four on scene');
    const waiting = Promise.allSettled([hearing.recognize(audio), hearing.recognize(audio)]);
    await hearing.close();
    expect((await waiting).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
    expect(health).toEqual([]);
  });
});
