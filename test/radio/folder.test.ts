import { appendFileSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { synthesizeTone } from '../../src/signal/synthesize.js';
import { encodeWav } from '../../src/signal/wav.js';
import { startSources, until } from '../support/radio/harness.js';
import { encodedMayday, sidecar } from '../support/radio/peers.js';
import { scratchFolder } from '../support/scratch.js';

const WAV = encodeWav(synthesizeTone([{ hz: 440, ms: 3000 }]));
const T = 1_760_000_000;
const STEM = `310-${T}_851012500.1-call_7`;

test('a call is read once and whole, though its JSON comes first and its audio stalls half way', async () => {
  const path = scratchFolder();
  const sink = await startSources({ sources: [{ type: 'folder', path }] });
  const day = join(path, 'metro/2025/10/9');
  mkdirSync(day, { recursive: true });
  writeFileSync(
    join(day, `${STEM}.json`),
    sidecar([
      [11, T, 1],
      [12, T + 5, 2],
    ]),
  );
  writeFileSync(join(day, `${STEM}.wav`), WAV.subarray(0, 60_000));
  await sleep(2200);
  appendFileSync(join(day, `${STEM}.wav`), WAV.subarray(60_000));
  await until(() => sink.recordings.length >= 2);

  writeFileSync(join(day, `${STEM}.m4a`), encodedMayday('trunk-recorder.m4a'));
  writeFileSync(join(path, 'fire_20251009_085400.mp3.tmp'), encodedMayday('airband.mp3'));
  renameSync(join(path, 'fire_20251009_085400.mp3.tmp'), join(path, 'fire_20251009_085400.mp3'));
  await until(() => sink.recordings.length >= 3);
  expect(sink.recordings).toMatchObject([
    { radio: '11', late: true },
    { radio: '12', endMs: (T + 7) * 1000 },
    { channel: 'fire' },
  ]);
  expect(sink.reports.filter(Boolean)).toEqual([]);
});

test('recent files are caught up with, and older ones are left alone', async () => {
  const path = scratchFolder({ [`${STEM}.json`]: sidecar([[11, T, 1]], { encrypted: 1 }) });
  await sleep(50);
  const fresh = await startSources({ sources: [{ type: 'folder', path, catchUpMinutes: 0 }] });
  const usual = await startSources({ sources: [{ type: 'folder', path, channel: 'Law' }] });
  await until(() => usual.recordings.length > 0);
  expect(usual.recordings).toMatchObject([{ channel: 'Law', encrypted: true }]);
  expect(fresh.recordings).toEqual([]);
});

test('what never becomes whole is heard as far as it goes, and what cannot be read is reported', async () => {
  const path = scratchFolder({
    [`${STEM}.json`]: '{"fre',
    [`${STEM}.wav`]: WAV.subarray(0, 64_044),
    'junk.wav': 'no audio here',
  });
  const sink = await startSources({ sources: [{ type: 'folder', path }] });
  await until(() => sink.reports.some(Boolean));
  expect(sink.reports.at(-1)).toContain('junk.wav');
  expect(sink.recordings).toMatchObject([{ channel: 'TG 310', endMs: (T + 2) * 1000 }]);
});

test('a folder that goes away is reported until it is back', async () => {
  const path = join(scratchFolder({ 'calls/.keep': '' }), 'calls');
  const sink = await startSources({ sources: [{ type: 'folder', path }] });
  rmSync(path, { recursive: true });
  await until(() => sink.reports.length === 2);
  mkdirSync(path);
  await until(() => sink.reports.length === 3);
  expect(sink.reports).toEqual([null, 'no such file or folder', null]);
});
