import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { loadConfig } from '../../src/config/config.js';
import { loadRules } from '../../src/config/rules.js';
import { readLabels } from '../../src/evaluation/labels.js';
import { scoresOf } from '../../src/evaluation/score.js';
import { comparableWords, wordErrors } from '../../src/evaluation/word-error.js';
import { encodeWav } from '../../src/signal/wav.js';
import { liveWindowsOf } from '../../src/speech/windows.js';
import { readback } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { say } from '../support/speech.js';

describe('word error', () => {
  it.each([
    ['Engine 71, en route.', 'engine seventy one en route', 0],
    ["Medic 205's at 1400 Elm", 'medic two oh five s at fourteen hundred elm', 0],
    ['[static] uh, go ahead', 'go ahead', 0],
    ['ladder 2 on scene', 'latter two scene now', 3],
    ['ladder 2', '', 2],
  ])('between "%s" and "%s" is %i', (said, heard, errors) => {
    expect(wordErrors(comparableWords(said), comparableWords(heard))).toBe(errors);
  });
});

describe('scores', () => {
  it('count a wrong status apart from an abstention, and a possible mayday as not found', () => {
    const report = { unit: 'Engine 4', status: 'on-scene' };
    const one = (label, outcome) => ({
      label: { file: '', ...label },
      outcome: { seconds: 900, text: '', reports: [], alarm: null, ...outcome },
    });
    const scores = scoresOf([
      one({ report, mayday: false }, { reports: [report] }),
      one(
        { report, mayday: false },
        { reports: [report, { ...report, unit: 'Engine 40' }], alarm: 'possible-mayday' },
      ),
      one({ report }, {}),
      one({ mayday: true }, { alarm: 'mayday' }),
      one({ mayday: true }, { alarm: 'possible-mayday' }),
    ]);
    expect(scores).toMatchObject({
      words: { errorRate: null },
      reports: { right: 1, wrong: 1, abstained: 1 },
      maydays: { found: 1, possible: 1, missed: 0, recall: 0.5 },
      falseAlarms: { mayday: 0, possible: 1, perHour: 2 },
    });
  });
});

describe('the windows of a live channel', () => {
  it('end every half second and reach back two', () => {
    const windows = liveWindowsOf({ samples: Float32Array.of(0, 1, 2, 3, 4, 5), sampleRate: 2 });
    expect(windows.map(({ samples }) => samples.join(''))).toEqual([
      '0',
      '01',
      '012',
      '0123',
      '1234',
      '2345',
    ]);
  });
});

describe('label files', () => {
  const rules = loadRules(loadConfig());
  function labelsIn(content: string | Buffer) {
    const folder = scratchFolder({ 'labels.csv': content, 'a.wav': '' });
    return readLabels(join(folder, 'labels.csv'), folder, rules).map((label) => ({
      ...label,
      file: label.file.slice(folder.length + 1),
    }));
  }

  it('read as a spreadsheet saves them', () => {
    const saved = '\uFEFFDrill night\r\n\r\nFile;Unit;Status;Mayday\r\nA.WAV;e71;On Scene;No\r\n';
    expect(labelsIn(Buffer.from(saved, 'utf16le'))).toEqual([
      { file: 'a.wav', report: { unit: 'Engine 71', status: 'on-scene' }, mayday: false },
    ]);
  });

  it('need no header for a file and its words, which then say whether it is a mayday', () => {
    expect(labelsIn('a.wav\tMayday, mayday\n')).toEqual([
      { file: 'a.wav', text: 'Mayday, mayday', mayday: true },
    ]);
  });

  it.each([
    ['file,unit,status\na.wav,Engine 1,asleep', /labels.csv:2: "asleep" is not a status/],
    ['file,mayday\na.wav,perhaps', /labels.csv:2: the mayday column must be yes or no/],
    ['shopping list', /no row names a recording/],
  ])('name the fault in %j', (content, message) => {
    expect(() => labelsIn(content)).toThrow(message);
  });
});

describe('readback evaluate', () => {
  it('scores recordings through the real recognizer, and goes on past a missing one', async () => {
    const folder = scratchFolder({
      'arrival.wav': encodeWav(await say('engine twelve on scene')),
      'trouble.wav': encodeWav(await say('mayday, mayday, mayday')),
      'labels.csv':
        'file,text,unit,status\narrival.wav,Engine 12 on scene,Engine 12,on-scene\ngone.wav,hello\ntrouble.wav,mayday mayday mayday help\n',
    });
    const { code, stdout, stderr } = await readback(['evaluate', folder, '--json']);
    expect(JSON.parse(stdout)).toMatchObject({
      recordings: 2,
      words: { said: 9, errors: 1 },
      reports: { accuracy: 1 },
      maydays: { recall: 1 },
      falseAlarms: { perHour: 0 },
    });
    expect([code, stderr]).toEqual([
      2,
      expect.stringMatching(/^readback: .*gone.wav: no such file or folder\n$/),
    ]);
  });

  it('gives the same scores with the windows of a live channel, on clear speech', async () => {
    const folder = scratchFolder({
      'calm.wav': encodeWav(await say('engine twelve on scene')),
      'trouble.wav': encodeWav(await say('mayday, mayday, mayday')),
      'labels.csv': 'file,mayday\ncalm.wav,no\ntrouble.wav,yes\n',
    });
    expect(JSON.parse((await readback(['evaluate', folder, '--live', '--json'])).stdout)).toMatchObject({
      maydays: { recall: 1 },
      falseAlarms: { perHour: 0 },
    });
  });

  it('lists false alarms in a folder that is said to hold no mayday', async () => {
    const folder = scratchFolder({ 'trouble.wav': encodeWav(await say('mayday, mayday, mayday')) });
    expect((await readback(['evaluate', folder])).stderr).toMatch(/there is no labels.csv/);
    expect((await readback(['evaluate', folder, '--mayday', 'no'])).stdout).toMatch(
      /^trouble.wav: false mayday/,
    );
  });
});
