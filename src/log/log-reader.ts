import type { ReadbackEvent } from '../incident/events.js';
import type { IncidentView } from '../incident/view.js';
import { fromPcm16, SPEECH_RATE, type Audio } from '../signal/audio.js';
import { existingLogIn } from './data-folder.js';
import { openDatabaseForReading, Queries, type Database } from './database.js';
import { LOG_MIGRATIONS } from './migrations.js';
import { queryFor } from './words.js';

/** The first events after `after` or, when `before` is given, the last ones before it. */
export interface EventPage {
  after?: number;
  before?: number;
  channel?: string;
  limit: number;
}

export interface Search {
  text: string;
  channel?: string;
  fromMs?: number;
  toMs?: number;
  before?: number;
  limit: number;
}

const NO_END = Number.MAX_SAFE_INTEGER;

const INCIDENT_EVENTS = `
  SELECT json FROM events WHERE seq IN (
    SELECT seq FROM events WHERE incident = @id
    UNION SELECT seq FROM events
      WHERE transmission IN (SELECT transmission FROM events WHERE incident = @id)
        AND (incident IS NULL OR json ->> 'type' IN ('transmission', 'action'))
    UNION SELECT seq FROM events INDEXED BY events_by_time
      WHERE time_ms BETWEEN @fromMs AND @toMs AND incident IS NULL
        AND channel IN (SELECT value FROM json_each(@channels))
  ) ORDER BY seq`;

const SEARCH = `
  SELECT json FROM words JOIN events ON seq = words.rowid
  WHERE words MATCH @query AND words.rowid < @before AND time_ms BETWEEN @fromMs AND @toMs
    AND (@channel IS NULL OR channel = @channel)
  ORDER BY words.rowid DESC LIMIT @limit`;

/** Reads the stored log, whether or not a service is writing it. */
export class LogReader {
  protected readonly queries: Queries;

  constructor(database: Database) {
    this.queries = new Queries(database);
  }

  /** Oldest first. */
  events({ after = 0, before, channel, limit }: EventPage): ReadbackEvent[] {
    const events = this.queries.parsed<ReadbackEvent>(
      `SELECT json FROM events WHERE seq > @after AND seq < @before
       ${channel === undefined ? '' : 'AND channel = @channel'}
       ORDER BY seq ${before === undefined ? 'ASC' : 'DESC'} LIMIT @limit`,
      { after, before: before ?? NO_END, channel, limit },
    );
    return before === undefined ? events : events.reverse();
  }

  /** The line itself and all that came of it. */
  eventsOfTransmission(id: string): ReadbackEvent[] {
    return this.queries.parsed('SELECT json FROM events WHERE transmission = ? ORDER BY seq', id);
  }

  /** Newest first. */
  search({
    text,
    channel,
    fromMs = -NO_END,
    toMs = NO_END,
    before = NO_END,
    limit,
  }: Search): ReadbackEvent[] {
    const query = queryFor(text);
    if (query === '') return [];
    return this.queries.parsed(SEARCH, { query, channel: channel ?? null, fromMs, toMs, before, limit });
  }

  /** Open and closed, newest first. */
  incidents(limit = -1, offset = 0): IncidentView[] {
    const sql = 'SELECT json FROM incidents ORDER BY opened_ms DESC, rowid DESC LIMIT ? OFFSET ?';
    return this.queries.parsed(sql, limit, offset);
  }

  /** With its own events, and those on its channels meanwhile that belong to no incident. */
  incident(id: string): { incident: IncidentView; events: ReadbackEvent[] } | undefined {
    const [incident] = this.queries.parsed<IncidentView>('SELECT json FROM incidents WHERE id = ?', id);
    if (!incident) return undefined;
    const events = this.queries.parsed<ReadbackEvent>(INCIDENT_EVENTS, {
      id,
      channels: JSON.stringify(incident.channels),
      fromMs: Date.parse(incident.opened),
      toMs: incident.closed === null ? NO_END : Date.parse(incident.closed),
    });
    return { incident, events };
  }

  /** Undefined when the transmission had no audio, or retention has removed it. */
  audioOf(transmission: string): Audio | undefined {
    const pcm16 = this.pcm16Of(transmission);
    return pcm16 && { samples: fromPcm16(pcm16), sampleRate: SPEECH_RATE };
  }

  close(): void {
    this.queries.database.close();
  }

  protected pcm16Of(transmission: string): Uint8Array | undefined {
    return this.queries.row<{ pcm16: Buffer }>('SELECT pcm16 FROM clips WHERE id = ?', transmission)?.pcm16;
  }
}

export function openLogForReading(dataFolder: string): LogReader {
  return new LogReader(openDatabaseForReading(existingLogIn(dataFolder), LOG_MIGRATIONS));
}
