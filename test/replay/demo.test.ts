import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { replay, type ReplayEvent } from '../../src/index.js';
import { loadDemo } from '../../src/replay/demo.js';

test('the demo recording, through the real recognizer, tells its whole story', async () => {
  const demo = await loadDemo();
  const events: ReplayEvent[] = [];
  for await (const event of replay([packagePath('audio/demo')], { config: demo.config })) events.push(event);

  const ends = events.flatMap((event) => (event.type === 'transmission' ? event.at : []));
  expect(ends).toEqual(demo.transmissions.map(({ endMs }) => expect.closeTo(endMs / 1000, 0)));
  const reports = events.filter((event) => event.type === 'report');
  const arrivals = reports.filter(({ status }) => status === 'on-scene').map(({ unit }) => unit);
  expect(arrivals).toEqual(['Engine 7', 'Battalion 2', 'Ladder 3', 'Engine 12']);
  expect(reports.filter(({ kind }) => kind === 'par')).toHaveLength(3);
  const alarms = events.flatMap((event) =>
    event.type === 'alarm' ? `${event.kind} ${event.state} ${event.unit}` : [],
  );
  expect(alarms).toEqual([
    'emergency-traffic raised Engine 12',
    'emergency-traffic acknowledged Engine 12',
    'emergency-traffic cleared Engine 12',
    'mayday raised Engine 7',
    'mayday overdue Engine 7',
    'mayday acknowledged Engine 7',
    'mayday cleared Engine 7',
  ]);
});
