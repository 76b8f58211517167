/** Entry n takes a log from schema version n to n + 1. Released entries are never changed. */
export const LOG_MIGRATIONS = [
  `
  CREATE TABLE events (
    seq INTEGER PRIMARY KEY AUTOINCREMENT,
    time_ms INTEGER NOT NULL,
    channel TEXT NOT NULL,
    incident TEXT,
    transmission TEXT,
    json TEXT NOT NULL
  );
  CREATE INDEX events_by_time ON events (time_ms);
  CREATE INDEX events_by_channel ON events (channel);
  CREATE INDEX events_by_incident ON events (incident) WHERE incident IS NOT NULL;
  CREATE INDEX events_by_transmission ON events (transmission) WHERE transmission IS NOT NULL;
  CREATE TRIGGER events_are_never_changed BEFORE UPDATE ON events
    BEGIN SELECT RAISE(ABORT, 'the log is append-only'); END;

  CREATE VIRTUAL TABLE words USING fts5 (text, content = '', contentless_delete = 1);
  CREATE TRIGGER words_go_with_their_event AFTER DELETE ON events
    BEGIN DELETE FROM words WHERE rowid = old.seq; END;

  CREATE TABLE inputs (number INTEGER PRIMARY KEY AUTOINCREMENT, time_ms INTEGER NOT NULL, json TEXT NOT NULL);
  CREATE INDEX inputs_by_time ON inputs (time_ms);
  CREATE TABLE snapshot (one INTEGER PRIMARY KEY CHECK (one = 1), input INTEGER NOT NULL, json TEXT NOT NULL);

  CREATE TABLE incidents (id TEXT PRIMARY KEY, opened_ms INTEGER NOT NULL, closed_ms INTEGER, json TEXT NOT NULL);
  CREATE INDEX incidents_by_time ON incidents (opened_ms);

  CREATE TABLE clips (id TEXT PRIMARY KEY, time_ms INTEGER NOT NULL, pcm16 BLOB NOT NULL);
  CREATE INDEX clips_by_time ON clips (time_ms);
  CREATE TABLE prints (id TEXT PRIMARY KEY, start_ms INTEGER NOT NULL, end_ms INTEGER NOT NULL, json TEXT NOT NULL);
  CREATE INDEX prints_by_end ON prints (end_ms);

  CREATE TABLE shelves (shelf TEXT NOT NULL, key TEXT NOT NULL, json TEXT NOT NULL, UNIQUE (shelf, key));
  INSERT INTO shelves VALUES ('about', 'id', json_quote(lower(hex(randomblob(8)))));
  `,
];
