import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readRecorderSetup } from '../../src/cli/init/recorder-setup.js';
import { InputError } from '../../src/common/input-error.js';
import { parseConfig } from '../../src/config/config.js';
import type { Call } from '../../src/radio/call.js';
import { loadDirectory } from '../../src/radio/directory/directory.js';
import { readTalkgroupFile } from '../../src/radio/directory/talkgroup-file.js';
import { readUnitTagFile, tagFor } from '../../src/radio/directory/unit-tags.js';
import { callOfAirbandName } from '../../src/radio/recordings/airband.js';
import { callOfSdrTrunk } from '../../src/radio/recordings/sdrtrunk.js';
import { readTags } from '../../src/radio/recordings/tags.js';
import { callOfSidecar, callOfTrunkRecorderName } from '../../src/radio/recordings/trunk-recorder.js';
import { airbandReceiver } from '../../src/radio/udp/airband.js';
import { Floor } from '../../src/radio/udp/floor.js';
import { JitterBuffer } from '../../src/radio/udp/jitter-buffer.js';
import { rtpReceiver } from '../../src/radio/udp/rtp.js';
import { simplestreamReceiver } from '../../src/radio/udp/simplestream.js';
import { usrpReceiver } from '../../src/radio/udp/usrp.js';
import { callOfForm } from '../../src/radio/upload/call-of-form.js';
import { parseForm } from '../../src/radio/upload/form.js';
import { synthesizeTone } from '../../src/signal/synthesize.js';
import { Collector } from '../support/radio/harness.js';
import {
  airbandBlocks,
  dvswitchCaller,
  encodedMayday,
  id3Tag,
  rtpOver,
  sidecar,
  simplestreamCall,
  usrpOver,
} from '../support/radio/peers.js';
import { sdrtrunkUpload, trunkRecorderUpload } from '../support/radio/uploaders.js';
import { scratchFolder } from '../support/scratch.js';

const RUNS = { seed: 6, numRuns: 300 };
const TONE = synthesizeTone([{ hz: 440, ms: 130 }]);
const directory = loadDirectory(parseConfig({}));

/** Random bytes, and good samples that are cut short or have a few bytes changed. */
function damaged(...samples: (Buffer | string)[]) {
  const good = fc.constantFrom(...samples.map((sample) => Buffer.from(sample)));
  const edits = fc.array(
    fc.tuple(fc.oneof(fc.nat(40), fc.nat()), fc.oneof(fc.nat(255), fc.integer({ min: 45, max: 57 }))),
    { maxLength: 4 },
  );
  return fc.oneof(
    fc.uint8Array({ maxLength: 400, size: 'max' }).map((bytes) => Buffer.from(bytes)),
    fc.tuple(good, fc.nat()).map(([bytes, length]) => bytes.subarray(0, length % bytes.length)),
    fc.tuple(good, edits).map(([bytes, changes]) => {
      const copy = Buffer.from(bytes);
      for (const [at, byte] of changes) copy[at % copy.length] = byte;
      return copy;
    }),
  );
}

function expectSound(call: Call | undefined) {
  for (const { startMs, offsetSeconds } of call?.turns ?? []) {
    expect(new Date(startMs).getTime()).not.toBeNaN();
    expect(offsetSeconds).toBeGreaterThanOrEqual(0);
  }
}

function onlyInputErrors(read: () => void) {
  try {
    read();
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
  }
}

const simplestreamIn = (format: 'json' | 'talkgroup' | 'plain') => (floor: Floor) =>
  simplestreamReceiver({ format, sampleRate: 8000, channel: 'A' }, directory, floor);

test.each([
  [
    'usrp',
    (floor: Floor) => usrpReceiver('A', directory, floor),
    [dvswitchCaller(1, '{"call":"A"}'), ...usrpOver(TONE)],
  ],
  ['rtp', (floor: Floor) => rtpReceiver('A', floor), rtpOver(TONE)],
  ['airband', (floor: Floor) => airbandReceiver('A', floor), airbandBlocks(TONE, 8000)],
  ['simplestream JSON', simplestreamIn('json'), simplestreamCall(TONE, { talkgroup: 1 })],
  ['simplestream talkgroup', simplestreamIn('talkgroup'), rtpOver(TONE)],
  ['simplestream plain', simplestreamIn('plain'), rtpOver(TONE)],
])('damaged %s datagrams give nothing but bounded, valid audio', (_, createReceiver, good) => {
  const property = fc.property(fc.array(damaged(...good)), (datagrams) => {
    const sink = new Collector();
    const receiver = createReceiver(new Floor(sink, { report: () => undefined }));
    for (const datagram of datagrams) receiver.receive(datagram, 'peer');
    expect(sink.samples.every((sample) => Math.abs(sample) <= 1)).toBe(true);
    expect(sink.samples.length).toBeLessThanOrEqual(datagrams.length * 4400);
  });
  fc.assert(property, RUNS);
});

