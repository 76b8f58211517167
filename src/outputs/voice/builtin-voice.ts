import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { packagePath } from '../../common/package-path.js';
import type { Audio } from '../../signal/audio.js';
import type { SpeechReply } from './flite-worker.js';
import type { BuiltinVoiceName } from './flite.js';
import type { Voice } from './voice.js';

const TIMEOUT_MS = 60_000;

/** Flite in a worker thread, which starts at the first sentence and again if it dies or hangs. */
export function createBuiltinVoice(name: BuiltinVoiceName = 'slt'): Voice {
  let worker: Worker | undefined;
  let lastTurn: Promise<unknown> = Promise.resolve();
  const closing = new AbortController();

  async function stop(): Promise<void> {
    const stopped = worker?.terminate();
    worker = undefined;
    await stopped;
  }

  async function ask(text: string): Promise<Audio> {
    if (closing.signal.aborted) throw new Error('the voice is closed');
    const running = (worker ??= new Worker(packagePath('dist/outputs/voice/flite-worker.js'), {
      workerData: name,
      execArgv: [],
    }));
    running.ref();
    running.postMessage(text);
    const waiting = new AbortController();
    const giveUp = (): void => waiting.abort();
    const timer = setTimeout(giveUp, TIMEOUT_MS);
    closing.signal.addEventListener('abort', giveUp);
    try {
      const [reply] = (await once(running, 'message', { signal: waiting.signal })) as [SpeechReply];
      if ('problem' in reply) throw new Error(reply.problem);
      return reply.audio;
    } catch (error) {
      await stop();
      throw waiting.signal.aborted ? new Error('the voice stopped before it had finished') : error;
    } finally {
      clearTimeout(timer);
      closing.signal.removeEventListener('abort', giveUp);
      running.unref();
    }
  }

  return {
    speak(text) {
      const turn = lastTurn.then(() => ask(text));
      lastTurn = turn.catch(() => undefined);
      return turn;
    },
    close() {
      closing.abort();
      return stop();
    },
  };
}
