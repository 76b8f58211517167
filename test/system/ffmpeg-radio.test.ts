import { once } from 'node:events';
import { createWriteStream } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { toPcm16 } from '../../src/signal/audio.js';
import { encodeWav } from '../../src/signal/wav.js';
import { startSources, until } from '../support/radio/harness.js';
import { encodedMayday, framesOf, MAYDAY_WORDS } from '../support/radio/peers.js';
import { fileSoundCard, startIcecast, startRigctld } from '../support/radio/programs.js';
import { alarmOn, textHeardIn, untilSent } from '../support/radio/service.js';
import { scratchFolder } from '../support/scratch.js';
import { startService } from '../support/service.js';
import { say, sequence } from '../support/speech.js';

test('an Icecast mount raises a mayday, its loss is an alarm, and it is picked up again', async () => {
  const icecast = await startIcecast();
  const file = join(scratchFolder({ 'a.wav': encodeWav(sequence(2, await say(MAYDAY_WORDS))) }), 'a.wav');
  const feed = icecast.feed(file);
  const service = await startService({
    config: { sources: [{ type: 'stream', url: `${icecast.url}.m3u`, channel: 'A' }] },
  });
  await alarmOn(service, 'A');
  const feedAlarms = async () => (await service.view()).alarms.filter(({ kind }) => kind === 'system');
  await until(async () => (await feedAlarms()).length === 0);
  await feed.stop();
  await until(async () => (await feedAlarms()).some(({ summary }) => summary.includes('fire.mp3')));
  icecast.feed(file);
  expect(await until(async () => (await feedAlarms()).length === 0)).toBe(true);
});

test('a stream that stalls is reported without its password, and opened again', async () => {
  let requests = 0;
  const server = createServer(
    (_, response) => void (requests++, response.write(encodedMayday('sdrtrunk.mp3'))),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const url = `http://user:secret@127.0.0.1:${(server.address() as AddressInfo).port}/a`;
  const sink = await startSources({ sources: [{ type: 'stream', url, channel: 'A', lostAfterSeconds: 2 }] });
  await until(() => sink.reports.includes(null) && sink.reports.at(-1) && requests > 1);
  expect(sink.reports).toContain('no audio for 2 s');
  server.close().closeAllConnections();
  await until(() => sink.reports.some((problem) => problem?.includes('refused')));
  expect(sink.reports.join()).not.toContain('secret');
});

test('a missing ffmpeg says what to install', async () => {
  const sink = await startSources({
    ffmpeg: 'no-ffmpeg-here',
    sources: [{ type: 'sound-card', channel: 'A' }],
  });
  expect(await until(() => sink.reports[0])).toMatch(/install ffmpeg/);
});

test('a radio on a sound card is heard, answered through rigctld, and raises a mayday', async () => {
  const [card, rig] = [fileSoundCard(), await startRigctld()];
  const frames: Float32Array[] = [];
  const microphone = createWriteStream(card.microphone, { flags: 'r+' });
  const startMs = performance.now();
  let written = 0;
  const clock = setInterval(() => {
    for (; written < (performance.now() - startMs) / 50 && microphone.writableLength < 1e5; written++) {
      const left = frames.shift() ?? new Float32Array(2400);
      microphone.write(toPcm16(Float32Array.from({ length: 4800 }, (_, i) => (i % 2 ? 0 : left[i / 2]!))));
    }
  }, 50);
  onTestFinished(() => void (clearInterval(clock), microphone.destroy()));
  const transmit = {
    type: 'sound-card',
    driver: 'alsa',
    device: 'speaker',
    rigctld: { port: rig.port },
    staleSeconds: 120,
  } as const;
  const service = await startService({
    env: card.env,
    config: {
      sources: [{ type: 'sound-card', driver: 'alsa', device: 'microphone', side: 'left', channel: 'A' }],
      channels: [{ name: 'A', echo: 'auto', transmit }],
    },
  });
  frames.push(...framesOf(await say('dispatch, engine twelve on scene'), 48_000, 2400));
  await rig.becomes('keyed');
  await untilSent(service, 'A');
  await rig.becomes('unkeyed');
  expect(await textHeardIn(service, card.played())).toMatch(/engine 12.*on scene/i);
  frames.push(...framesOf(await say(MAYDAY_WORDS), 48_000, 2400));
  await alarmOn(service, 'A');
});
