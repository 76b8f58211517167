import { join } from 'node:path';
import { expect, test } from 'vitest';
import { loadConfig, parseConfig } from '../../src/config/config.js';
import { checkRadio } from '../../src/radio/check.js';
import { loadDirectory } from '../../src/radio/directory/directory.js';
import { scratchFolder } from '../support/scratch.js';

function configOf(yaml: string, files: Record<string, string | Uint8Array> = {}) {
  return loadConfig(join(scratchFolder({ 'c.yaml': yaml, ...files }), 'c.yaml'));
}

const TALKGROUPS = 'Decimal,Mode,Alpha Tag,Description\n310,D,Tac 3,Tactical\n1311,D,,"Río, north"\n';

test.each<[string, string | Uint8Array]>([
  ['as trunk-recorder wants it', TALKGROUPS],
  ['in UTF-16 with CRLF', Buffer.from(`\uFEFF${TALKGROUPS.replaceAll('\n', '\r\n')}`, 'utf16le')],
  [
    'with a title, semicolons and gaps',
    'County list\n\nDEC;alpha tag;DESCRIPTION\nFire;;\n310;Tac 3;\n;;\n1.311;;Río, north',
  ],
  ['in the old form with no header', '310,136,D,Tac 3,Tactical,Fire\n1311,51f,DE,,"Río, north",Fire\n'],
])('a talkgroup file %s names its channels', (_, file) => {
  const directory = loadDirectory(configOf('talkgroupFiles: t.csv', { 't.csv': file }));
  expect([310, 1311].map((talkgroup) => directory.channelOf({ talkgroup }))).toEqual(['Tac 3', 'Río, north']);
});

test('a channel file matches by number or frequency, and namesakes stay apart', () => {
  const file = 'TG Number,Frequency,Alpha Tag\n1,154.280,Fire\n2,154295000,Fire\n';
  const directory = loadDirectory(configOf('talkgroupFiles: [t.csv]', { 't.csv': file }));
  expect(directory.channelOf({ frequencyHz: 154_280_000 })).toBe('Fire');
  expect(directory.channelOf({ talkgroup: 2 })).toBe('Fire (2)');
});

test('configured channels win over files, take patched calls, and tell systems apart', () => {
  const yaml = `talkgroupFiles: t.csv
channels: [{ name: Ours, talkgroups: 310 }, { name: Theirs, talkgroups: 310, system: Hills }]`;
  const directory = loadDirectory(configOf(yaml, { 't.csv': TALKGROUPS }));
  expect(directory.channelOf({ talkgroup: 1311, patches: [1311, 310], systems: ['metro'] })).toBe('Ours');
  expect(directory.channelOf({ talkgroup: 310, systems: ['9', 'hills'] })).toBe('Theirs');
});

test('an unconfigured talkgroup keeps its first name across senders and restarts, but not across systems', () => {
  const data = scratchFolder();
  const first = loadDirectory(parseConfig({}), data);
  expect(first.channelOf({ talkgroup: 310, systems: ['4', 'metro'], label: 'Tac 3' })).toBe('Tac 3 (310)');
  const restarted = loadDirectory(parseConfig({}), data);
  expect(restarted.channelOf({ talkgroup: 310, systems: ['metro'] })).toBe('Tac 3 (310)');
  expect(restarted.channelOf({ talkgroup: 310, systems: ['4', 'metro p25'], label: 'TAC3' })).toBe(
    'Tac 3 (310)',
  );
  expect(restarted.channelOf({ talkgroup: 310, systems: ['hills'], label: 'Tac 3' })).toBe(
    'Tac 3 (310), hills',
  );
});

test('unit tags match the whole ID, fill in groups, and the first row wins', () => {
  const file =
    'Radio ID,Name\n# mobiles\n#5501,Retired\n5501,Chief 1\n/55([0-9]{1,2})/,Engine $1\n5502,Never\nlone\n1A2B,Medic 2\n';
  const directory = loadDirectory(configOf('unitTagFiles: u.csv', { 'u.csv': file }));
  expect(['5501', '5512', '5502', '55123', '1A2B'].map(directory.aliasOf)).toEqual([
    'Chief 1',
    'Engine 12',
    'Engine 02',
    undefined,
    'Medic 2',
  ]);
});

test.each([
  [
    'talkgroupFiles: f.csv',
    'Decimal,Alpha Tag\n310,A\n31o,B\n',
    /f\.csv:3: "31o" is not a decimal talkgroup/,
  ],
  ['talkgroupFiles: f.csv', 'Unit,Radio\nE1,5\n', /no column is headed Decimal/],
  ['talkgroupFiles: f.csv', 'TG Number,Frequency\n1,high\n', /f\.csv:2: "high" is not a frequency/],
  ['unitTagFiles: f.csv', '1,A\n55([0-9],B\n', /f\.csv:2: .*regular expression/],
  ['sources: [{ type: usrp, channel: A, host: 0.0.0.0 }]', '', /needs `allow`/],
  ['sources: [{ type: usrp, channel: A }, { type: usrp, channel: B }]', '', /two of them listen/],
  ['sources: [{ type: stream, channel: A, url: "file:///a.mp3" }]', '', /starts with http/],
  [
    'channels: [{ name: A, talkgroups: 1 }, { name: B, talkgroups: 1 }]',
    '',
    /another channel has talkgroup 1/,
  ],
  ['channels: [{ name: A, echo: auto }]', '', /needs `transmit`/],
  ['channels: [{ name: A, transmit: { type: usrp } }]', '', /to hear whether it is clear/],
])('%s is refused with its cause', (yaml, file, cause) => {
  expect(() => checkRadio(configOf(yaml, { 'f.csv': file }))).toThrow(cause);
});
