import { statfs } from 'node:fs/promises';
import { describeStorageError } from '../../log/database.js';
import type { Log } from '../../log/log.js';
import type { Shelf } from '../../log/shelf.js';
import type { ServiceConfig } from '../settings.js';
import type { Health } from './health.js';
import type { Intake } from './intake.js';
import type { LoggedDesk } from './logged-desk.js';

const DAY_MS = 86_400_000;
const BACKLOG_ALARM_MS = 8000;
const BACKLOG_OVER_MS = 2000;
const LOW_SPACE_BYTES = 200 * 1024 * 1024;

export interface UpkeepParts {
  log: Log;
  desk: LoggedDesk;
  intake: Intake;
  health: Health;
  retention: ServiceConfig['retention'];
}

/** Watches the disk and the backlog, removes what has expired, and notices a crash afterwards. */
export class Upkeep {
  readonly #runs: Shelf<'running' | 'stopped'>;
  /** Each chore says how long it is until its next turn. */
  readonly #chores = [
    () => this.#watchBacklog(),
    () => this.#watchDisk(),
    () => this.#watchSpace(),
    () => this.#expire(),
    () => this.#remind(),
  ].map((run) => ({ run, dueAt: 0 }));

  constructor(private readonly parts: UpkeepParts) {
    this.#runs = parts.log.shelf('run');
  }

  start(): void {
    if (this.#runs.get('state') === 'running') {
      const what = 'Readback stopped without warning and has restarted; it heard nothing while it was down';
      this.parts.health.notice('service', what);
    }
    this.#runs.set('state', 'running');
  }

  poll(): void {
    for (const chore of this.#chores) {
      if (performance.now() >= chore.dueAt) chore.dueAt = chore.run() + performance.now();
    }
  }

  stop(): void {
    const { log, desk } = this.parts;
    log.writer.together(() => {
      desk.saveSnapshot();
      this.#runs.set('state', 'stopped');
    });
    log.writer.retry();
  }

  #remind(): number {
    this.parts.health.remind();
    return 5 * 60_000;
  }

  #watchBacklog(): number {
    const { intake, health } = this.parts;
    const waitMs = intake.queue.longestWaitMs;
    const problem =
      'recognition has fallen behind; emergencies are still spotted first, and the log will catch up';
    if (waitMs > BACKLOG_ALARM_MS) health.report('backlog', problem);
    if (waitMs < BACKLOG_OVER_MS) health.report('backlog', null);
    return 250;
  }

  #watchDisk(): number {
    const { log, health } = this.parts;
    if (log.writer.problem !== null) log.writer.retry();
    const { problem } = log.writer;
    health.report(
      'disk',
      problem && `nothing can be stored (${problem}); alarms still go out, and the log waits in memory`,
    );
    return 1000;
  }

  #watchSpace(): number {
    const { log, health } = this.parts;
    if (log.path === null) return Infinity;
    statfs(log.path).then(
      ({ bavail, bsize }) => {
        const problem = `less than ${LOW_SPACE_BYTES / 1024 / 1024} MiB is left for the log`;
        health.report('disk space', bavail * bsize < LOW_SPACE_BYTES ? problem : null);
      },
      (error: unknown) =>
        health.report('disk space', `the log cannot be found (${describeStorageError(error)})`),
    );
    return 5000;
  }

  #expire(): number {
    const { log, desk, intake, health, retention } = this.parts;
    const { logDays = Infinity, audioDays = Infinity } = retention;
    if (Math.min(logDays, audioDays) === Infinity) return Infinity;
    // A clock that is set years ahead by mistake must not empty the log.
    const nowMs = Math.min(Date.now(), performance.timeOrigin + performance.now());
    const before = (days: number): number => Math.max(0, nowMs - days * DAY_MS);
    try {
      const more = log.removeExpired({
        logBeforeMs: before(logDays),
        audioBeforeMs: before(Math.min(logDays, audioDays)),
        transmissionsInUse: [
          ...desk.pipeline.view.alarms.flatMap((alarm) => alarm.transmissions),
          ...intake.shelf.entries().map(([id]) => id),
        ],
      });
      health.report('retention', null);
      return more ? 0 : 60_000;
    } catch (error) {
      health.report('retention', `old records cannot be removed (${describeStorageError(error)})`);
      return 10_000;
    }
  }
}
