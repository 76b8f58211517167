import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/common/input-error.js';
import { parseScript, readScript } from '../../src/replay/script/script.js';
import { scratchFolder } from '../support/scratch.js';

const timesOf = (...lines: string[]) =>
  parseScript(lines.join('\n'), 'a.txt').lines.map(({ atSeconds }) => atSeconds);

describe('text scripts', () => {
  test('lines with no time are 5 s apart, and give way to stated times', () => {
    expect(timesOf('one', 'two', '1:05 three', 'four')).toEqual([5, 10, 65, 70]);
    expect(timesOf('A title', '0:02 one', 'two', '0:04 three')).toEqual([2, 2, 4, 4]);
  });

  test.each([
    '1:05 go',
    '[1:05] go',
    '(01:05) - go',
    '1:05\tgo',
    '1:05: go',
    '00:01:05,000 go',
    '1:05;"go"',
    '1:05\ngo',
    '\x1b[32m1:05 go\x1b[0m',
  ])('the time is taken off %j', (line) =>
    expect(parseScript(line, 'a.txt').lines).toEqual([{ atSeconds: 65, text: 'go' }]),
  );

  test('a number that is not a time stays in the words', () => {
    const { lines } = parseScript(
      '10-4\n27C2 on scene\n0:30 2201 am en route\n0:40 Ambulance 4 at 14:02',
      'a.txt',
    );
    expect(lines.map(({ text }) => text)).toEqual([
      '10-4',
      '27C2 on scene',
      '2201 am en route',
      'Ambulance 4 at 14:02',
    ]);
  });

  test('times of day count from the first line, across midnight', () => {
    expect(timesOf('[23:59:50] one', 'two', '[00:00:10] three', '[00:01] four')).toEqual([0, 5, 20, 70]);
    expect(timesOf('one', '11:59 AM two', '12:01 p.m. three')).toEqual([0, 5, 125]);
    expect(timesOf('2031-03-04 08:00:00 one', '2031-03-06T08:00:01 two')).toEqual([0, 172_801]);
    expect(parseScript('[14:02:07] one', 'a.txt').start).toEqual({ secondsAfterMidnight: 50_527 });
  });

  test('UTF-16 with a mark, CRLF, blank rows and comments reads like a clean file', () => {
    const bytes = Buffer.from('\uFEFF# drill\r\n\r\n0:10 Engine 7 responding  \r\n;;\r\n', 'utf16le');
    const script = readScript(join(scratchFolder({ 'FIRE.TXT': bytes }), 'FIRE.TXT'));
    expect(script.lines).toEqual([{ atSeconds: 10, text: 'Engine 7 responding' }]);
  });
});

describe('JSON scripts', () => {
  test('only the time is needed, and lines are put in order', () => {
    const { lines } = parseScript('{"at": 9, "text": "b", "note": 1}\n{"at": 2}', 'a.jsonl');
    expect(lines).toMatchObject([
      { atSeconds: 2, text: undefined },
      { atSeconds: 9, text: 'b' },
    ]);
  });

  test('a JSON array, or lines in a Markdown fence, read the same', () => {
    for (const text of [
      '[\n  {\n    "at": 2,\n    "text": "go"\n  }\n]',
      '```json\n{"at": 2, "text": "go"}\n```',
    ]) {
      expect(parseScript(text, 'a.jsonl').lines).toEqual([{ atSeconds: 2, text: 'go' }]);
    }
  });

  test('letter case, nulls and numbers written as text are understood, also in a file named .txt', () => {
    const line = '{"At": "1:05", "TEXT": "go", "channel": null, "radio": 7001204, "emergency": "TRUE"},';
    expect(parseScript(line, 'a.jsonl.txt').lines).toEqual([
      { atSeconds: 65, text: 'go', radio: '7001204', emergency: true },
    ]);
  });
});

test.each([
  ['a.txt', '\n# only a note\n', 'a.txt: the script is empty'],
  ['a.txt', 'one\n1:75 two', 'a.txt:2: "1:75" is not a time'],
  ['a.txt', '2031-02-30 10:00 two', 'is not a time'],
  ['a.txt', '2:00 one\n\n1:00 two', 'a.txt:3: this time is earlier'],
  ['a.txt', 'go '.repeat(2000), 'a.txt:1: longer than the limit of 4000 characters'],
  ['a.jsonl', '{"at": 1}\n{"at": 2', 'a.jsonl:2: this line is not valid JSON'],
  ['a.jsonl', '{“at”: 1}', 'use straight quotes'],
  ['a.jsonl', '"go"', 'each line must be one object'],
  ['a.jsonl', '{"text": "go"}', 'a.jsonl:1: "at": must be a number'],
  ['a.jsonl', '{"at": -1}', '"at": must be a number of seconds, 0 or more'],
  ['a.jsonl', '{"at": 1e12}', 'later than the limit of 31 days'],
  ['a.jsonl', '{"at": 1, "txt": "mayday"}', '"txt" is not a field'],
  ['a.jsonl', '{"at": 1, "emergency": "perhaps"}', '"emergency": must be true or false'],
])('a bad %s is refused with its place and cause (%#)', (name, text, message) => {
  expect(() => parseScript(text, name)).toThrow(message);
});

test('any text gives lines in order of time, or a one-line error', () => {
  const scraps = fc.constantFrom(
    ...'1:05|[14:02:07]|99:59:59|2031-03-04 | pm|\n|\n|{"at":|}|,"text":|"|-|1e9|7|null| '.split('|'),
  );
  const texts = fc.array(
    fc.oneof({ arbitrary: scraps, weight: 5 }, { arbitrary: fc.string({ unit: 'binary' }), weight: 1 }),
    { maxLength: 12 },
  );
  fc.assert(
    fc.property(texts, fc.constantFrom('a.txt', 'a.jsonl'), (parts, name) => {
      let times: number[];
      try {
        times = parseScript(parts.join(''), name).lines.map(({ atSeconds }) => atSeconds);
      } catch (error) {
        return error instanceof InputError && !error.message.includes('\n');
      }
      return times.every((time, index) => time >= (times[index - 1] ?? 0));
    }),
    { seed: 6, numRuns: 2000 },
  );
});
