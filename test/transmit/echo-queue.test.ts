import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { decodeG711 } from '../../src/radio/udp/g711.js';
import { fromPcm16, rootMeanSquare } from '../../src/signal/audio.js';
import { startEchoQueue } from '../support/radio/echo-queue.js';
import { freeUdpPort, udpListener, until } from '../support/radio/harness.js';

async function startOnUsrp(settings: object = {}, echo = 'auto') {
  const peer = await udpListener();
  const air = startEchoQueue({ type: 'usrp', port: peer.port, ...settings }, echo);
  const unkeys = () => peer.packets.filter(({ bytes }) => bytes.length === 32).length;
  return { ...air, packets: peer.packets, unkeys };
}

test('nothing goes on the air in the modes off and monitor, nor for a local echo', async () => {
  const { queue, offer, packets } = await startOnUsrp({}, 'off');
  offer(1);
  queue.setMode('A', 'monitor');
  offer(2, { priority: 'emergency' });
  offer(3, { channel: 'unconfigured' });
  queue.setMode('A', 'auto');
  offer(4, { local: true });
  await sleep(400);
  expect(queue.items().map(({ seq, state }) => `${seq} ${state}`)).toEqual([
    '2 monitor',
    '3 monitor',
    '4 monitor',
  ]);
  expect(packets).toEqual([]);
  expect(() => queue.setMode('unconfigured', 'auto')).toThrow(/no `transmit`/);
});

test('in confirm mode an echo is sent once, and only after the key press', async () => {
  const { queue, offer, reaches, packets, changes } = await startOnUsrp({}, 'confirm');
  offer(1);
  offer(2);
  await sleep(400);
  expect(packets).toEqual([]);
  expect([queue.discard(1), queue.confirm(1), queue.confirm(2), queue.confirm(2)]).toEqual([
    true,
    false,
    true,
    false,
  ]);
  await reaches(2, 'sent');
  expect(changes).toEqual(['1 proposed', '2 proposed', '1 discarded', '2 waiting', '2 sending', '2 sent']);
});

test('USRP gets silence, then 320-byte frames no faster than real time, then a bare unkey', async () => {
  const { offer, packets, unkeys } = await startOnUsrp({ keyUpDelayMs: 200, talkgroup: 310 });
  offer(1, { tone: [{ hz: 700, ms: 1010 }] });
  await until(() => unkeys() === 1);
  const voice = packets.slice(0, -1).map(({ bytes }) => bytes);
  expect(voice).toHaveLength(61);
  expect(
    voice.map((bytes) => [
      bytes.length,
      bytes.toString('latin1', 0, 4),
      ...[4, 12, 16, 20].map((at) => bytes.readUInt32BE(at)),
    ]),
  ).toEqual(voice.map((_, sequence) => [352, 'USRP', sequence, 1, 310, 0]));
  expect(packets.at(-1)!.bytes.readUInt32BE(12)).toBe(0);
  const levels = voice.map((bytes) => rootMeanSquare(fromPcm16(bytes.subarray(32))));
  expect(levels.findIndex((level) => level > 0.01)).toBe(10);
  expect(packets.at(-1)!.atMs - packets[0]!.atMs).toBeGreaterThan(900);
});

test('after a stall, the frames that were missed do not come in one burst', async () => {
  const { offer, packets, unkeys } = await startOnUsrp();
  offer(1, { tone: [{ hz: 700, ms: 1000 }] });
  await until(() => packets.length > 0);
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1000);
  const [resumedMs, framesLeft] = [performance.now(), 50 - packets.length];
  await until(() => unkeys() === 1);
  expect(packets.at(-1)!.atMs - resumedMs).toBeGreaterThan(20 * (framesLeft - 10));
});

test('RTP to a multicast group has a marker, running counters and the chosen law', async () => {
  const host = '239.255.77.2';
  const peer = await udpListener(host);
  const { offer, reaches } = startEchoQueue({
    type: 'rtp',
    host,
    port: peer.port,
    interface: '127.0.0.1',
    ttl: 0,
    codec: 'pcma',
  });
  offer(1);
  await reaches(1, 'sent');
  await until(() => peer.packets.length === 10);
  const packets = peer.packets.map(({ bytes }) => bytes);
  const step = (bytes: Buffer, at: number, size: number) =>
    (bytes.readUIntBE(at, size) - packets[0]!.readUIntBE(at, size)) & 0xffff;
  expect(
    packets.map((bytes) => [bytes.length, bytes[0], bytes[1], step(bytes, 2, 2), step(bytes, 4, 4)]),
  ).toEqual(packets.map((_, i) => [172, 0x80, i === 0 ? 0x88 : 8, i, 160 * i]));
  expect(rootMeanSquare(decodeG711(packets[5]!.subarray(12), 'pcma'))).toBeGreaterThan(0.05);
});

