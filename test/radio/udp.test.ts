import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import type { ConfigInput } from '../../src/config/config.js';
import { decodeG711, encodeG711 } from '../../src/radio/udp/g711.js';
import { buildRtp, parseRtp } from '../../src/radio/udp/rtp-packet.js';
import { toPcm16 } from '../../src/signal/audio.js';
import { silence, synthesizeTone } from '../../src/signal/synthesize.js';
import { freeUdpPort, sendUdp, startSources, udpListener, until } from '../support/radio/harness.js';
import {
  airbandBlocks,
  dvswitchCaller,
  muLawLevel,
  rtp,
  rtpOver,
  simplestream,
  simplestreamCall,
  usrp,
  usrpOver,
} from '../support/radio/peers.js';

const TONE = synthesizeTone([{ hz: 440, ms: 400 }]);
const PCM = toPcm16(new Float32Array(160).fill(0.25));

async function listen(source: object) {
  const port = await freeUdpPort();
  const sink = await startSources({ sources: [{ channel: 'A', port, ...source }] } as ConfigInput);
  return { sink, port };
}

const numbered = (sequence: number, ssrc = 1) =>
  rtp(
    { sequence: 65_534 + sequence, timestamp: 160 * sequence, ssrc },
    Buffer.alloc(160, 128 + (sequence % 64)),
  );
const levelOf = (sequence: number) => muLawLevel(128 + (sequence % 64));

test('G.711 has the standard levels, and every level survives encoding', () => {
  const levels = (bytes: number[], codec: 'pcmu' | 'pcma') =>
    [...decodeG711(Uint8Array.from(bytes), codec)].map((x) => x * 32768);
  expect(levels([0xff, 0x00, 0x80], 'pcmu')).toEqual([0, -32124, 32124]);
  expect(levels([0xd5, 0x55, 0xaa], 'pcma')).toEqual([8, -8, 32256]);
  for (const codec of ['pcmu', 'pcma'] as const) {
    const all = decodeG711(
      Uint8Array.from({ length: 256 }, (_, byte) => byte),
      codec,
    ).map((x) => x + 0);
    expect(decodeG711(encodeG711(all, codec), codec)).toEqual(all);
  }
});

test('RTP contributors, extensions and padding are not taken for audio', () => {
  const extras = [...[1, 2, 3, 4], ...[0, 9, 0, 1, 5, 6, 7, 8]];
  const packet = rtp({ type: 0x80 | 8 }, Uint8Array.from([...extras, 0xd5, 0x55, 0, 0, 3]));
  packet[0] = 0x80 | 0x20 | 0x10 | 1;
  expect([...parseRtp(packet)!.samples]).toEqual([8 / 32768, -8 / 32768]);
});

test('RTP is put back in order across a wrap, with repeats dropped and losses filled with silence', async () => {
  const { sink, port } = await listen({ type: 'rtp' });
  await sendUdp(
    port,
    [1, 0, 3, 2, 2, 5, 6].map((n) => numbered(n)),
    { everyMs: 0 },
  );
  await until(() => sink.pieces.length === 7);
  expect(sink.pieces.map(({ audio }) => audio.samples[0])).toEqual(
    [0, 1, 2, 3, 4, 5, 6].map((n) => (n === 4 ? 0 : levelOf(n))),
  );
});

test('an RTP sender that starts counting again is not taken for repeats', async () => {
  const { sink, port } = await listen({ type: 'rtp' });
  const over = Array.from({ length: 20 }, (_, n) => numbered(n));
  await sendUdp(port, [...over, ...over, ...over.map((_, n) => numbered(30_000 + n))]);
  await until(() => sink.pieces.length >= 60);
  expect(sink.samples).toHaveLength(60 * 160);
});

test('two RTP senders at once are kept apart, and both are heard', async () => {
  const { sink, port } = await listen({ type: 'rtp' });
  await sendUdp(port, Array.from({ length: 20 }, (_, n) => [numbered(n, 1), numbered(n, 2)]).flat(), {
    everyMs: 0,
  });
  await until(() => sink.recordings.length > 0);
  expect(sink.samples).toHaveLength(20 * 160);
  expect(sink.recordings[0]!.audio!.samples).toHaveLength(20 * 320);
});

test('multicast is received, except for our own packets', async () => {
  const group = '239.255.77.1';
  const { sink, port } = await listen({ type: 'rtp', group });
  const own = buildRtp(new Float32Array(160).fill(0.5), {
    codec: 'pcmu',
    marker: true,
    sequence: 0,
    timestamp: 0,
  });
  await sendUdp(port, [own, ...rtpOver(TONE)], { to: group });
  await until(() => sink.pieces.length >= 20);
  expect(sink.samples.every((sample) => sample < 0.9) && sink.samples.length).toBe(20 * 160);
  expect(sink.recordings).toEqual([]);
});