test('whatever the sequence numbers, the jitter buffer holds back only a few packets and repeats none', () => {
  const sequences = fc.array(fc.oneof(fc.nat(40), fc.nat(65_535)), { maxLength: 200, size: 'max' });
  const property = fc.property(sequences, (numbers) => {
    const heard: number[] = [];
    const buffer = new JitterBuffer((samples) => heard.push(samples[0]!));
    const inOrder = Array.from({ length: 60 }, (_, i) => 41 + i);
    [...numbers, ...inOrder].forEach((sequence, i) =>
      buffer.push({ sequence, timestamp: 0, ssrc: 1, samples: Float32Array.of(i), isUnderstood: true }),
    );
    expect(new Set(heard).size).toBe(heard.length);
    expect(heard).toContain(numbers.length + 40);
  });
  fc.assert(property, RUNS);
});

test('a damaged upload is refused or read as a sound call', async () => {
  const sources = '[{ "pos": 0.00, "src": 1, "tag": "a"b" }, { "pos": 1.5, "src": 2 }]';
  for (const upload of [
    trunkRecorderUpload(Buffer.alloc(50), { sources, dateTime: 1e9 }),
    sdrtrunkUpload(Buffer.alloc(50), { dateTime: 1e9 }),
  ]) {
    const property = fc.asyncProperty(damaged(upload.body), async (body) => {
      const form = await parseForm(body, upload.headers['Content-Type']!).catch(() => undefined);
      expectSound(form && callOfForm(form.fields));
    });
    await fc.assert(property, RUNS);
  }
});

test('a damaged or absurd sidecar is an input error or a sound call', () => {
  const good = sidecar([
    [1, 1e9, 2],
    [2, 1e9 + 5, 1],
  ]);
  const absurd = fc.array(fc.record({ pos: fc.double(), time: fc.double(), src: fc.jsonValue() }));
  const texts = fc.oneof(
    damaged(good).map(String),
    fc.json(),
    absurd.map((srcList) => JSON.stringify({ start_time: 1e9, srcList })),
  );
  fc.assert(
    fc.property(texts, (text) => onlyInputErrors(() => expectSound(callOfSidecar(text, 'call.json')))),
    RUNS,
  );
});

test('damaged file names and tags give a sound call or none', async () => {
  const names = damaged(
    '1-1760000000.5_851012500.1-call_2',
    'a_20260710_140509_154280000.mp3',
    '20260710_140509__TO_1_FROM_2',
  );
  const tag = id3Tag({ TIT2: 'P:1 [2, 3]', TPE1: '4 A', COMM: 'Date:2026-01-10 14:05:09.500;Frequency:5;' });
  const path = join(scratchFolder(), 'a.mp3');
  const files = damaged(Buffer.concat([tag, encodedMayday('sdrtrunk.mp3').subarray(0, 400)]));
  const property = fc.asyncProperty(names.map(String), files, async (name, bytes) => {
    writeFileSync(path, bytes);
    expectSound(callOfTrunkRecorderName(name));
    expectSound(callOfAirbandName(name, 'UTC', 0));
    expectSound(callOfSdrTrunk(name, await readTags(path), 'Asia/Kolkata', 0));
  });
  await fc.assert(property, RUNS);
});

test.each([
  ['talkgroup file', readTalkgroupFile, 'TG Number,Frequency,Alpha Tag\n1,154.28,"A, b"\n2,154295000,C\n'],
  [
    'unit-tag file',
    (path: string) => tagFor(readUnitTagFile(path), '5512'),
    '1,A\n/55([0-9]{1,2})/,Engine $1\n',
  ],
  [
    'config.json',
    readRecorderSetup,
    '{"systems":[{}],"plugins":[{"library":"simplestream","streams":[{"url":"udp://127.0.0.1:9"}]}]}',
  ],
])('a damaged %s is read or is an input error', (_, read, good) => {
  const path = join(scratchFolder(), 'file');
  const property = fc.property(damaged(good), (bytes) => {
    writeFileSync(path, bytes);
    onlyInputErrors(() => read(path));
  });
  fc.assert(property, RUNS);
});
