import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { toPcm16 } from '../../src/signal/audio.js';
import { encodeMdc } from '../../src/signal/signalling/mdc.js';
import { loadTestClip } from '../../src/speech/engines/test-clip.js';
import { gate, MAYDAY, startScripted } from '../support/scripted-service.js';
import { until } from '../support/service.js';
import { sequence } from '../support/speech.js';

const linesOf = (events) => events.filter(({ type }) => type === 'transmission');

test('a slow line keeps its place on its channel and holds up no other channel', async () => {
  const { hearing, take, settled, client, follow } = await startScripted();
  const slow = gate();
  hearing.before = (text) => text === 'first' && slow.opened;
  const console = follow();
  const [first, second] = ['first', 'second'].map((text) => take({ audio: hearing.clip(text) }));
  const elsewhere = take({ audio: hearing.clip('elsewhere'), channel: 'ems' });
  await until('the other channel', () => linesOf(console.events).length > 0);
  slow.open();
  await settled();
  expect(linesOf(await client.events()).map(({ id }) => id)).toEqual([elsewhere, first, second]);
});

test('a mayday behind a backlog is raised and recognized while the backlog still stands', async () => {
  const { hearing, take, settled, client, follow } = await startScripted();
  const routine = gate();
  hearing.before = (_text, { urgent }) => urgent || routine.opened;
  const console = follow();
  const backlog = Array.from({ length: 6 }, () => take({ audio: hearing.clip('engine two responding') }));
  const mayday = take({ audio: hearing.clip(MAYDAY, 'strong') });
  const answer = take({ audio: hearing.clip('command copies the mayday engine seven') });

  await console.alarm({ kind: 'mayday', state: 'acknowledged' });
  expect(linesOf(console.events).map(({ id }) => id)).toEqual([mayday, answer]);
  routine.open();
  await settled();
  const events = await client.events();
  expect(linesOf(events).slice(2)).toMatchObject(backlog.map((id) => ({ id, late: true })));
  expect(console.alarms({ kind: 'mayday', state: 'raised' })).toHaveLength(1);
});

test('an emergency button alarms while the recognizer hangs, by flag or by MDC-1200 burst', async () => {
  const { hearing, take, follow } = await startScripted();
  hearing.before = () => gate().opened;
  const console = follow();
  take({ audio: hearing.clip('anything'), emergency: true, channel: 'trunked' });
  take({
    audio: sequence(encodeMdc('1A2B', 'emergency'), hearing.clip('')),
    channel: 'analog',
    radio: undefined,
  });
  await console.alarm({ kind: 'emergency-button', channel: 'trunked' });
  await console.alarm({ kind: 'emergency-button', channel: 'analog' });
  expect(linesOf(console.events)).toEqual([]);
});

test('a mayday on an open microphone alarms, with its clip, before the transmission ends', async () => {
  const { hearing, client, follow } = await startScripted();
  hearing.windows = 'strong';
  const console = follow();
  const socket = await client.socket('/api/audio?channel=fire&radio=77');
  const speech = toPcm16((await loadTestClip()).samples.subarray(4000, 20_000));
  const talking = setInterval(() => socket.send(speech), 100);
  const alarm = await console.alarm({ kind: 'mayday' });
  const clip = await client.fetch(`/api/transmissions/${alarm.transmission}/audio`);
  clearInterval(talking);
  expect((await clip.arrayBuffer()).byteLength).toBeGreaterThan(16_000);

  socket.send(JSON.stringify({ type: 'unkey' }));
  const line = await until('its line', () =>
    linesOf(console.events).find(({ id }) => id === alarm.transmission),
  );
  expect(line.seq).toBeGreaterThan(alarm.seq);
  expect(line.radio).toBe('77');
  expect(console.alarms({ kind: 'mayday', state: 'raised' })).toHaveLength(1);
});

test('a feed that goes quiet ends its transmission, even with samples split across frames', async () => {
  const { client, follow } = await startScripted();
  const console = follow();
  const socket = await client.socket('/api/audio?channel=fire&microphone=true');
  const pcm = toPcm16((await loadTestClip()).samples.subarray(0, 24_000));
  for (let first = 0; first < pcm.length; first += 3001) socket.send(pcm.subarray(first, first + 3001));
  const line = await until('a line', () => linesOf(console.events)[0]);
  const wav = Buffer.from(await (await client.fetch(`/api/transmissions/${line.id}/audio`)).arrayBuffer());
  expect(wav.includes(Buffer.from(pcm.subarray(20_000, 30_000)))).toBe(true);
});

test.for([
  ['in time', 0, ['raised', 'acknowledged']],
  ['never', Infinity, ['raised', 'overdue']],
] as const)(
  'a deadline allows, but not for ever, for an answer recognized %s',
  async ([, slowMs, states]) => {
    const { hearing, take, follow } = await startScripted();
    const console = follow();
    const saidMs = Date.now() - 9000;
    hearing.before = (text) =>
      text !== MAYDAY && (slowMs ? gate().opened : sleep(saidMs + 10_600 - Date.now()));
    take({ audio: hearing.clip(MAYDAY), endMs: saidMs });
    take({ audio: hearing.clip('command copies the mayday engine seven'), endMs: saidMs + 8900 });
    await console.alarm({ kind: 'mayday', state: states[1] });
    expect(console.alarms({ kind: 'mayday' }).map(({ state }) => state)).toEqual(states);
  },
);

test('a failed recognition is tried again', async () => {
  const { hearing, say, client } = await startScripted();
  let failures = 2;
  hearing.before = () => failures-- > 0 && Promise.reject(new Error('the worker died'));
  await say('engine two responding');
  expect(await client.events()).toContainEqual(
    expect.objectContaining({ type: 'report', status: 'en-route' }),
  );
});

test('what cannot be recognized is logged as unheard, with its audio, its spotted mayday and an alarm', async () => {
  const { hearing, take, settled, client } = await startScripted();
  hearing.before = () => Promise.reject(new Error('the worker died'));
  const id = take({ audio: hearing.clip(MAYDAY, 'strong') });
  await settled();
  expect(linesOf(await client.events())).toMatchObject([{ id, unheard: true, hasAudio: true }]);
  const { alarms } = await client.view();
  expect(alarms.filter(({ kind }) => kind === 'mayday')).toHaveLength(1);
  expect(alarms.map(({ summary }) => summary)).toContainEqual(expect.stringContaining('the worker died'));
});

test('a call that comes again is logged once, unless only the copy holds the mayday', async () => {
  const { hearing, take, settled, client } = await startScripted();
  const call = { radio: '5501', endMs: Date.now() };
  const garbled = hearing.clip('');
  const first = take({ ...call, audio: garbled });
  expect(take({ ...call, audio: garbled })).toBeNull();
  take({ ...call, audio: hearing.clip('') });
  await settled();
  expect(linesOf(await client.events()).map(({ id }) => id)).toEqual([first]);

  for (let site = 0; site < 2; site++) {
    take({ ...call, audio: hearing.clip(MAYDAY, 'strong') });
    await settled();
  }
  expect(linesOf(await client.events())).toHaveLength(2);
  expect((await client.view()).alarms).toMatchObject([{ kind: 'mayday' }]);
});

test('a recorder whose clock runs ahead does not put off the deadline', async () => {
  const { say, client } = await startScripted();
  await say(MAYDAY, { endMs: Date.now() + 90_000 });
  const [alarm] = (await client.view()).alarms;
  expect(Date.parse(alarm.due!)).toBeLessThan(Date.now() + 11_000);
});
