import { expect, test } from 'vitest';
import { printOf } from '../../src/radio/duplicates/call-print.js';
import { judgeCall } from '../../src/radio/duplicates/verdict.js';
import type { RecordedTransmission } from '../../src/radio/source.js';
import { secondsOf, type Audio } from '../../src/signal/audio.js';
import { decodeAudioBytes } from '../../src/signal/decode.js';
import { segmentsOf } from '../../src/signal/segmenter.js';
import { encodedMayday, MAYDAY_WORDS } from '../support/radio/peers.js';
import { say, sequence } from '../support/speech.js';

const mayday = await decodeAudioBytes(encodedMayday('trunk-recorder.m4a'), 'm4a');
const routine = await say('engine one on scene');

function print(audio: Audio | undefined, { startMs = 0, ...facts }: Partial<RecordedTransmission> = {}) {
  const endMs = startMs + (audio ? 1000 * secondsOf(audio) : 0);
  return printOf({ channel: 'Tac 3', talkgroups: [310], radio: '5501', audio, startMs, endMs, ...facts });
}

test('the same recording is a repeat, also from a site whose clock differs or on a patched talkgroup', () => {
  expect(judgeCall(print(mayday), [print(mayday)])).toBe('repeat');
  expect(judgeCall(print(mayday, { startMs: 1000, radio: undefined }), [print(mayday)])).toBe('repeat');
  expect(judgeCall(print(mayday, { channel: 'Tac 4', talkgroups: [311, 310] }), [print(mayday)])).toBe(
    'repeat',
  );
  expect(judgeCall(print(undefined), [print(undefined)])).toBe('repeat');
});

test('the same sound through another codec or a noisier receiver is a copy', async () => {
  const mp3 = await decodeAudioBytes(encodedMayday('sdrtrunk.mp3'), 'mp3');
  expect(judgeCall(print(mp3, { startMs: 1000 }), [print(mayday)])).toBe('copy');
  expect(judgeCall(print(await say(MAYDAY_WORDS, 'rms', { snrDb: 20, seed: 9 })), [print(mayday)])).toBe(
    'copy',
  );
});

test('an upload of what a live feed heard in pieces is a copy, unless the feed missed part of it', () => {
  const whole = sequence(routine, 1.5, mayday);
  const live = segmentsOf(whole).map(({ audio, startSeconds }) =>
    print(audio, { startMs: 700 + 1000 * startSeconds, talkgroups: undefined }),
  );
  expect(live.length).toBeGreaterThan(1);
  expect(judgeCall(print(whole), live)).toBe('copy');
  expect(judgeCall(print(whole), live.slice(0, 1))).toBe('new');
});

test.each<[string, Partial<RecordedTransmission>]>([
  ['another talkgroup', { talkgroups: [311] }],
  ['another radio', { radio: '5502' }],
  ['a few seconds later', { startMs: 3000 }],
  ['an emergency flag that the first lacked', { emergency: true }],
])('the same sound with %s is a new call', (_, facts) => {
  expect(judgeCall(print(mayday, facts), [print(mayday)])).toBe('new');
});

test('other words from the same radio in the same second are a new call', async () => {
  expect(judgeCall(print(mayday), [print(routine)])).toBe('new');
  expect(judgeCall(print(await say('engine two on scene')), [print(routine)])).toBe('new');
  expect(judgeCall(print(sequence(routine, await say('mayday'))), [print(routine)])).toBe('new');
  expect(judgeCall(print(mayday), [print(undefined)])).toBe('new');
});
