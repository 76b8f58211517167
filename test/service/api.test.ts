import { once } from 'node:events';
import { describe, expect, test } from 'vitest';
import { viewSchema } from '../../src/server/api/desk.js';
import { eventsSchema } from '../../src/server/api/events.js';
import { silence } from '../../src/signal/synthesize.js';
import { loadTestClip } from '../../src/speech/engines/test-clip.js';
import { MAYDAY, startScripted } from '../support/scripted-service.js';
import { until } from '../support/service.js';
import { sequence } from '../support/speech.js';

test('events come a page at a time, forwards and backwards, and match their published schema', async () => {
  const { say, client } = await startScripted();
  await say('engine seven respond to twelve oak street for a structure fire');
  await say('engine seven on scene');
  await say(MAYDAY, { channel: 'tac' });
  const events = await client.events();
  expect(eventsSchema.safeParse({ events }).error).toBeUndefined();
  expect(viewSchema.safeParse(await client.view()).error).toBeUndefined();
  expect(await client.get('/api/events?after=1&limit=2')).toEqual({ events: events.slice(1, 3) });
  expect(await client.get('/api/events?before=5&limit=2')).toEqual({ events: events.slice(2, 4) });
  expect(await client.get('/api/events?channel=tac')).toEqual({
    events: events.filter((e) => e.channel === 'tac'),
  });
  const refused = await client.fetch('/api/events?after=soon');
  expect([refused.status, (await refused.json()).error]).toEqual([400, expect.stringContaining('after')]);
});

test('the stream resumes after a sequence number, unless that number is from another log', async () => {
  const { say, client } = await startScripted();
  await say('engine seven on scene');
  const [resumed, foreign]: [object[], { type: string }[]] = [[], []];
  await client.socket('/api/stream?after=1', (message) => resumed.push(message));
  await client.socket('/api/stream?after=1&log=other&state=true', (message) => foreign.push(message));
  await say('engine two on scene');
  const events = await client.events();
  await until('the stream', () => resumed.length >= events.length - 1);
  expect(resumed).toEqual(events.slice(1));
  await until('a heartbeat', () => foreign.some(({ type }) => type === 'heartbeat'));
  expect(foreign.slice(0, 3)).toMatchObject([
    { type: 'hello', resumed: false },
    { type: 'view' },
    { type: 'channels' },
  ]);
});

test("silencing is logged by name and is not command's acknowledgment", async () => {
  const { say, client } = await startScripted();
  await say(MAYDAY);
  const [{ id }] = (await client.view()).alarms;
  const signedIn = await client.send('POST', '/api/session', { name: 'Night desk' });
  const cookie = signedIn.headers.get('set-cookie')!.split(';')[0];
  const silenced = await client.send('POST', '/api/actions', { kind: 'silence', alarm: id }, { cookie });
  expect((await silenced.json()).events).toMatchObject([
    { type: 'action', kind: 'silence', by: 'Night desk' },
  ]);
  expect((await client.view()).alarms).toMatchObject([{ silencedBy: 'Night desk', acknowledged: null }]);
  await client.act({ kind: 'acknowledge', alarm: id });
  expect(await client.get('/api/alarms')).toMatchObject({ alarms: [{ state: 'acknowledged' }] });
  expect((await client.act({ kind: 'clear', alarm: 'none' })).status).toBe(409);
});

test('a corrected line changes the board, and the original stays on record', async () => {
  const { say, client } = await startScripted();
  const id = await say('engine seven on scene');
  await client.act({ kind: 'correct', transmission: id, text: 'Engine 11 on scene' });
  const { units } = await client.view();
  expect(units.filter(({ status }) => status === 'on-scene')).toMatchObject([{ unit: 'Engine 11' }]);
  expect(await client.get('/api/search?q=engine+7')).toMatchObject({
    events: expect.arrayContaining([expect.objectContaining({ id })]),
    related: expect.arrayContaining([
      expect.objectContaining({ kind: 'correct', text: 'Engine 11 on scene' }),
    ]),
  });
});

test('a CAD system opens an incident and assigns units, and the report outlives its closing', async () => {
  const { say, client } = await startScripted();
  const call = { channel: 'fire', address: '9 Mill Lane', units: ['Engine 7'], reference: 'F-104' };
  const opened = await client.send('POST', '/api/incidents', call);
  const { id } = (await opened.json()).incident;
  const assigned = await client.send('POST', `/api/incidents/${id}/units`, { units: ['Medic 3'] });
  expect([opened.status, assigned.status]).toEqual([201, 200]);
  const line = await say('engine seven on scene');
  await client.act({ kind: 'close-incident', incident: id });

  expect(await client.get(`/api/incidents/${id}`)).toMatchObject({
    incident: {
      reference: 'F-104',
      closed: expect.any(String),
      units: [{ unit: 'Engine 7' }, { unit: 'Medic 3' }],
    },
    events: expect.arrayContaining([expect.objectContaining({ id: line })]),
  });
  const report = await client.fetch(`/api/incidents/${id}/report?format=html`);
  expect(report.headers.get('content-security-policy')).toContain("default-src 'none'");
  expect(await report.text()).toContain('9 Mill Lane');
  expect((await client.send('POST', '/api/incidents/none/units', { units: ['Medic 3'] })).status).toBe(404);
});

