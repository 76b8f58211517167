import { createHash } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import { exportIncident, REPORT_FORMATS } from '../../src/outputs/report/export.js';
import { linesOf } from '../../src/outputs/report/lines.js';
import { durationOf, localTimeIn } from '../../src/outputs/report/local-time.js';
import { at, correction, heard, mayday, recordOf, report } from './sample-record.js';

const noClips = async () => null;
const textOf = async (record, format) =>
  (await buffer(exportIncident(record, format, noClips).body)).toString();
const rowsOf = (csv) =>
  Papa.parse<Record<string, string>>(csv, { header: true, skipEmptyLines: true, delimiter: ',' }).data;

const fire = recordOf([
  heard('t1', 307, 'Engine 4 on seen'),
  report('t1', 307, 'a misheard meaning'),
  { type: 'echo', time: at(308), text: 'Only proposed', spoken: '', priority: 'routine' },
  correction('t1', 320, 'Engine 4 on scene'),
  report('t1', 320, 'Engine 4 has arrived'),
  heard('t2', 700, 'mayday mayday', { to: 'Command' }),
  mayday('raised', 700),
  mayday('acknowledged', 723),
]);

describe('the lines of a log', () => {
  it('replace what a corrected line meant, and keep its first words', () => {
    const [line] = linesOf(fire.events);
    expect(line.reports.map(({ summary }) => summary)).toEqual(['Engine 4 has arrived']);
    expect(line.event).toMatchObject({ text: 'Engine 4 on seen' });
  });

  it('put a late upload at the time when it was said', () => {
    const { events } = recordOf([heard('t1', 50, 'second'), heard('t2', 10, 'first', { late: true })]);
    expect(linesOf(events).map(({ event }) => event.seq)).toEqual([2, 1]);
  });
});

describe('times', () => {
  it('are 24-hour and follow daylight saving', () => {
    const { dateAndClock } = localTimeIn('America/Chicago');
    expect(dateAndClock('2031-01-15T06:00:05Z')).toBe('2031-01-15 00:00:05');
    expect(dateAndClock('2031-07-15T20:00:05Z')).toBe('2031-07-15 15:00:05');
  });

  it('show hours only from an hour on, and are never negative', () => {
    expect([-5, 7000, 3_599_999, 3_847_000].map(durationOf)).toEqual(['0:00', '0:07', '59:59', '1:04:07']);
  });
});

describe('the printable report', () => {
  it('gives unit times, the review, and both wordings of a corrected line', async () => {
    const page = await textOf(fire, 'html');
    expect(page).toContain('<td>14:05:07</td><td>5:07</td>');
    expect(page).toMatch(/Procedure review[^]*Engine 4[^]*23[^]*Radio log/);
    expect(page).toMatch(
      /Engine 4 on scene<p class="note">Corrected by Desk 2 at 14:05:20 from “Engine 4 on seen”/,
    );
    expect(page).not.toContain('a misheard meaning');
  });

  it('keeps heard and typed markup as text, in every form', async () => {
    const text = '<script>alert(1)</script>\u0001';
    const record = recordOf([heard('t1', 5, text, { unit: text }), correction('t1', 6, text)], {
      address: text,
      sizeUp: text,
      units: [{ unit: text, times: { 'on-scene': at(5) } }],
      benchmarks: [{ benchmark: text, time: at(9), unit: null }],
    });
    for (const format of ['html', 'ics309', 'svg']) {
      const page = await textOf(record, format);
      expect(page).toContain('&#60;script&#62;');
      expect(page).not.toContain('<script');
      expect(page).not.toContain('\u0001');
    }
  });

  it('is written for an incident with nothing in it', async () => {
    const record = recordOf([], { units: [], benchmarks: [], closed: null, address: null });
    for (const format of ['html', 'ics309', 'svg']) {
      expect(await textOf(record, format)).toMatch(/^(?![^]*(NaN|undefined|Infinity))[^]*Incident i1/);
    }
  });

  it('has a file name that is safe in a path or a header', () => {
    const record = recordOf([], { reference: '../"Café"\r\nF 26/7' });
    for (const format of REPORT_FORMATS) {
      expect(exportIncident(record, format, noClips).fileName).toMatch(
        /^incident-2031-01-15-cafe-f-26-7(-ics309)?\.\w+$/,
      );
    }
  });
});