test("USRP names DVSwitch's caller for one over, and keeps the audio of its last packet", async () => {
  const { sink, port } = await listen({ type: 'usrp' });
  const dtmf = usrp({ type: 1 }, Buffer.from('5'));
  await sendUdp(port, [
    dvswitchCaller(5501, 'E7'),
    usrp({}, PCM),
    dtmf,
    usrp({ keyup: 0 }, PCM),
    ...usrpOver(TONE),
  ]);
  await until(() => sink.unkeys.length === 2);
  expect(sink.pieces.slice(0, 3).map(({ radio, radioAlias }) => [radio, radioAlias])).toEqual([
    ['5501', 'E7'],
    ['5501', 'E7'],
    [undefined, undefined],
  ]);
  expect(sink.samples).toHaveLength(22 * 160);
});

test.each([8000, 16_000])(
  "RTLSDR-Airband's rate of %i Hz is told from the size of its blocks",
  async (rate) => {
    const { sink, port } = await listen({ type: 'airband' });
    await sendUdp(port, airbandBlocks(TONE, rate));
    await until(() => sink.pieces.length === 4);
    expect(sink.pieces[0]).toMatchObject({ keyed: true, audio: { sampleRate: rate } });
  },
);

test('a continuous RTLSDR-Airband feed that stops is reported with no setting for it', async () => {
  const { sink, port } = await listen({ type: 'airband' });
  await sendUdp(port, airbandBlocks(silence(4)));
  await until(() => sink.reports.length === 2);
  await sendUdp(port, airbandBlocks(TONE));
  await until(() => sink.reports.length === 3);
  expect(sink.reports).toEqual([null, 'nothing has arrived for 5 s', null]);
});

test('simplestream keeps simultaneous calls apart, and hears a patched call once', async () => {
  const { sink, port } = await listen({ type: 'simplestream' });
  const patch = { patched_talkgroups: [310, 311], src_tag: 'Engine 7' };
  const calls = [
    simplestreamCall(TONE, { talkgroup: 310, ...patch }),
    simplestreamCall(TONE, { talkgroup: 311, ...patch }),
    simplestreamCall(TONE, { talkgroup: 320, src: -1, audio_sample_rate: 16_000 }),
    simplestreamCall(TONE, { talkgroup: 310, src: 9, short_name: 'hills' }),
  ];
  const start = simplestream({
    event: 'call_start',
    talkgroup: 310,
    talkgroup_tag: 'Tac 3',
    short_name: 'metro',
  });
  await sendUdp(port, [start, ...calls[0]!.flatMap((_, i) => calls.map((call) => call[i]!))], { everyMs: 0 });
  await until(() => sink.pieces.length >= 60);
  const kinds = sink.pieces.map(
    ({ channel, radio, radioAlias, audio }) => `${channel}|${radio}|${radioAlias}|${audio.sampleRate}`,
  );
  expect([...new Set(kinds)]).toEqual([
    'Tac 3 (310)|5501|Engine 7|8000',
    'TG 320|undefined|undefined|16000',
    'TG 310|9|undefined|8000',
  ]);
  expect(kinds).toHaveLength(60);
});

test("simplestream's plain and talkgroup forms are read as configured", async () => {
  const plain = await listen({ type: 'simplestream', format: 'plain', sampleRate: 16_000 });
  const tagged = await listen({ type: 'simplestream', format: 'talkgroup' });
  await sendUdp(plain.port, [Buffer.from(PCM)]);
  await sendUdp(tagged.port, [Buffer.from([54, 1, 0, 0, ...PCM])]);
  await until(() => plain.sink.pieces.length + tagged.sink.pieces.length === 2);
  expect(plain.sink.pieces).toMatchObject([{ channel: 'A', audio: { sampleRate: 16_000 } }]);
  expect([tagged.sink.pieces[0]!.channel, tagged.sink.samples.length]).toEqual(['TG 310', 160]);
});

test('a sender that is not allowed is not heard, and is reported if nobody else is', async () => {
  const { sink, port } = await listen({ type: 'usrp', allow: '127.0.0.2' });
  await sendUdp(port, usrpOver(TONE));
  await until(() => sink.reports.length === 2);
  expect([sink.pieces, sink.reports[1]]).toEqual([[], 'packets from 127.0.0.1 are refused by `allow`']);
  await sendUdp(port, usrpOver(TONE), { from: '127.0.0.2' });
  await until(() => sink.unkeys.length > 0);
  expect(sink.reports.at(-1)).toBeNull();
});

test('a feed in the wrong protocol is reported', async () => {
  const { sink, port } = await listen({ type: 'simplestream' });
  await sendUdp(port, usrpOver(TONE));
  await until(() => sink.reports.length === 2);
  expect(sink.reports[1]).toMatch(/not simplestream audio/);
});

test('a busy port is reported, and taken once it is free', async () => {
  const other = await udpListener();
  const { sink } = await listen({ type: 'usrp', port: other.port });
  await sleep(10);
  await other.close();
  await until(() => sink.reports.length === 2);
  expect(sink.reports).toEqual(['another program is listening on that port', null]);
});
