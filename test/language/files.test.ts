import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readCsvFile } from '../../src/common/csv-file.js';
import { loadConfig } from '../../src/config/config.js';
import { loadRules } from '../../src/config/rules.js';
import { adviceOn } from '../../src/language/advice.js';
import { builtInProfiles } from '../../src/language/profile/load.js';
import { readback } from '../support/cli.js';
import { rulesFor, TestDesk } from '../support/desk.js';
import { scratchFolder } from '../support/scratch.js';

const fileOf = (name: string, content: string | Uint8Array) => join(scratchFolder({ [name]: content }), name);
const rosterOf = (name: string, content: string | Uint8Array) =>
  rulesFor('standard', { roster: fileOf(name, content) }).roster.entries.map(({ unit, aliases, radios }) => [
    unit,
    aliases,
    radios,
  ]);

const CSV = 'unit,aliases,radios\nEngine 4,Big Red,7004 7005\nMedic 2,,7102\n';

describe('a roster', () => {
  it.each<[string, string | Uint8Array]>([
    ['plain.csv', CSV],
    ['utf16.csv', Buffer.from(`\uFEFF${CSV.replaceAll(',', '\t').replaceAll('\n', '\r\n')}`, 'utf16le')],
    [
      'titled.csv',
      'Apparatus, spring list\n\nRadio ID;Notes;UNIT NAME;Alias\n"7004, 7005";new;ENGINE 4;Big Red\n;;;\n7102.0;;M2;n/a\nTotal;;2;\n',
    ],
    ['row-a-radio.csv', 'sep=|\nUnit|Alias|Radio\nE4|Big Red|7004\nEngine 4||7005\nMedic 2||7,102\n'],
    [
      'list.yaml',
      '- {unit: Engine 4, aliases: Big Red, radios: [7004, 7005]}\n- {Name: Medic 2, Radio ID: 7102}\n',
    ],
    [
      'map.yml',
      'Units:\n  Engine 4: {aliases: [Big Red], radios: [7004, 7005]}\n  Medic 2: {radios: 7102}\n',
    ],
  ])('reads the same from %s', (name, content) => {
    expect(rosterOf(name, content)).toEqual([
      ['Engine 4', ['Big Red'], ['7004', '7005']],
      ['Medic 2', [], ['7102']],
    ]);
  });

  it.each([
    ['a.csv', '', /a\.csv: this roster lists no units/],
    ['a.csv', 'truck,number\nEngine 4,1\n', /a\.csv:1: there is no header row/],
    ['a.csv', `${CSV},Lost,9\n`, /a\.csv:4: the unit has no name/],
    ['a.csv', `${CSV}"Ladder 2,,\n`, /a\.csv:4: a quotation mark is never closed/],
    ['a.csv', `${CSV}Ladder 2,,7.00E+06\n`, /a\.csv:4: the spreadsheet rounded/],
    ['a.csv', `${CSV}Ladder 2,,7102\n`, /radio 7102 is given to both Medic 2 and Ladder 2/],
    ['a.csv', `${CSV}Ladder 2,Big Red,\n`, /"Big Red" is given to both/],
    ['a.csv', 'unit,staffing\nEngine 4,weekend\n', /staffing "weekend" is not one of career/],
    ['a.csv', `unit\n${'Engine 4\n'.repeat(20_001)}`, /limit of 20000 units/],
    ['a.csv', `${CSV}Ladder 2,,#REF!\n`, /a\.csv:4: radios: not a radio ID/],
    ['a.yaml', '- unit: Engine 4\n- unit: Medic 2\n  raido: 5\n', /a\.yaml:3: .*raido/],
  ])('is refused with the place and the cause (%#)', (name, content, message) => {
    expect(() => rosterOf(name, content)).toThrow(message);
  });
});

it('a table keeps true line numbers past blank rows, comments and line breaks in a cell', () => {
  expect(readCsvFile(fileOf('a.csv', '# a note\na,"b\nc"\n\nd, "e,f"\n'))).toEqual([
    { line: 2, cells: ['a', 'b\nc'] },
    { line: 5, cells: ['d', 'e,f'] },
  ]);
});

