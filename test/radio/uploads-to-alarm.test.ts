import { expect, test } from 'vitest';
import { encodeMdc } from '../../src/signal/signalling/mdc.js';
import { encodeWav } from '../../src/signal/wav.js';
import { encodedMayday, id3Tag } from '../support/radio/peers.js';
import { alarmOn, eventsOn, linesOn, sharedService } from '../support/radio/service.js';
import {
  IMPORTED,
  KEY,
  post,
  sdrtrunkTest,
  sdrtrunkUpload,
  trunkRecorderUpload,
  type Upload,
} from '../support/radio/uploaders.js';
import { say, sequence } from '../support/speech.js';

// No configuration at all, as a new user has it.
const { service } = sharedService({ env: { READBACK_UPLOAD_KEY: KEY } });
const send = (upload: Upload, path?: string) => post(Number(new URL(service.url).port), upload, path);
const secondsAgo = (seconds: number) => Math.floor(Date.now() / 1000) - seconds;
const M4A = encodedMayday('trunk-recorder.m4a');
const MP3 = Buffer.concat([id3Tag({ TCON: 'Scanner Audio' }), encodedMayday('sdrtrunk.mp3')]);

test('SDRTrunk connects, and its upload with the offer of HTTP/2 raises a mayday', async () => {
  expect(await send(sdrtrunkTest())).toBe('417 Incomplete call data: no talkgroup\n');
  expect(await send(sdrtrunkUpload(MP3, { talkgroup: 1, source: 101 }))).toBe(IMPORTED);
  await alarmOn(service, 'TG 1');
  expect(await linesOn(service, 'TG 1')).toMatchObject([{ radio: '101' }]);
});

test('a late mayday from trunk-recorder is logged at its true time and still alarms, marked late', async () => {
  const dateTime = secondsAgo(360);
  const upload = trunkRecorderUpload(M4A, { talkgroup: 2, dateTime, sources: '[{"pos":0,"src":102}]' });
  expect(await send(upload, '//api/call-upload')).toBe(IMPORTED);
  expect(await alarmOn(service, 'TG 2')).toMatchObject({ late: true });
  const [line] = await linesOn(service, 'TG 2');
  expect(Date.parse(line!.time) / 1000 - dateTime).toBeLessThan(7);
});

test('a late status does not roll a newer one back', async () => {
  const status = async (words: string, age: number) =>
    send(
      trunkRecorderUpload(encodeWav(await say(words)), {
        talkgroup: 3,
        dateTime: secondsAgo(age),
        sources: '[]',
      }),
    );
  await status('dispatch, engine twelve on scene', 5);
  await linesOn(service, 'TG 3');
  await status('dispatch, engine twelve responding', 240);
  await linesOn(service, 'TG 3', 2);
  expect((await service.view()).units).toContainEqual(
    expect.objectContaining({ unit: 'Engine 12', status: 'on-scene' }),
  );
});

test('an MDC-1200 emergency in the audio raises the alarm that no upload field can', async () => {
  const wav = encodeWav(sequence(0.2, encodeMdc('1A2B', 'emergency'), 0.3));
  await send(trunkRecorderUpload(wav, { talkgroup: 4, sources: '[{"pos":0,"src":-1}]' }));
  await alarmOn(service, 'TG 4', 'emergency-button');
  expect(await linesOn(service, 'TG 4')).toMatchObject([{ radio: '1A2B' }]);
});

test('one call is one line, from two recorders, on a patch and after a crash, but other calls of that second are kept', async () => {
  const call = {
    talkgroup: 5,
    dateTime: secondsAgo(8),
    sources: '[{"pos":0,"src":105}]',
    source: 105,
    patches: '[5,6]',
  };
  const upload = trunkRecorderUpload(M4A, call);
  expect(await Promise.all([send(upload), send(upload)])).toEqual([IMPORTED, IMPORTED]);
  await linesOn(service, 'TG 5');
  await service.restart();
  expect(await send(upload)).toBe(IMPORTED);
  expect(await send(sdrtrunkUpload(MP3, { ...call, talkgroup: 6 }))).toBe(IMPORTED);
  await send(trunkRecorderUpload(M4A, { ...call, talkgroup: 7, patches: '[]' }));
  await send(trunkRecorderUpload(M4A, { ...call, sources: '[{"pos":0,"src":106}]' }));
  await linesOn(service, 'TG 7');
  expect((await linesOn(service, 'TG 5', 2)).map(({ radio }) => radio)).toEqual(['105', '106']);
  expect(await eventsOn(service, 'TG 6', 'transmission')).toEqual([]);
});
