import { basename } from 'node:path';
import { expect, test } from 'vitest';
import { parseConfig } from '../../src/config/config.js';
import { loadDirectory } from '../../src/radio/directory/directory.js';
import { describeRecording, findRecordings } from '../../src/radio/recordings/recording.js';
import { transmissionsOf } from '../../src/radio/recordings/transmissions.js';
import { fromWallTime } from '../../src/radio/recordings/wall-time.js';
import { synthesizeTone } from '../../src/signal/synthesize.js';
import { encodeWav } from '../../src/signal/wav.js';
import { encodedMayday, id3Tag, sidecar } from '../support/radio/peers.js';
import { scratchFolder } from '../support/scratch.js';
import { say, sequence } from '../support/speech.js';

const WAV = encodeWav(synthesizeTone([{ hz: 440, ms: 3000 }]));
const T = 1_760_000_000;
const STEM = `310-${T}.250_851012500.1-call_7`;

async function read(files: Record<string, string | Uint8Array>) {
  const all = [];
  for (const path of findRecordings(scratchFolder(files))) {
    const recording = await describeRecording(path, { timeZone: 'America/Chicago' });
    const plain = { startMs: 0, channel: 'plain' };
    for await (const one of transmissionsOf(recording, loadDirectory(parseConfig({})), plain)) all.push(one);
  }
  return all;
}

test('a folder gives one path for each call, and nothing for other files', () => {
  const names = ['.json', '.wav', '.m4a', '.raw.wav'].map((ending) => `metro/2025/10/9/${STEM}${ending}`);
  const others = ['a.mp3.tmp', 'a.cf32', 'config.json', '._b.wav', 'b.wav', 'b.mp3', 'x-call_8.json'];
  const folder = scratchFolder(Object.fromEntries([...names, ...others].map((name) => [name, ''])));
  expect(findRecordings(folder).map((path) => basename(path))).toEqual([
    'b.mp3',
    'b.wav',
    'x-call_8.json',
    `${STEM}.wav`,
  ]);
});

test("trunk-recorder's call is split by transmission, with the pauses put back", async () => {
  const json = sidecar(
    [
      [11, T, 1, 'Engine 7'],
      [-1, T + 9, 2],
    ],
    { emergency: 1, start_time_ms: T * 1000 + 250 },
  );
  const [first, second] = await read({ [`${STEM}.json`]: json, [`${STEM}.wav`]: WAV });
  expect(first).toMatchObject({
    channel: 'Tac 3 (310)',
    radio: '11',
    radioAlias: 'Engine 7',
    emergency: true,
  });
  expect([first!.startMs, first!.endMs, second!.startMs, second!.endMs].map((ms) => ms - T * 1000)).toEqual([
    250, 1250, 9000, 11_000,
  ]);
  expect([second!.radio, second!.emergency, second!.audio!.samples.length]).toEqual([
    undefined,
    undefined,
    32_000,
  ]);
});

test('an encrypted call with no audio and no lists is one unheard transmission', async () => {
  const json = sidecar([[11, T, 4]], { encrypted: 1, srcList: undefined, freqList: undefined });
  expect(await read({ [`${STEM}.json`]: json })).toEqual([
    { channel: 'Tac 3 (310)', talkgroups: [310], startMs: T * 1000, endMs: (T + 4) * 1000, encrypted: true },
  ]);
});

test('a clear call with no audio, or with broken JSON, is an error that names the file', async () => {
  await expect(read({ [`${STEM}.json`]: sidecar([[11, T, 4]]) })).rejects.toThrow(
    /call_7\.json: the audio .* missing/,
  );
  await expect(read({ [`${STEM}.json`]: '{"freq', [`${STEM}.wav`]: WAV })).rejects.toThrow(
    /call_7\.json: not valid JSON/,
  );
});

test('a call whose JSON was not kept takes its talkgroup and time from its name', async () => {
  expect(await read({ [`${STEM}.wav`]: WAV })).toMatchObject([
    { channel: 'TG 310', startMs: T * 1000 + 250 },
  ]);
});

test.each([
  '20260710_140509_Metro-P25_East_T-Control__TO_310_FROM_5501.wav',
  '20260710_140509Metro_P25_East_T-Control__TO_310_FROM_5501_V2.wav',
])('the SDRTrunk name %s gives the local time at which the call ended', async (name) => {
  expect(await read({ [name]: WAV })).toMatchObject([
    { channel: 'TG 310', radio: '5501', endMs: Date.parse('2026-07-10T19:05:09Z') },
  ]);
});

test("SDRTrunk's tags give aliases, patches and milliseconds, in MP3 and in WAV", async () => {
  const date = '2026-01-10 14:05:09.500';
  const tag = id3Tag({ TIT2: '310"Tac 3"', TPE1: '5501 Engine 7', COMM: `Date:${date};System:Metro;` });
  const patch = id3Tag({ TIT2: 'P:300 [310, 311]', TDRC: date, TCON: 'Scanner Audio' });
  const chunk = Buffer.concat([Buffer.from('id3 '), Buffer.from(Uint32Array.of(patch.length).buffer), patch]);
  const wav = Buffer.concat([WAV, chunk, Buffer.alloc(patch.length % 2)]);
  wav.writeUInt32LE(wav.length - 8, 4);
  const [mp3, patched] = await read({
    'a.mp3': Buffer.concat([tag, encodedMayday('sdrtrunk.mp3')]),
    'b.wav': wav,
  });
  expect(mp3).toMatchObject({ channel: 'Tac 3 (310)', radio: '5501', radioAlias: 'Engine 7' });
  expect(Math.abs(mp3!.endMs - Date.parse('2026-01-10T20:05:09.500Z'))).toBeLessThan(200);
  expect(patched).toMatchObject({
    talkgroups: [300, 310, 311],
    endMs: Date.parse('2026-01-10T20:05:09.500Z'),
  });
});

test.each([
  ['fire_east_20260710_140509_154280000.mp3', 'fire_east (154.280 MHz)', '2026-07-10T14:05:09Z'],
  ['fire_20260710_14.mp3', 'fire', '2026-07-10T14:00:00Z'],
])('the RTLSDR-Airband name %s gives its channel and its start in UTC', async (name, channel, start) => {
  expect(await read({ [name]: encodedMayday('airband.mp3') })).toMatchObject([
    { channel, startMs: Date.parse(start) },
  ]);
});

test('a plain file, and a very long turn, are cut at their pauses', async () => {
  const words = await say('engine one on scene');
  const long = encodeWav(sequence(words, 31, words));
  const cut = await read({ 'plain.wav': encodeWav(sequence(words, 3, words)), [`${STEM}.wav`]: long });
  expect(cut.map(({ channel }) => channel)).toEqual(['TG 310', 'TG 310', 'plain', 'plain']);
});

test('the hour that occurs twice is settled by the time of the file, and an impossible date is no date', () => {
  for (const iso of ['2026-11-01T06:30:00Z', '2026-11-01T07:30:00Z'])
    expect(fromWallTime('20261101_013000', 'America/Chicago', Date.parse(iso) + 900)).toBe(Date.parse(iso));
  expect(fromWallTime('20260231_013000', 'UTC', 0)).toBeUndefined();
});