describe('the timeline', () => {
  it('names each status in words, and numbers the turning points in order', async () => {
    const svg = await textOf(fire, 'svg');
    expect(svg).toMatch(/>En route<[^]*>On scene</);
    expect(svg).toMatch(/All clear[^]*Mayday raised: Engine 4[^]*Mayday acknowledged: Engine 4/);
  });

  it('keeps to a few ticks on an incident that was left open for weeks', async () => {
    const svg = await textOf(recordOf([], { closed: at(40 * 86_400) }), 'svg');
    expect(svg.match(/>\d\d:\d\d</g)!.length).toBeLessThanOrEqual(11);
  });
});

describe('the ICS 309 log', () => {
  it('lists what was heard on the air, and no echo that was only proposed', async () => {
    const page = await textOf(fire, 'ics309');
    expect(page).toMatch(
      /14:11:40<\/td><td>Engine 4<\/td><td>Command<\/td>\s*<td class="words">mayday mayday/,
    );
    expect(page).not.toContain('Only proposed');
  });
});

describe('the CSV', () => {
  it('has a byte-order mark and a row for each event', async () => {
    const csv = await textOf(fire, 'csv');
    expect(csv[0]).toBe('\uFEFF');
    const rows = rowsOf(csv);
    expect(rows).toHaveLength(fire.events.length);
    expect(rows[0]).toMatchObject({
      'Local time': '2031-01-15 14:05:07',
      Text: 'Engine 4 on seen',
      Confidence: '0.91',
    });
    expect(rows[3]).toMatchObject({
      Kind: 'correct',
      By: 'Desk 2',
      Text: 'Engine 4 on scene',
      Transmission: 't1',
    });
  });

  it('lets no text begin a formula, whichever separator the spreadsheet expects', async () => {
    const text = fc.string({ unit: fc.constantFrom(...'=+-@;,"\n\t a1'), maxLength: 8 });
    const property = fc.asyncProperty(text, async (words) => {
      const csv = await textOf(recordOf([heard('t1', 1, words)]), 'csv');
      for (const delimiter of [',', ';']) {
        for (const cell of Papa.parse<string[]>(csv, { delimiter }).data.flat())
          expect(cell).not.toMatch(/^[=+\-@]/);
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });

  it('keeps a unit such as 27E2 or 1-4 from turning into a number or a date', async () => {
    const units = ['27E2', '1-4', 'Engine 1-4'];
    const csv = await textOf(recordOf(units.map((unit) => heard(unit, 1, '', { unit }))), 'csv');
    expect(rowsOf(csv).map((row) => row.Unit)).toEqual(["'27E2", "'1-4", 'Engine 1-4']);
  });
});

describe('the bundle', () => {
  it('holds the audio that the report links to, checksums, and a note of audio that is gone', async () => {
    const clip = new Uint8Array([1, 2, 3]);
    const files = unzipSync(
      await buffer(exportIncident(fire, 'zip', async (id) => (id === 't2' ? clip : null)).body),
    );
    const [, linked] = /href="(audio\/[^"]+)"/.exec(strFromU8(files['report.html']))!;
    expect(linked).toBe('audio/0000006-141140-engine-4.wav');
    expect([...files[linked]]).toEqual([1, 2, 3]);
    expect(strFromU8(files['missing-audio.txt'])).toContain('0000001-140507');
    expect(rowsOf(strFromU8(files['unit-times.csv']))[0]).toMatchObject({
      'Dispatch to scene (seconds)': '307',
    });
    const { SHA256SUMS, ...others } = files;
    expect(strFromU8(SHA256SUMS).trim().split('\n')).toEqual(
      Object.entries(others).map(
        ([path, bytes]) => `${createHash('sha256').update(bytes).digest('hex')}  ${path}`,
      ),
    );
  });
});
