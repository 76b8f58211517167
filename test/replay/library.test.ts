import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createPipeline, InputError, parseConfig, replay } from '../../src/index.js';
import type { Hearing, ReplayEvent, ReplayOptions } from '../../src/index.js';
import { encodeWav } from '../../src/signal/wav.js';
import { scratchFolder } from '../support/scratch.js';
import { say, sequence } from '../support/speech.js';

// These tests are about times and order, so the words do not need a real recognizer.
const hearing: Hearing = {
  recognize: async () => ({ text: 'radio check', confidence: 1, alternatives: [] }),
  spot: async () => ({ mayday: 'none', emergencyTraffic: 'none' }),
  close: async () => {},
};
const [first, second] = [
  await say('Engine seven responding'),
  await say('Ladder three is on the scene', 'awb'),
];
const secondsOf = ({ samples }: typeof first) => samples.length / 16_000;

async function eventsOf(paths: string[], options: ReplayOptions = {}) {
  const events: ReplayEvent[] = [];
  for await (const event of replay(paths, { hearing, ...options })) events.push(event);
  return events;
}

const transmissionsIn = (events: ReplayEvent[]) => events.filter((event) => event.type === 'transmission');

function recorderCall(
  talkgroup: number,
  start: number,
  turns: [radio: number, time: number, audio: typeof first][],
  number = 1,
) {
  const stem = `${talkgroup}-${start}_851000000.0-call_${number}`;
  const srcList = turns.map(([src, time], index) => ({ src, time, pos: index && secondsOf(turns[0]![2]) }));
  return {
    [`${stem}.json`]: JSON.stringify({
      talkgroup,
      start_time: start,
      stop_time: start + 30,
      srcList,
      freqList: [],
    }),
    [`${stem}.wav`]: encodeWav(sequence(...turns.map((turn) => turn[2]))),
  };
}

test('audio files play one after another, and notes beside them are left alone', async () => {
  const folder = scratchFolder({
    '2.wav': encodeWav(sequence(10, first, 10 - secondsOf(first))),
    '10.wav': encodeWav(sequence(5, first)),
    'notes.txt': 'mayday mayday mayday',
  });
  const events = await eventsOf([folder], { config: parseConfig({ timeZone: 'UTC' }) });
  expect(events).toMatchObject([
    {
      id: 't1',
      file: join(folder, '2.wav'),
      at: expect.closeTo(10 + secondsOf(first), 0),
      time: expect.stringContaining('T00:00:1'),
    },
    { id: 't2', file: join(folder, '10.wav'), at: expect.closeTo(25 + secondsOf(first), 0) },
  ]);
});

test('overlapping recorder calls are merged at their true times, and a copy from another site is dropped', async () => {
  const start = 1_900_000_000;
  const folder = scratchFolder({
    ...recorderCall(900, start, [
      [7001, start, first],
      [7002, start + 20, second],
    ]),
    ...recorderCall(100, start + 8, [[7003, start + 8, second]]),
    ...recorderCall(100, start + 8, [[7003, start + 8, second]], 2),
  });
  const heard = transmissionsIn(await eventsOf([folder]));
  expect(heard.map(({ talkgroup, radio }) => [talkgroup, radio])).toEqual([
    [900, '7001'],
    [100, '7003'],
    [900, '7002'],
  ]);
  expect(Date.parse(heard[2]!.time) / 1000 - start).toBeCloseTo(20 + secondsOf(second), 0);
  expect(heard[2]!.at).toBeCloseTo(20 + secondsOf(second), 0);
});

test("a script's times of day are in the configured zone", async () => {
  const folder = scratchFolder({ 'fire.txt': '2031-07-04 14:02:07 Engine 7 responding' });
  const [event] = await eventsOf([folder], { config: parseConfig({ timeZone: 'America/Chicago' }) });
  expect(event).toMatchObject({ at: 0, time: '2031-07-04T19:02:07.000Z' });
});

test('the clock runs on after the last line, and stops where it is told to', async () => {
  const folder = scratchFolder({ 'fire.txt': '0:10 Mayday mayday mayday, Engine 7' });
  const overdue = (events: ReplayEvent[]) =>
    events.find((event) => event.type === 'alarm' && event.state === 'overdue');
  expect(overdue(await eventsOf([folder]))?.at).toBe(20);
  expect(overdue(await eventsOf([folder], { untilSeconds: 19 }))).toBeUndefined();
});

test('with no handler, a bad file is thrown after the rest has played', async () => {
  const folder = scratchFolder({ 'fire.txt': 'Engine 7 responding' });
  const seen: string[] = [];
  const run = async () => {
    for await (const { type } of replay([join(folder, 'gone.wav'), folder])) seen.push(type);
  };
  await expect(run()).rejects.toBeInstanceOf(InputError);
  expect(seen).toContain('report');
});

test('a program can feed the pipeline and move its clock', async () => {
  const pipeline = createPipeline({ hearing });
  await pipeline.receive({
    channel: 'tac1',
    startMs: 0,
    endMs: 3000,
    text: 'Mayday mayday mayday, Engine 7',
  });
  expect(pipeline.view.alarms).toMatchObject([{ kind: 'mayday', unit: 'Engine 7', state: 'raised' }]);
  expect(pipeline.advanceTo(14_000)).toContainEqual(
    expect.objectContaining({ type: 'alarm', state: 'overdue' }),
  );
  await pipeline.close();
});
