import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encodeWav } from '../../src/signal/wav.js';
import { loadTestClip } from '../../src/speech/engines/test-clip.js';
import { readback } from '../support/cli.js';
import {
  IMPORTED,
  KEY,
  post,
  sdrtrunkTest,
  sdrtrunkUpload,
  trunkRecorderUpload,
} from '../support/radio/uploaders.js';
import { scratchFolder } from '../support/scratch.js';
import { startScripted } from '../support/scripted-service.js';
import { follow, startService, until } from '../support/service.js';

test('after kill -9 with a mayday open, everything is there and the alarm goes overdue', async () => {
  const service = await startService({ env: { READBACK_TOKEN: 'api-secret', READBACK_UPLOAD_KEY: KEY } });
  const port = Number(new URL(service.url).port);
  const console = follow(service);
  const wav = encodeWav(await loadTestClip());
  await service.send('POST', '/api/incidents', {
    channel: 'other',
    address: '9 Mill Lane',
    units: ['Medic 3'],
  });
  expect(await post(port, sdrtrunkTest())).toBe('417 Incomplete call data: no talkgroup\n');
  const upload = sdrtrunkUpload(wav, { dateTime: Math.floor(Date.now() / 1000) });
  expect(await post(port, upload)).toBe(IMPORTED);
  const raised = await console.alarm({ kind: 'mayday', state: 'raised' });
  const before = await service.events();

  // Killed the moment that this call is acknowledged, before it can have been recognized.
  const second = trunkRecorderUpload(wav, { talkgroup: 320, sources: '[{"pos": 0, "src": 7}]' });
  expect(await post(port, second, '//api/call-upload')).toBe(IMPORTED);
  await service.restart();
  expect(await post(port, upload)).toBe(IMPORTED);

  await console.alarm({ id: raised.id, state: 'overdue' });
  await until('the unfinished call', () =>
    console.events.some((event) => 'radio' in event && event.radio === '7'),
  );
  const after = await service.events();
  expect(after.slice(0, before.length)).toEqual(before);
  expect(after.filter(({ type }) => type === 'transmission')).toHaveLength(2);
  expect(console.alarms({ kind: 'mayday', channel: raised.channel }).map(({ state }) => state)).toEqual([
    'raised',
    'overdue',
  ]);
  expect(await service.view()).toMatchObject({
    incidents: expect.arrayContaining([expect.objectContaining({ address: '9 Mill Lane' })]),
    alarms: expect.arrayContaining([
      expect.objectContaining({ id: raised.id, state: 'overdue' }),
      expect.objectContaining({ kind: 'system', part: 'service' }),
    ]),
  });
  expect((await service.fetch(`/api/transmissions/${raised.transmission}/audio`)).status).toBe(200);
  expect(service.stderr).not.toMatch(new RegExp(`api-secret|${KEY}`));
  for (const line of service.stderr.trim().split('\n')) expect(JSON.parse(line)).toHaveProperty('level');
});

test('a clean shutdown exits with 0, leaves one whole file, and the next start raises no alarm', async () => {
  const service = await startService();
  await service.socket('/api/stream');
  expect(await service.kill('SIGTERM')).toBe(0);
  expect(readdirSync(service.data).filter((name) => name.startsWith('log.db'))).toEqual(['log.db']);
  const { client } = await startScripted({ data: service.data });
  expect(await client.events()).toEqual([]);
});

test('a folder in use, a port in use and a bad folder each give one line and exit 2', async () => {
  const { client, data } = await startScripted();
  const folder = scratchFolder({ file: '' });
  const attempts = [
    [['--port', '0', '--data', data], 'another Readback service'],
    [['--port', new URL(client.url).port, '--data', join(folder, 'new')], 'the port is in use'],
    [['--port', '0', '--data', join(folder, 'file')], 'in the way'],
    [['--port', '99999'], '0 to 65535'],
  ] as const;
  for (const [args, cause] of attempts) {
    const { code, stderr } = await readback(['serve', ...args], { cwd: folder });
    expect([code, stderr]).toEqual([2, expect.stringMatching(new RegExp(`^readback: .*${cause}.*\n$`))]);
  }
});

test('the demo skips to a mayday that goes unanswered, restarts on a new log, and stores nothing', async () => {
  const service = await startService({ args: ['--demo'] });
  expect((await service.fetch('/api/demo/skip', { method: 'POST' })).status).toBe(204);
  const console = follow(service);
  await console.alarm({ kind: 'mayday', state: 'overdue' });
  console.close();
  expect(console.events.filter(({ type }) => type === 'transmission').length).toBeGreaterThan(10);

  await service.fetch('/api/demo/restart', { method: 'POST' });
  expect((await service.view()).alarms).toEqual([]);
  expect(await service.kill('SIGINT')).toBe(0);
  expect(existsSync(service.data)).toBe(false);
});