test('a busy channel is waited for, stale echoes are dropped, and an emergency goes first', async () => {
  const { offer, reaches, channel, packets, changes } = await startOnUsrp({ staleSeconds: 60 });
  channel.isClear = false;
  offer(1, { time: new Date(Date.now() - 59_500).toISOString() });
  offer(2);
  offer(3, { priority: 'emergency' });
  offer(4, { time: new Date(Date.now() - 600_000).toISOString() });
  await reaches(1, 'expired');
  expect(packets).toEqual([]);
  const clearMs = performance.now();
  channel.isClear = true;
  await reaches(2, 'sent');
  expect(packets[0]!.atMs - clearMs).toBeGreaterThan(40);
  expect(changes.filter((change) => /sent|expired/.test(change))).toEqual([
    '4 expired',
    '1 expired',
    '3 sent',
    '2 sent',
  ]);
});

test('an emergency cuts our own routine words short', async () => {
  const { offer, reaches, queue, unkeys } = await startOnUsrp();
  offer(1, { tone: [{ hz: 700, ms: 25_000 }] });
  await reaches(1, 'sending');
  offer(2, { priority: 'emergency' });
  await reaches(2, 'sent');
  await until(() => unkeys() === 2);
  expect(queue.items()[0]).toMatchObject({ state: 'discarded', problem: 'cut short for an emergency' });
});

test('a relay that is still waiting is withdrawn once its own alarm is answered', async () => {
  const { offer, queue, channel } = await startOnUsrp();
  channel.isClear = false;
  offer(1, { priority: 'emergency', alarm: 'a1' });
  offer(2, { priority: 'emergency', alarm: 'a2' });
  queue.withdraw('a1');
  expect(queue.items().map(({ state }) => state)).toEqual(['discarded', 'waiting']);
});

test('past the time limit a routine echo is refused and an emergency is cut off', async () => {
  const { offer, reaches, packets, unkeys, queue } = await startOnUsrp({ maxKeyedSeconds: 1 });
  const tone = [{ hz: 700, ms: 20_000 }];
  offer(1, { tone });
  await reaches(1, 'failed');
  expect(packets).toEqual([]);
  offer(2, { tone, priority: 'emergency' });
  await reaches(2, 'failed');
  await until(() => unkeys() === 1);
  expect(queue.items()[1]!.problem).toBe('cut off at the limit of 1 s');
  expect(packets.length).toBeLessThan(60);
});

test.each(['close', 'off'])('%s unkeys at once and sends nothing more', async (how) => {
  const { offer, queue, packets, unkeys } = await startOnUsrp();
  offer(1, { tone: [{ hz: 700, ms: 25_000 }] });
  offer(2);
  await until(() => packets.length > 0);
  if (how === 'close') await queue.close();
  else queue.setMode('A', 'off');
  await until(() => unkeys() === 1);
  await sleep(300);
  expect(packets.at(-1)!.bytes).toHaveLength(32);
  expect(queue.items().map(({ state }) => state)).toEqual(['discarded', 'discarded']);
});

test('what we were saying is known for the time that we were keyed', async () => {
  const { offer, reaches, queue } = await startOnUsrp();
  const beforeMs = Date.now();
  offer(1, { text: 'Engine 7 on scene' });
  await reaches(1, 'sent');
  expect(queue.ownEchoDuring('A', beforeMs, Date.now())).toBe('Engine 7 on scene');
  expect(queue.ownEchoDuring('A', beforeMs - 3000, beforeMs)).toBeUndefined();
  expect(queue.ownEchoDuring('A', Date.now() + 1000, Date.now() + 3000)).toBeUndefined();
});

test('a gateway that is not there is a failure and an alarm, not a sent echo', async () => {
  const { offer, reaches, problems } = startEchoQueue({ type: 'usrp', port: await freeUdpPort() });
  offer(1);
  await reaches(1, 'failed');
  expect(problems).toEqual(['nothing is listening there']);
});
