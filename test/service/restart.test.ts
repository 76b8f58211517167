import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { cpSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { freeUdpPort } from '../../bench/service/free-port.js';
import { backUp, restore } from '../../src/log/backup.js';
import { readback } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { gate, MAYDAY, startScripted } from '../support/scripted-service.js';
import { until } from '../support/service.js';

/** What a crash at this instant would leave on the disk. */
function crashImageOf(data: string) {
  const image = scratchFolder();
  cpSync(data, image, { recursive: true });
  return image;
}

test('a restart under other rules keeps every event and the open mayday, and numbers on without a gap', async () => {
  const first = await startScripted();
  await first.say(MAYDAY, { channel: 'tac' });
  await first.say('dispatch from engine one four on scene');
  const before = await first.client.events();
  const second = await startScripted({ data: crashImageOf(first.data), config: { profile: 'washtenaw' } });
  await second.say('central from medic three responding');
  const after = await second.client.events();
  expect(after.slice(0, before.length)).toEqual(before);
  expect(after.map(({ seq }) => seq)).toEqual(after.map((_, index) => index + 1));
  expect((await second.client.view()).alarms.filter(({ kind }) => kind === 'mayday')).toMatchObject([
    { unit: 'Engine 7' },
  ]);
});

test('a backlog that has been spotted is not spotted again after a crash', async () => {
  const first = await startScripted();
  first.hearing.before = () => gate().opened;
  const audio = first.hearing.clip('engine two responding');
  const id = first.take({ audio });
  await until('it to be spotted', () => first.service.station.intake.shelf.get(id)?.screened);

  const spot = vi.spyOn(first.hearing, 'spot');
  const second = await startScripted({ data: crashImageOf(first.data) }, first.hearing);
  second.take({ audio: second.hearing.clip(MAYDAY, 'strong') });
  await second.follow().alarm({ kind: 'mayday' });
  expect(spot.mock.calls.map(([{ samples }]) => samples.length)).not.toContain(audio.samples.length);
});

test('an echo that went on the air is not sent again after a crash', async () => {
  const radio = createSocket('udp4').bind(0, '127.0.0.1');
  onTestFinished(() => void radio.close());
  await once(radio, 'listening');
  let packets = 0;
  radio.on('message', (packet) => packet.length > 32 && packets++);
  const transmit = { type: 'usrp', port: radio.address().port, clearMs: 100, staleSeconds: 300 };
  const sources = [{ type: 'usrp', port: await freeUdpPort(), channel: 'fire' }];
  const config = { channels: [{ name: 'fire', echo: 'confirm', transmit }], sources };
  const first = await startScripted({ config });
  await first.say('dispatch from engine seven on scene');
  const [{ seq }] = await until(
    'the echo',
    () => first.service.station.echoes.items().length > 0 && first.service.station.echoes.items(),
  );
  expect((await first.client.fetch(`/api/echoes/${seq}/confirm`, { method: 'POST' })).status).toBe(204);
  await until('it to be on the air', () => packets > 0);
  const data = crashImageOf(first.data);
  await first.service.close();

  const second = await startScripted({ config, data });
  expect(await second.client.get('/api/echoes')).toEqual({ echoes: [] });
  expect((await second.client.fetch(`/api/echoes/${seq}/confirm`, { method: 'POST' })).status).toBe(409);
  expect(await second.client.events()).toContainEqual(expect.objectContaining({ kind: 'confirm-echo' }));
});

test('a backup of a running service restores to one with its log, audio, alarms and unfinished work', async () => {
  const first = await startScripted();
  const line = await first.say(MAYDAY);
  first.hearing.before = () => gate().opened;
  const unfinished = first.take({ audio: first.hearing.clip('medic three responding'), channel: 'ems' });
  const before = await first.client.events();
  const [backup, data] = [join(scratchFolder(), 'backup'), join(scratchFolder(), 'data')];
  expect(await readback(['backup', backup, '--data', first.data])).toMatchObject({ code: 0, stderr: '' });
  expect(await readback(['restore', backup, '--data', data])).toMatchObject({ code: 0, stderr: '' });

  first.hearing.before = () => undefined;
  const { client, settled, service } = await startScripted({ data }, first.hearing);
  await settled();
  const after = await client.events();
  expect(after.slice(0, before.length)).toEqual(before);
  expect(after).toContainEqual(expect.objectContaining({ transmission: unfinished, status: 'en-route' }));
  expect((await client.view()).alarms).toContainEqual(expect.objectContaining({ kind: 'mayday' }));
  expect((await client.fetch(`/api/transmissions/${line}/audio`)).status).toBe(200);
  expect(await client.get('/api/search?q=basement')).toMatchObject({
    events: expect.arrayContaining([expect.objectContaining({ id: line })]),
  });
  expect(service.station.log.id).not.toBe(first.service.station.log.id);
});

test('backup and restore overwrite nothing, and a damaged backup leaves nothing behind', async () => {
  const { data, say } = await startScripted();
  await say(MAYDAY);
  const [backup, empty] = [scratchFolder(), scratchFolder()];
  expect(() => backUp(empty, backup)).toThrow('there is no log');
  backUp(data, backup);
  expect(() => backUp(data, backup)).toThrow('not empty');
  expect(() => restore(backup, data)).toThrow('another Readback service');
  writeFileSync(join(backup, 'log.db'), Buffer.alloc(9000, 7), { flag: 'r+' });
  expect(() => restore(backup, empty)).toThrow('not a Readback database');
  expect(readdirSync(empty)).toEqual(['service.lock']);
});
