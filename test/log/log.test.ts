import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { openDatabase } from '../../src/log/database.js';
import { openLogForReading } from '../../src/log/log-reader.js';
import { Log } from '../../src/log/log.js';
import { LOG_MIGRATIONS } from '../../src/log/migrations.js';
import { silence } from '../../src/signal/synthesize.js';
import { scratchFolder } from '../support/scratch.js';

const DAY_MS = 86_400_000;

/** Reaches the connection, to give it SQLite's own "disk full". */
class TestLog extends Log {
  limitPages(pages: number) {
    this.queries.database.pragma(`max_page_count = ${pages}`);
  }
}

function openLog(folder = scratchFolder()) {
  const log = new TestLog(join(folder, 'log.db'));
  onTestFinished(() => log.close());
  const add = (text: string, day = 0, fields = {}) => {
    const id = `t${log.lastSeq + 1}`;
    const line = {
      type: 'transmission',
      id,
      text,
      time: new Date(day * DAY_MS).toISOString(),
      channel: 'fire',
    };
    log.writer.together(() => {
      log.saveClip(id, day * DAY_MS, silence(1));
      log.append({ type: 'tick', nowMs: day * DAY_MS }, [{ ...line, ...fields } as never]);
    });
    return id;
  };
  const find = (text: string, more = {}) => log.search({ text, limit: 10, ...more }).map(({ seq }) => seq);
  return { log, add, find, folder };
}

test('search finds words and their beginnings, newest first, and never half a number', () => {
  const { add, find } = openLog();
  add('Engine 7 in the basement');
  add('Engine 71 checking the Basement stairs', 1, { channel: 'tac' });
  add('Engine 1-4 at the café', 2);
  add('Engine 4, division 1', 3);
  expect(find('BASEM')).toEqual([2, 1]);
  expect(find('engine 7')).toEqual([1]);
  expect(find('1-4')).toEqual([3]);
  expect(find('cafe')).toEqual([3]);
  expect(find('engine', { channel: 'tac' })).toEqual([2]);
  expect(find('engine', { fromMs: DAY_MS, before: 4 })).toEqual([3, 2]);
});

test('no search text is query syntax', () => {
  const { add, find } = openLog();
  add('fire not out');
  add('fire is out');
  expect(find('fire NOT out')).toEqual([1]);
  expect(find('"is" (fire* ^out')).toEqual([2]);
  const syntax = fc.constantFrom('"', '*', '(', ')', ':', '-', "'", ' OR ', 'NEAR', '\0', '{', 'fire', '²');
  const text = fc.oneof(fc.string({ unit: syntax }), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(text, (query) => Array.isArray(find(query))),
    { seed: 1, numRuns: 300 },
  );
});

test('a stored event cannot be changed', () => {
  const { add, folder } = openLog();
  add('Engine 7 on scene');
  const other = new Sqlite(join(folder, 'log.db'));
  expect(() => other.exec("UPDATE events SET json = '{}'")).toThrow('append-only');
  other.close();
});

test('what a full disk refuses is still read back, and is stored in order when there is room', () => {
  const { log, add, folder } = openLog();
  add('before');
  log.limitPages(1);
  const id = add('during');
  add('still during');
  expect(log.writer.problem).toBe('the disk is full');
  expect(log.events({ limit: 10 }).map(({ seq }) => seq)).toEqual([1, 2, 3]);
  expect(log.audioOf(id)?.samples).toHaveLength(16_000);
  const disk = openLogForReading(folder);
  expect([disk.events({ limit: 10 }).length, disk.audioOf(id)]).toEqual([1, undefined]);

  log.limitPages(1e6);
  log.writer.retry();
  expect(log.writer.problem).toBeNull();
  expect(disk.events({ limit: 10 })).toEqual(log.events({ limit: 10 }));
  expect(disk.audioOf(id)?.samples).toHaveLength(16_000);
  disk.close();
});

test('a restart reruns only the inputs since the snapshot', () => {
  const { log, add, folder } = openLog();
  add('one', 1);
  log.saveSnapshot({ after: 'one' });
  add('two', 2);
  const again = openLog(folder).log;
  expect(again.restorePoint()).toEqual({
    state: { after: 'one' },
    inputs: [{ type: 'tick', nowMs: 2 * DAY_MS }],
  });
  expect([again.id, again.lastSeq]).toEqual([log.id, 2]);
});

test('retention removes old audio and events, but nothing of an open incident or alarm', () => {
  const { log, add, find, folder } = openLog();
  log.saveIncident({ id: 'open', opened: new Date(0).toISOString(), closed: null } as never);
  const [old, inIncident, inAlarm] = [add('old', 1), add('old', 1, { incident: 'open' }), add('old', 1)];
  const [middle, recent] = [add('middle', 50), add('recent', 99)];
  while (
    log.removeExpired({ logBeforeMs: 10 * DAY_MS, audioBeforeMs: 90 * DAY_MS, transmissionsInUse: [inAlarm] })
  );
  expect(log.events({ limit: 10 }).map(({ seq }) => seq)).toEqual([2, 3, 4, 5]);
  expect(find('old')).toEqual([3, 2]);
  expect([old, inIncident, inAlarm, middle, recent].filter((id) => log.audioOf(id))).toEqual([
    inIncident,
    inAlarm,
    recent,
  ]);

  log.saveIncident({
    id: 'open',
    opened: new Date(0).toISOString(),
    closed: new Date(1).toISOString(),
  } as never);
  while (
    log.removeExpired({ logBeforeMs: 100 * DAY_MS, audioBeforeMs: 100 * DAY_MS, transmissionsInUse: [] })
  );
  expect([log.events({ limit: 10 }), log.incidents(), openLog(folder).log.lastSeq]).toEqual([[], [], 5]);
});

test('a migration keeps what is stored, a failed one changes nothing, and a later schema is refused', () => {
  const { log, add, folder } = openLog();
  add('kept');
  log.close();
  const path = join(folder, 'log.db');
  const added = 'ALTER TABLE events ADD COLUMN extra TEXT';
  expect(() => openDatabase(path, [...LOG_MIGRATIONS, added, 'NOT SQL'])).toThrow(path);
  const migrated = openDatabase(path, [...LOG_MIGRATIONS, added]);
  expect(migrated.prepare('SELECT seq, extra FROM events').all()).toEqual([{ seq: 1, extra: null }]);
  migrated.close();
  expect(() => new Log(path)).toThrow('written by a later release');
});

test('a file that is not a log is refused and left alone', () => {
  const path = join(scratchFolder(), 'log.db');
  writeFileSync(path, 'a list of hydrants\n'.repeat(100));
  expect(() => new Log(path)).toThrow('not a Readback database');
});
