import type { Queries } from './database.js';

/** Anything older than these instants goes, unless it is still in use. */
export interface Expiry {
  logBeforeMs: number;
  audioBeforeMs: number;
  /** Transmissions that an open alarm refers to, or that are still to be recognized. */
  transmissionsInUse: string[];
}

const IN_USE = '(SELECT value FROM json_each(@inUse))';
// An incident is kept whole for as long as any of it is.
const KEPT_INCIDENTS = '(SELECT id FROM incidents WHERE closed_ms IS NULL OR closed_ms >= @logBeforeMs)';

// Small batches, because the service stands still while one runs.
const EXPIRED = {
  clips: `time_ms < @audioBeforeMs AND id NOT IN ${IN_USE} AND NOT EXISTS (
    SELECT 1 FROM events JOIN incidents ON incidents.id = incident
    WHERE transmission = clips.id AND closed_ms IS NULL) LIMIT 20`,
  prints: 'end_ms < @audioBeforeMs LIMIT 200',
  events: `time_ms < @logBeforeMs AND (incident IS NULL OR incident NOT IN ${KEPT_INCIDENTS})
    AND (transmission IS NULL OR transmission NOT IN ${IN_USE}) LIMIT 200`,
  inputs: 'time_ms < @logBeforeMs AND number <= (SELECT input FROM snapshot) LIMIT 200',
  incidents: 'closed_ms < @logBeforeMs LIMIT 200',
};

/** Removes one batch, and says whether it found anything. */
export function removeExpired(queries: Queries, expiry: Expiry): boolean {
  const values = { ...expiry, inUse: JSON.stringify(expiry.transmissionsInUse) };
  const removeBatch = queries.database.transaction(() => {
    let removed = 0;
    for (const [table, expired] of Object.entries(EXPIRED)) {
      const sql = `DELETE FROM ${table} WHERE rowid IN (SELECT rowid FROM ${table} WHERE ${expired})`;
      removed += queries.run(sql, values);
    }
    if (removed > 0) queries.database.exec('PRAGMA incremental_vacuum');
    return removed > 0;
  });
  return removeBatch();
}
