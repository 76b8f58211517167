import { setTimeout as sleep } from 'node:timers/promises';

/** Waits until `check` gives something truthy, and returns that. */
export async function until<Value>(
  what: string,
  check: () => Value | Promise<Value>,
  timeoutMs = 120_000,
): Promise<Exclude<Value, false | null | undefined>> {
  for (const giveUpAt = performance.now() + timeoutMs; performance.now() < giveUpAt; await sleep(25)) {
    const value = await check();
    if (value) return value as Exclude<Value, false | null | undefined>;
  }
  throw new Error(`waited ${timeoutMs / 1000} s for ${what}`);
}
