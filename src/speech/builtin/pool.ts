import { availableParallelism } from 'node:os';
import { describeError } from '../../common/input-error.js';
import { packagePath } from '../../common/package-path.js';
import { SPEECH_RATE, type Audio } from '../../signal/audio.js';
import { resample } from '../../signal/resample.js';
import type { Hearing, Recognition, RecognizeOptions, Spotting } from '../recognizer.js';
import { WorkerProcess } from './worker-process.js';
import type { Job } from './worker.js';

export interface BuiltinOptions {
  /** The most recognizer processes to run; by default one for each core, up to four. */
  workers?: number;
  /** Told when a recognizer fails, and with null when one has answered again. */
  onHealth?: (problem: string | null) => void;
  modelFolder?: string;
}

export interface BuiltinHearing extends Hearing {
  /** Starts every worker now, so that no transmission waits for a model to load. */
  warmUp(): Promise<void>;
}

interface Task {
  job: Job;
  failures: number;
  resolve: (result: unknown) => void;
  reject: (error: Error) => void;
}

const MAX_TRIES = 3;
const LOAD_TIMEOUT_MS = 15_000;
const BASE_TIMEOUT_MS = 6000;
const TIMEOUT_MS_PER_AUDIO_SECOND = 100;

/** The built-in recognizer and spotter. Workers start when they are needed, and failed ones are replaced. */
export function createBuiltinHearing(options: BuiltinOptions = {}): BuiltinHearing {
  return new Pool(options);
}

class Pool implements BuiltinHearing {
  /** In the order in which they are served. */
  private readonly queues = { spot: [] as Task[], urgent: [] as Task[], routine: [] as Task[] };
  private readonly busy = new Set<WorkerProcess>();
  private idle: WorkerProcess[] = [];
  private readonly size: number;
  private failing = false;
  private closed = false;

  constructor(private readonly options: BuiltinOptions) {
    this.size = options.workers ?? Math.min(4, availableParallelism());
  }

  spot(audio: Audio): Promise<Spotting> {
    return this.enqueue(this.queues.spot, { kind: 'spot', samples: samplesOf(audio) }) as Promise<Spotting>;
  }

  recognize(audio: Audio, { hints, urgent }: RecognizeOptions = {}): Promise<Recognition> {
    const { phrases = [], rosterUnits, activeUnits = [] } = hints ?? {};
    const standing = { phrases, rosterUnits };
    const job: Job = { kind: 'recognize', samples: samplesOf(audio), standing, activeUnits };
    return this.enqueue(urgent ? this.queues.urgent : this.queues.routine, job) as Promise<Recognition>;
  }

  async warmUp(): Promise<void> {
    const silence = { samples: new Float32Array(0), sampleRate: SPEECH_RATE };
    await Promise.all(Array.from({ length: this.size }, () => this.spot(silence)));
  }

  close(): Promise<void> {
    this.closed = true;
    for (const worker of [...this.idle, ...this.busy]) worker.stop('it was closed');
    this.dispatch();
    return Promise.resolve();
  }

  private enqueue(queue: Task[], job: Job): Promise<unknown> {
    return new Promise((resolve, reject) => {
      queue.push({ job, failures: 0, resolve, reject });
      this.dispatch();
    });
  }

  private dispatch(): void {
    for (const queue of Object.values(this.queues)) {
      if (this.closed) for (const task of queue.splice(0)) task.reject(new Error('the recognizer is closed'));
      while (queue.length > 0 && this.busy.size < this.size) void this.serve(queue.shift()!, queue);
    }
  }

  private async serve(task: Task, queue: Task[]): Promise<void> {
    if (this.idle.some(({ alive }) => !alive)) this.report('the recognizer failed: it stopped between jobs');
    this.idle = this.idle.filter(({ alive }) => alive);
    const worker =
      this.idle.pop() ??
      new WorkerProcess(
        this.options.modelFolder ?? packagePath('models'),
        LOAD_TIMEOUT_MS * patienceFor(task),
      );
    this.busy.add(worker);
    try {
      task.resolve(await worker.run(task.job, timeoutOf(task.job) * patienceFor(task)));
      this.idle.push(worker);
      this.report(null);
    } catch (error) {
      const problem = `the recognizer failed: ${describeError(error)}`;
      worker.stop(problem);
      this.report(problem);
      if (++task.failures < MAX_TRIES) queue.unshift(task);
      else task.reject(new Error(problem));
    }
    this.busy.delete(worker);
    this.dispatch();
  }

  private report(problem: string | null): void {
    if (this.closed || (problem === null && !this.failing)) return;
    this.failing = problem !== null;
    this.options.onHealth?.(problem);
  }
}

/** Each try waits longer, so that a slow machine is not taken for a hung one for ever. */
function patienceFor({ failures }: Task): number {
  return 3 ** failures;
}

function timeoutOf({ samples }: Job): number {
  return BASE_TIMEOUT_MS + (TIMEOUT_MS_PER_AUDIO_SECOND * samples.length) / SPEECH_RATE;
}

function samplesOf(audio: Audio): Float32Array {
  return resample(audio, SPEECH_RATE).samples;
}
