import type { RecordedTransmission } from './source.js';

const LATE_AFTER_MS = 30_000;
const MAX_AHEAD_MS = 120_000;

/**
 * Marks a recording that arrives long after it was said. One from a clock that runs far ahead is moved to the
 * present, or its mayday would not fall overdue and its status would outrank every true one.
 */
export function onArrival(transmission: RecordedTransmission, nowMs = Date.now()): RecordedTransmission {
  const { startMs, endMs } = transmission;
  if (startMs > nowMs + MAX_AHEAD_MS)
    return { ...transmission, statedStartMs: startMs, startMs: nowMs - (endMs - startMs), endMs: nowMs };
  return endMs < nowMs - LATE_AFTER_MS ? { ...transmission, late: true } : transmission;
}
