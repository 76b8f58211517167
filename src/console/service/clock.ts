import { create } from 'zustand';

let offsetMs = Date.now() - performance.now();

/** The service's time in Unix milliseconds, so that a wrong clock on this machine skews no timer. */
export function nowMs(): number {
  return offsetMs + performance.now();
}

/** The same, changing once a second. */
export const useNowMs = create<number>(() => Date.now());

function tick(): void {
  useNowMs.setState(Math.floor(nowMs() / 1000) * 1000, true);
}

export function setClock(now: string): void {
  offsetMs = Date.parse(now) - performance.now();
}

setInterval(tick, 200);