describe('a profile of your own', () => {
  const HILLTOWN = `
extends: Washtenaw
calls: { dispatcher: Hilltown }
mayday: { Answer Seconds: 5 }
unitTypes:
  Gator: { service: ems }
phrases:
  - { kind: status, value: On Scene, say: '(wheels | boots) down' }
`;

  it('needs only a file, beside its configuration', () => {
    const folder = scratchFolder({
      'hilltown.yaml': HILLTOWN,
      'more.yaml': 'phrases: [{kind: benchmark, value: roof open, say: roof is open}]',
      'streets.txt': 'Street\nThe Knoll\n',
      'readback.yaml': 'profile: hilltown.yaml\ngrammars: more.yaml\nstreets: streets.txt',
    });
    const { profile, grammars, streets } = loadConfig(join(folder, 'readback.yaml'));
    const desk = new TestDesk(profile, { grammars, streets })
      .say(
        'Gator 1-2, respond to 5 The Knoll.',
        'Hilltown from Gator 1-2, boots down, roof is open.',
        'Mayday.',
      )
      .until(30);
    expect(desk.reports().slice(1, 4)).toEqual([
      'Gator 1-2 dispatched',
      'Gator 1-2 on-scene',
      'Gator 1-2 roof-open',
    ]);
    expect(desk.view.incidents[0]!.address).toBe('5 The Knoll');
    expect(desk.alarms('mayday').at(-1)).toBe('overdue ? @20');
  });

  it.each([
    ['mayday: { answerSecs: 5 }', /p\.yaml:1: mayday: .*answerSecs/],
    ['phrases:\n  - { kind: status, value: here, say: here }', /p\.yaml:2: .*one of dispatched/],
    ['phrases:\n  - { kind: duress, say: "(help | now" }', /p\.yaml:2: .*"\)" is missing/],
    ['phrases:\n  - { kind: duress, say: "[help]" }', /every word is optional/],
    ['phrases:\n  - { kind: duress }', /p\.yaml:2: .*at least one wording/],
    ['phrases:\n  - { kind: duress, say: "<nowhere>" }', /p\.yaml: there is no rule <nowhere>/],
    ['rules: { loop: "a <loop>" }\ncues: { glue: <loop> }', /<loop> uses itself/],
    ['wording: { readback: "{mesage}" }', /the blanks here are/],
    ['mayday: { tone: klaxon }', /"klaxon" is not one of the tones/],
    ['extends: p.yaml', /extends itself/],
    ['extends: atlantis', /there is no profile "atlantis"/],
  ])('is refused for %j', (content, message) => {
    expect(() => loadRules(loadConfig(), fileOf('p.yaml', content))).toThrow(message);
  });

  it('gets advice on a trigger that nothing gives, unlike the built-in profiles', () => {
    expect(adviceOn(rulesFor(fileOf('p.yaml', 'elapsedTime: { startsOn: workin-fire }')))).toEqual([
      expect.stringContaining('workin-fire'),
    ]);
    expect(builtInProfiles().flatMap((name) => adviceOn(rulesFor(name)))).toEqual([]);
  });
});

describe('readback check', () => {
  it('sums up a sound configuration, and names the fault in a bad one', async () => {
    const cwd = scratchFolder({
      'good.yaml': 'profile: tempe\nroster: units.csv',
      'units.csv': CSV,
      'bad.yaml': 'roster: gone.csv',
      'voice.yaml': 'voice: { name: nobody }',
    });
    expect(await readback(['check', 'good.yaml'], { cwd })).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/profile: tempe[^]*2 units, 3 radio IDs[^]*ok\n$/),
    });
    expect(await readback(['check', '--config', 'bad.yaml'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^readback: .*gone\.csv: no such file.*\n$/),
    });
    expect(await readback(['check', 'voice.yaml'], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('the built-in voices are'),
    });
  });
});

describe('readback explain', () => {
  it('shows the template that matched, and why a question is no report', async () => {
    const { stdout } = await readback(['explain', 'Is Ladder 9 on scene?']);
    expect(stdout).toMatch(
      /status on-scene: a question, about Ladder 9\n.*grammars.common.status\.yaml[^]*nothing changes/,
    );
  });

  it('takes the speaker from earlier lines', async () => {
    const { stdout } = await readback([
      'explain',
      "we're on scene",
      '--after',
      'Dispatch from Medic 2',
      '--json',
    ]);
    expect(JSON.parse(stdout)).toMatchObject({
      speaker: 'Medic 2',
      events: expect.arrayContaining([expect.objectContaining({ status: 'on-scene' })]),
    });
  });
});
