import type { AddressInfo } from 'node:net';
import Fastify from 'fastify';
import { expect, onTestFinished, test } from 'vitest';
import { parseConfig, type ConfigInput } from '../../src/config/config.js';
import { loadDirectory } from '../../src/radio/directory/directory.js';
import { callUpload } from '../../src/radio/upload/route.js';
import { secondsOf } from '../../src/signal/audio.js';
import { synthesizeTone } from '../../src/signal/synthesize.js';
import { encodeWav } from '../../src/signal/wav.js';
import { Collector } from '../support/radio/harness.js';
import { encodedMayday, id3Tag, sidecar } from '../support/radio/peers.js';
import {
  IMPORTED,
  KEY,
  post,
  sdrtrunkTest,
  sdrtrunkUpload,
  trunkRecorderUpload,
} from '../support/radio/uploaders.js';

const WAV = encodeWav(synthesizeTone([{ hz: 440, ms: 3000 }]));
const NO_TALKGROUP = '417 Incomplete call data: no talkgroup\n';
const T = 1_760_000_000;

async function startUploads(settings: ConfigInput = { uploadKey: KEY }) {
  const config = parseConfig(settings);
  const sink = new Collector();
  const app = Fastify().register(callUpload, { config, directory: loadDirectory(config), sink });
  onTestFinished(() => app.close());
  await app.listen({ host: '127.0.0.1', port: 0 });
  return { sink, port: (app.server.address() as AddressInfo).port };
}

test("SDRTrunk's connection test passes with the right key and fails with a wrong one", async () => {
  const { port, sink } = await startUploads();
  expect(await post(port, sdrtrunkTest())).toBe(NO_TALKGROUP);
  expect(await post(port, sdrtrunkTest('wrong'))).toMatch(/^401 Invalid API key/);
  expect(sink.recordings).toEqual([]);
});

test('with no key set, nothing is accepted, not even an empty key', async () => {
  const { port } = await startUploads({});
  expect(await post(port, trunkRecorderUpload(WAV, { key: '' }))).toMatch(/^401 .*READBACK_UPLOAD_KEY/);
});

test("SDRTrunk's upload gives one transmission with its radio and alias", async () => {
  const { port, sink } = await startUploads();
  const mp3 = Buffer.concat([id3Tag({ TCON: 'Scanner Audio' }), encodedMayday('sdrtrunk.mp3')]);
  expect(await post(port, sdrtrunkUpload(mp3, { talkerAlias: 'E7 Officer', talkgroupLabel: 'Tac 3' }))).toBe(
    IMPORTED,
  );
  expect(sink.recordings).toMatchObject([
    { channel: 'Tac 3 (310)', radio: '5501', radioAlias: 'E7 Officer' },
  ]);
  expect(sink.recordings[0]!.late).toBeUndefined();
  expect(secondsOf(sink.recordings[0]!.audio!)).toBeGreaterThan(4);
});

test('a call whose talkgroup, radio or system the sender does not know is still heard', async () => {
  const { port, sink } = await startUploads();
  expect(await post(port, sdrtrunkUpload(WAV, { talkgroup: 0, source: 0, frequency: 154_280_000 }))).toBe(
    IMPORTED,
  );
  expect(await post(port, trunkRecorderUpload(WAV, { system: 0, sources: '[{"pos":0,"src":-1}]' }))).toBe(
    IMPORTED,
  );
  expect(sink.recordings.map(({ channel, radio }) => [channel, radio])).toEqual([
    ['154.280 MHz', undefined],
    ['TG 310', undefined],
  ]);
});

test('a conversation is split by speaker at its true times, even when an alias breaks the JSON', async () => {
  const { port, sink } = await startUploads();
  const upload = trunkRecorderUpload(WAV, {
    dateTime: T,
    sources: '[{ "pos": 0.00, "src": 11, "tag": "Tower "Big" 9\\" }, { "pos": 1.25, "src": 12 }]',
    frequencies: `[{"time": ${T}, "pos": 0.00, "len": 1.25}, {"time": ${T + 40}, "pos": 1.25, "len": 1.75}]`,
  });
  expect(await post(port, upload, '//api/call-upload')).toBe(IMPORTED);
  expect(sink.recordings).toMatchObject([
    { radio: '11', radioAlias: 'Tower "Big" 9\\', startMs: T * 1000, endMs: T * 1000 + 1250, late: true },
    { radio: '12', startMs: (T + 40) * 1000, endMs: (T + 40) * 1000 + 1750, late: true },
  ]);
});

