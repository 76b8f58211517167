import { describeError } from '../../common/input-error.js';
import { sendRequest } from './request.js';

const FAILURES_BEFORE_ALARM = 3;

/** Calls an outside monitor for as long as `canHear` holds. The monitor raises the alarm when the calls stop. */
export function startHeartbeat(
  { url, everySeconds }: { url: string; everySeconds: number },
  canHear: () => boolean,
  report: (problem: string | null) => void,
  stop: AbortSignal,
): void {
  let dueAt = 0;
  let failures = 0;
  const timer = setInterval(() => {
    if (performance.now() < dueAt || !canHear()) return;
    dueAt = performance.now() + everySeconds * 1000;
    sendRequest(url, {}, stop).then(
      () => {
        failures = 0;
        report(null);
      },
      (error: unknown) => {
        if (++failures >= FAILURES_BEFORE_ALARM)
          report(`the monitor cannot be reached (${describeError(error)})`);
      },
    );
  }, 250);
  stop.addEventListener('abort', () => clearInterval(timer));
}
