import { useEffect } from 'react';

/** Longer than the gap between two keys of someone who is typing. */
const PAUSE_MS = 900;

/**
 * Swallows the keys and clicks that were meant for whatever the takeover has just covered: keys until
 * the first pause in typing, and clicks for a moment. It starts again whenever `reason` changes.
 * An Alt chord passes and ends the wait, since nobody types one by accident.
 */
export function useStrayInputGuard(reason: string): void {
  useEffect(() => {
    const shownAtMs = performance.now();
    let busyAtMs = shownAtMs;
    const swallow = (event: Event): void => {
      event.preventDefault();
      event.stopImmediatePropagation();
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.altKey) busyAtMs = -Infinity;
      if (event.ctrlKey || event.metaKey || event.timeStamp - busyAtMs > PAUSE_MS) return;
      busyAtMs = event.timeStamp;
      swallow(event);
    };
    const onClick = (event: MouseEvent): void => {
      if (event.timeStamp - shownAtMs < PAUSE_MS && event.detail > 0) swallow(event);
    };
    const done = new AbortController();
    const options = { capture: true, signal: done.signal };
    window.addEventListener('keydown', onKey, options);
    window.addEventListener('click', onClick, options);
    return () => done.abort();
  }, [reason]);
}