test('a change of echo mode is logged and kept, and a channel with no transmitter cannot go on the air', async () => {
  const { say, client, service, data } = await startScripted();
  await say('dispatch from engine seven on scene');
  const setMode = (echo: string) => client.send('PUT', '/api/channels/fire/echo', { echo });
  expect((await setMode('auto')).status).toBe(400);
  expect((await setMode('off')).status).toBe(200);
  const events = await client.events();
  expect(events.at(-1)).toMatchObject({ type: 'action', kind: 'set-echo-mode', seq: events.length });
  const sound = await client.fetch(`/api/echoes/${events.find(({ type }) => type === 'echo')!.seq}/audio`);
  expect((await sound.arrayBuffer()).byteLength).toBeGreaterThan(16_000);

  await service.close();
  const again = await startScripted({ data });
  expect(await again.client.get('/api/channels')).toMatchObject({
    channels: [{ name: 'fire', echo: 'off' }],
  });
});

describe('audio in', () => {
  test('an uploaded file is cut into its transmissions, each with its clip', async () => {
    const { client, settled } = await startScripted();
    const clip = await loadTestClip();
    const reply = await client.upload(sequence(clip, 3, clip), { channel: 'tac 2' });
    const { transmissions } = await reply.json();
    expect([reply.status, transmissions.length]).toEqual([202, 2]);
    await settled();
    const part = await client.fetch(`/api/transmissions/${transmissions[1]}/audio`, {
      headers: { range: 'bytes=0-3' },
    });
    expect([part.status, await part.text()]).toEqual([206, 'RIFF']);
  });

  test('an emergency flag on a silent upload still alarms', async () => {
    const { client } = await startScripted();
    await client.upload(silence(1), { emergency: 'true', radio: '12' });
    expect((await client.view()).alarms).toMatchObject([{ kind: 'emergency-button' }]);
  });

  test('what is not audio, or is too large, is refused with the cause', async () => {
    const { client } = await startScripted();
    const text = await client.fetch('/api/audio', { method: 'POST', body: 'just some words '.repeat(10) });
    expect([text.status, (await text.json()).error]).toEqual([400, expect.stringContaining('the upload')]);
    const large = await client.act({ kind: 'correct', transmission: 't', text: 'a'.repeat(70_000) });
    expect([large.status, (await large.json()).error]).toEqual([413, expect.stringContaining('65536')]);
    await expect(client.socket('/api/audio?channel=a&rate=5')).rejects.toThrow('400');
    const socket = await client.socket('/api/audio?channel=a&microphone=true');
    socket.send('hello');
    expect((await once(socket, 'close'))[0]).toBe(4400);
  });

  test('a channel of uploads counts as live only while a feed is open on it', async () => {
    const { client, say } = await startScripted();
    const isLive = async () =>
      (await client.get<{ channels: { live: boolean }[] }>('/api/channels')).channels[0].live;
    await say('engine seven on scene');
    expect(await isLive()).toBe(false);
    const microphone = await client.socket('/api/audio?channel=fire&microphone=true');
    expect(await isLive()).toBe(true);
    microphone.close();
    await until('it to be uploads only again', async () => !(await isLive()));
  });

  test('a feed that vanishes is an alarm; one that says goodbye, or a microphone, is not', async () => {
    const { client, follow } = await startScripted();
    const console = follow();
    (await client.socket('/api/audio?channel=polite')).close(1000);
    (await client.socket('/api/audio?channel=browser&microphone=true')).terminate();
    (await client.socket('/api/audio?channel=gateway')).terminate();
    const { id } = await console.alarm({ kind: 'system', channel: 'gateway' });
    await client.socket('/api/audio?channel=gateway');
    await console.alarm({ id, state: 'cleared' });
    expect(console.alarms({ state: 'raised' })).toHaveLength(1);
  });
});

test('OpenAPI describes the routes, and the metrics count events', async () => {
  const { say, client } = await startScripted();
  const { paths, components } = await client.get<{ paths: object; components: { schemas: object } }>(
    '/api/openapi.json',
  );
  expect(Object.keys(paths)).toEqual(
    expect.arrayContaining([
      '/api/events',
      '/api/incidents',
      '/api/units',
      '/api/alarms',
      '/api/audio',
      '/healthz',
    ]),
  );
  expect(components.schemas).toHaveProperty('Event');
  await say(MAYDAY);
  const metrics = await (await client.fetch('/metrics')).text();
  expect(metrics).toContain('readback_alarm_changes_total{kind="mayday",state="raised"} 1');
  expect(metrics).toContain('readback_can_hear 1');
});
