import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/config.js';
import { MAYDAY, startScripted } from '../support/scripted-service.js';
import { startReceiver, until } from '../support/service.js';

const secret = 'sixteen characters or more';

async function withWebhook(settings = {}) {
  const receiver = await startReceiver();
  const config = { notify: [{ type: 'webhook', url: receiver.url, secret, afterSeconds: 0, ...settings }] };
  const bodies = () => receiver.received.map(({ body }) => JSON.parse(body));
  return { receiver, config, bodies, ...(await startScripted({ config })) };
}

test('a webhook carries the signed event, and later the answer to it', async () => {
  const key = Buffer.from('twenty-four bytes of key');
  const { receiver, bodies, say, client } = await withWebhook({ secret: `whsec_${key.toString('base64')}` });
  await say(MAYDAY);
  const { headers, body } = await until('the webhook', () => receiver.received[0]);
  const signed = `${headers['webhook-id']}.${headers['webhook-timestamp']}.${body}`;
  expect(headers['webhook-signature']).toBe(
    `v1,${createHmac('sha256', key).update(signed).digest('base64')}`,
  );
  expect(await client.events()).toContainEqual(JSON.parse(body));

  await client.act({ kind: 'clear', alarm: bodies()[0].id });
  await until('the follow-up', () => bodies().some(({ state }) => state === 'cleared'));
});

test('nobody is called about an alarm that the console responds to in time', async () => {
  const { say, client, service, receiver } = await withWebhook({ afterSeconds: 3600 });
  await say(MAYDAY);
  expect(service.station.outboxes.unsent).toBe(1);
  await client.act({ kind: 'silence', alarm: (await client.view()).alarms[0].id });
  expect([service.station.outboxes.unsent, receiver.received]).toEqual([0, []]);
});

test('a target is told again for as long as nobody responds, each time under a new ID', async () => {
  const { say, receiver, bodies } = await withWebhook({ repeatSeconds: 1 });
  await say(MAYDAY);
  await until('a repeat', () => bodies().filter(({ state }) => state === 'raised').length >= 2);
  expect(new Set(receiver.received.map(({ headers }) => headers['webhook-id'])).size).toBe(bodies().length);
});

test('a dead receiver is an alarm that does not give its address away, and is caught up after a restart', async () => {
  const receiver = await startReceiver();
  receiver.down = true;
  const config = {
    notify: [{ type: 'webhook', url: `${receiver.url}/private-path`, secret, afterSeconds: 0 }],
  };
  const first = await startScripted({ config });
  await first.say(MAYDAY);
  const { id, summary } = await first.follow().alarm({ kind: 'system' });
  expect(summary).not.toContain('private-path');
  await first.service.close();

  receiver.down = false;
  const second = await startScripted({ config, data: first.data });
  await second.follow().alarm({ id, state: 'cleared' });
  expect(receiver.received.map(({ body }) => JSON.parse(body))).toContainEqual(
    expect.objectContaining({ kind: 'mayday', state: 'raised' }),
  );
});

test('ntfy gets an urgent message as JSON at the root of its server', async () => {
  const receiver = await startReceiver();
  const notify = [{ type: 'ntfy', url: `${receiver.url}/ntfy/station-7`, token: 'tk_abc', afterSeconds: 0 }];
  const { say } = await startScripted({ config: { notify } });
  await say(MAYDAY, { channel: 'Fête 1' });
  const { path, headers, body } = await until('the message', () => receiver.received[0]);
  expect([path, headers.authorization]).toEqual(['/ntfy/', 'Bearer tk_abc']);
  expect(JSON.parse(body)).toMatchObject({
    topic: 'station-7',
    title: 'MAYDAY - Engine 7',
    message: expect.stringContaining('Fête 1'),
    priority: 5,
  });
});

test('a failed self-test is an alarm, fails the health check and stops the heartbeat, and logs no line', async () => {
  const monitor = await startReceiver();
  const config = { selfTestSeconds: 1, heartbeat: { url: monitor.url, everySeconds: 1 } };
  const { hearing, client, follow } = await startScripted({ config });
  const console = follow();
  await until('a heartbeat', () => monitor.received.length > 0);
  hearing.deaf = true;
  const { id } = await console.alarm({ kind: 'system' });
  expect((await client.fetch('/healthz')).status).toBe(503);
  await new Promise((resolve) => setTimeout(resolve, 500));
  const beats = monitor.received.length;
  await new Promise((resolve) => setTimeout(resolve, 1500));
  expect(monitor.received).toHaveLength(beats);

  hearing.deaf = false;
  await console.alarm({ id, state: 'cleared' });
  expect((await client.fetch('/healthz')).status).toBe(200);
  expect(console.events.map(({ type }) => type)).toEqual(['alarm', 'alarm']);
});

test.each([
  [{ type: 'webhook', url: 'http://127.0.0.1/hook', secret: 'short' }, '16 characters'],
  [{ type: 'webhook', url: 'http://me:pw@127.0.0.1/hook', secret }, 'name and password'],
  [{ type: 'ntfy', url: 'http://127.0.0.1/' }, 'topic'],
  [{ type: 'ntfy', url: 'station-7' }, 'http://'],
])('a bad target is refused with its cause: %j', (target, cause) => {
  expect(() => parseConfig({ notify: [target] } as never)).toThrow(cause);
});
