const TIMEOUT_MS = 5000;

/** Rejects unless the answer is a success. The reason never holds the address, which may be a secret. */
export async function sendRequest(url: string | URL, init: RequestInit, stop: AbortSignal): Promise<void> {
  // AbortSignal.any would leave a little behind on the long-lived signal at every call.
  const request = new AbortController();
  const abort = (): void => request.abort();
  const timer = setTimeout(abort, TIMEOUT_MS);
  stop.addEventListener('abort', abort);
  let response: Response;
  try {
    response = await fetch(url, { ...init, redirect: 'manual', signal: request.signal });
    await response.body?.cancel();
  } catch (error) {
    const code = (error as { cause?: { code?: string } }).cause?.code ?? 'no connection';
    throw new Error(request.signal.aborted ? `no answer in ${TIMEOUT_MS / 1000} s` : code, { cause: error });
  } finally {
    clearTimeout(timer);
    stop.removeEventListener('abort', abort);
  }
  if (!response.ok) throw new Error(`it answered ${response.status}`);
}
