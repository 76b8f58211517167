export type Work<Result> = (signal: AbortSignal) => Promise<Result>;

/** Fails on time, or when `cancel` aborts, even if the work pays no heed to its signal. */
export async function withDeadline<Result>(
  work: Work<Result>,
  timeoutMs: number,
  cancel = new AbortController(),
): Promise<Result> {
  const { signal } = cancel;
  const timer = setTimeout(
    () => cancel.abort(new Error(`no answer within ${timeoutMs / 1000} s`)),
    timeoutMs,
  );
  try {
    return await untilAborted(work(signal), signal);
  } finally {
    clearTimeout(timer);
  }
}

export function untilAborted<Result>(pending: Promise<Result>, signal: AbortSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    const giveUp = (): void => reject(signal.reason as Error);
    if (signal.aborted) giveUp();
    signal.addEventListener('abort', giveUp, { once: true });
    void pending.then(resolve, reject).finally(() => signal.removeEventListener('abort', giveUp));
  });
}
