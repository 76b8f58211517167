import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { Client } from '../../bench/service/client.js';
import { loadTestClip } from '../../src/speech/engines/test-clip.js';
import { READBACK, readback } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { MAYDAY, startScripted } from '../support/scripted-service.js';

const PASSWORD = 'ladder on the bravo side';

function addUser(data: string, ...args: string[]) {
  const command = [READBACK, 'user', 'add', ...args, '--data', data];
  return execFileSync(process.execPath, command, { input: `${PASSWORD}\r\n`, stdio: 'pipe' })
    .toString()
    .trim();
}

async function signIn(client: Client, name: string, password = PASSWORD) {
  const reply = await client.send('POST', '/api/session', { name, password });
  return { status: reply.status, cookie: reply.headers.get('set-cookie')?.split(';')[0] ?? '' };
}

test('with READBACK_TOKEN, everything but the health check takes the token', async () => {
  const { client } = await startScripted({ token: 'open-sesame' });
  for (const stranger of [new Client(client.url), new Client(client.url, 'guess')]) {
    for (const path of ['/api/events', '/api/view', '/metrics', '/api/transmissions/t1/audio']) {
      expect((await stranger.fetch(path)).status).toBe(401);
    }
    await expect(stranger.socket('/api/stream')).rejects.toThrow('401');
    expect((await stranger.fetch('/healthz')).status).toBe(200);
  }
  expect((await client.fetch('/api/events')).status).toBe(200);
  expect((await signIn(client, 'Day desk', 'guess')).status).toBe(401);
  const { cookie } = await signIn(client, 'Day desk', 'open-sesame');
  const session = await new Client(client.url).fetch('/api/session', { headers: { cookie } });
  expect(await session.json()).toMatchObject({ signIn: 'token', user: { name: 'Day desk' } });
});

test('people sign in with a password that is never stored, and stay signed in until removed', async () => {
  const data = scratchFolder();
  addUser(data, 'Night desk');
  const token = addUser(data, 'wallboard', '--machine', '--role', 'viewer');
  const first = await startScripted({ data });
  expect((await signIn(first.client, 'Night desk', 'wrong')).status).toBe(401);
  expect((await signIn(first.client, 'wallboard', token)).status).toBe(401);
  const { cookie } = await signIn(first.client, 'night DESK');
  const stored = readdirSync(data)
    .map((name) => readFileSync(join(data, name), 'latin1'))
    .join();
  for (const secret of [PASSWORD, token, cookie.split('=')[1]]) expect(stored).not.toContain(secret);

  await first.service.close();
  const { client, say } = await startScripted({
    config: { server: { port: Number(new URL(first.client.url).port) } },
    data,
  });
  await say(MAYDAY);
  const viewer = new Client(client.url, token);
  const silence = { kind: 'silence', alarm: (await viewer.view()).alarms[0].id } as const;
  expect((await viewer.act(silence)).status).toBe(403);
  await expect(viewer.socket('/api/audio?channel=fire')).rejects.toThrow('403');
  const acted = await client.send('POST', '/api/actions', silence, { cookie });
  expect((await acted.json()).events).toMatchObject([{ by: 'Night desk' }]);

  const stream = new WebSocket(`${client.url.replace('http', 'ws')}/api/stream`, { headers: { cookie } });
  await once(stream, 'open');
  const closed = once(stream, 'close');
  expect((await readback(['user', 'remove', 'Night desk', '--data', data])).code).toBe(0);
  expect((await closed)[0]).toBe(4401);
  expect((await client.fetch('/api/view', { headers: { cookie } })).status).toBe(401);
});

test('it refuses to be reachable from other machines without good credentials', async () => {
  await expect(startScripted({ config: { server: { host: '0.0.0.0' } } })).rejects.toThrow(
    /server.host.*user add/,
  );
  const proxied = { server: { hostNames: ['radio.test'] } };
  await expect(startScripted({ config: proxied })).rejects.toThrow('server.hostNames');
  await expect(startScripted({ config: proxied, token: 'short' })).rejects.toThrow('16 characters');
});

test("other sites' pages and other host names are refused", async () => {
  const { client } = await startScripted();
  const statusWith = async (headers: Record<string, string>) => {
    const [response] = await once(get(`${client.url}/api/events`, { headers, agent: false }), 'response');
    return response.resume().statusCode;
  };
  expect(await statusWith({ origin: client.url })).toBe(200);
  expect(await statusWith({ host: 'localhost:1' })).toBe(200);
  expect(await statusWith({ host: 'elsewhere.test' })).toBe(403);
  for (const origin of ['http://elsewhere.test', 'http://127.0.0.1:1', 'null']) {
    expect(await statusWith({ origin })).toBe(403);
  }
  const socket = new WebSocket(`${client.url.replace('http', 'ws')}/api/stream`, {
    origin: 'http://elsewhere.test',
  });
  await expect(once(socket, 'open')).rejects.toThrow('403');
  expect((await client.fetch('/api/session')).headers.get('content-security-policy')).toContain(
    "default-src 'self'",
  );
});

test('past the limit on rate, alarms can still be seen, heard and answered, and audio is still taken', async () => {
  const { client, say } = await startScripted({ config: { server: { requestsPerMinute: 2 } } });
  const line = await say(MAYDAY);
  const [{ id }] = (await client.view()).alarms;
  await client.view();
  expect((await client.fetch('/api/events')).status).toBe(429);
  for (const path of ['/healthz', '/api/session', '/api/alarms', `/api/transmissions/${line}/audio`]) {
    expect((await client.fetch(path)).status).toBe(200);
  }
  expect((await client.fetch('/')).status).not.toBe(429);
  await client.socket('/api/stream');
  expect((await client.act({ kind: 'acknowledge', alarm: id })).status).toBe(200);
  expect((await client.upload(await loadTestClip())).status).toBe(202);
});

test('wrong passwords for one name are slowed down without locking out another', async () => {
  const { client } = await startScripted({ token: 'open-sesame' });
  for (let attempt = 0; attempt < 10; attempt++) await signIn(client, 'Day desk', 'guess');
  expect((await signIn(client, 'Day desk', 'open-sesame')).status).toBe(429);
  expect((await signIn(client, 'Night desk', 'open-sesame')).status).toBe(200);
});