test('a forwarding Rdio Scanner and the trunk-recorder route are understood', async () => {
  const { port, sink } = await startUploads();
  const forwarded = { sources: undefined, frequencies: undefined, dateTime: '2025-10-09T10:53:20+02:00' };
  await post(
    port,
    trunkRecorderUpload(WAV, { ...forwarded, units: '[{"id":77,"offset":0,"label":"Medic 4"}]' }),
  );
  const route = '/api/trunk-recorder-call-upload';
  await post(port, trunkRecorderUpload(WAV, { meta: sidecar([[78, T, 3]], { emergency: 1 }) }), route);
  expect(sink.recordings).toMatchObject([
    { startMs: T * 1000, radio: '77', radioAlias: 'Medic 4' },
    { startMs: T * 1000, radio: '78', emergency: true },
  ]);
  expect(await post(port, trunkRecorderUpload(WAV, { meta: '{' }), route)).toBe('417 Invalid call data\n');
});

test('a call dated far in the future is logged as of now', async () => {
  const { port, sink } = await startUploads();
  await post(port, trunkRecorderUpload(WAV, { dateTime: Math.floor(Date.now() / 1000) + 3600 }));
  expect(sink.recordings[0]!.endMs).toBeLessThanOrEqual(Date.now());
});

test("faulty requests get Rdio Scanner's answers and store nothing", async () => {
  const { port, sink } = await startUploads();
  const good = trunkRecorderUpload(WAV);
  const typed = (type: string) => ({ ...good, headers: { 'Content-Type': type } });
  expect(await post(port, good, '/api/call-upload', 'PUT')).toBe('405 Unsupported method\n');
  expect(await post(port, { ...good, headers: {} })).toBe('400 Invalid content-type\n');
  expect(await post(port, typed('application/json'))).toBe('400 Not a multipart content\n');
  expect(await post(port, typed('multipart/form-data'))).toMatch(/^417 multipart: /);
  expect(await post(port, { ...good, body: good.body.subarray(0, 5000) })).toMatch(/^417 multipart: /);
  expect(await post(port, trunkRecorderUpload(WAV, { talkgroup: undefined }))).toBe(NO_TALKGROUP);
  expect(await post(port, trunkRecorderUpload(WAV.subarray(0, 44)))).toBe(
    '417 Incomplete call data: no audio\n',
  );
  expect(await post(port, trunkRecorderUpload(WAV, { dateTime: 'soon' }))).toBe(
    '417 Incomplete call data: no datetime\n',
  );
  const huge = { headers: { ...good.headers, 'Content-Length': `${2 ** 30}` }, body: Buffer.alloc(0) };
  expect(await post(port, huge)).toMatch(/^413 .*32 MiB/);
  expect(sink.recordings).toEqual([]);
});

test('a run of unreadable calls is reported as lost hearing until a good one comes', async () => {
  const { port, sink } = await startUploads();
  for (let i = 0; i < 5; i++)
    expect(await post(port, trunkRecorderUpload(Buffer.alloc(500, 'x')))).toMatch(/^417 /);
  await post(port, trunkRecorderUpload(WAV.subarray(0, 50_000)));
  expect(sink.reports).toEqual([expect.stringContaining('cannot be read'), null]);
  expect(sink.recordings).toHaveLength(1);
});

test('a call that could not be stored is not acknowledged', async () => {
  const { port, sink } = await startUploads();
  sink.recorded = () => Promise.reject(new Error('the disk is full'));
  expect(await post(port, trunkRecorderUpload(WAV))).toMatch(/^503 .*disk is full/);
});
