import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { SPEECH_RATE } from '../../src/signal/audio.js';
import type { Engine } from '../../src/speech/engines/engine.js';
import { requireOptional } from '../../src/speech/engines/optional-package.js';
import { Turns } from '../../src/speech/engines/turns.js';
import { withEngine } from '../../src/speech/engines/with-engine.js';
import { hearingThatSays } from '../support/engines/harness.js';

const soundOf = (seconds: number) => ({
  samples: new Float32Array(seconds * SPEECH_RATE).fill(0.1),
  sampleRate: SPEECH_RATE,
});
const ANSWER = { text: 'engine', confidence: 1, alternatives: [] };
const answerAfter = (ms: number) => () =>
  new Promise<typeof ANSWER>((resolve) => setTimeout(resolve, ms, ANSWER));

function open() {
  const recognize = vi.fn<Engine['recognize']>();
  const problems: (string | null)[] = [];
  const engine = { name: 'the engine', recognize, close: async () => {} };
  const hearing = withEngine(
    hearingThatSays('fallback'),
    () => engine,
    8,
    (problem) => problems.push(problem),
  );
  const hear = async (seconds = 1) => (await hearing.recognize(soundOf(seconds))).text;
  return { recognize, problems, hearing, hear };
}

describe('an engine with a fallback behind it', () => {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());

  it('hands over every waiting transmission at the first timeout, with one alarm', async () => {
    const { recognize, problems, hear } = open();
    recognize.mockImplementation(answerAfter(60_000));
    const first = hear();
    await vi.advanceTimersByTimeAsync(7000);
    const second = hear();
    await vi.advanceTimersByTimeAsync(1000);
    expect([await first, await second, await hear()]).toEqual(['fallback', 'fallback', 'fallback']);
    expect(problems).toEqual(['The local recognizer has taken over from the engine: no answer within 8 s']);
    expect(recognize.mock.calls.map(([, , signal]) => signal.aborted)).toEqual([true, true]);
  });

  it('allows a long transmission longer', async () => {
    const { recognize, hear } = open();
    recognize.mockImplementation(answerAfter(15_000));
    const heard = hear(45);
    await vi.advanceTimersByTimeAsync(15_000);
    expect(await heard).toBe('engine');
  });

  it('stays away while the engine is still slow, and returns to it with no new traffic once it is not', async () => {
    const { recognize, problems, hear } = open();
    recognize.mockRejectedValueOnce(new Error('down')).mockImplementation(answerAfter(9000));
    await hear();
    await vi.advanceTimersByTimeAsync(120_000);
    expect(problems).toHaveLength(1);
    recognize.mockResolvedValue(ANSWER);
    await vi.advanceTimersByTimeAsync(25_000);
    expect(problems).toEqual([expect.stringContaining('down'), null]);
    expect(await hear()).toBe('engine');
  });

  it('is slower to return to an engine that failed again soon after recovering', async () => {
    const { recognize, problems, hear } = open();
    recognize.mockResolvedValue(ANSWER);
    for (let failure = 0; failure < 2; failure++) {
      recognize.mockRejectedValueOnce(new Error('busy'));
      await hear();
      await vi.advanceTimersByTimeAsync(5000);
    }
    expect(problems.map((problem) => problem === null)).toEqual([false, true, false]);
    await vi.advanceTimersByTimeAsync(10_000);
    expect(problems.at(-1)).toBeNull();
  });

  it('asks the fallback, with no alarm, when the engine hears no words', async () => {
    const { recognize, problems, hear } = open();
    recognize.mockResolvedValue(null);
    expect(await hear()).toBe('fallback');
    expect(problems).toEqual([]);
  });

  it('stops retrying when it is closed', async () => {
    const { recognize, hearing, hear } = open();
    recognize.mockRejectedValue(new Error('down'));
    await hear();
    await hearing.close();
    expect(vi.getTimerCount()).toBe(0);
  });
});

describe('turns at an engine', () => {
  it('go to urgent work first and skip work that was given up', async () => {
    const turns = new Turns(1);
    const order: string[] = [];
    const givenUp = new AbortController();
    const take = (name: string, signal = new AbortController().signal) =>
      turns.take(name === 'urgent', signal, async () => void order.push(name));
    const all = [take('first'), take('given up', givenUp.signal), take('routine'), take('urgent')];
    givenUp.abort();
    await Promise.allSettled(all);
    await take('later');
    expect(order).toEqual(['first', 'urgent', 'routine', 'later']);
  });
});

describe('a missing optional package', () => {
  it('is reported with the command that installs it', () => {
    expect(() => requireOptional('absent-engine')).toThrow('run "npm install absent-engine"');
  });
});
