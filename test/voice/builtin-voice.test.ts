import { expect, onTestFinished, test } from 'vitest';
import { createBuiltinVoice } from '../../src/outputs/voice/builtin-voice.js';
import { renderEcho } from '../../src/outputs/voice/render-echo.js';
import { rootMeanSquare, secondsOf } from '../../src/signal/audio.js';
import { findSignalling } from '../../src/signal/signalling.js';

function voiceForTest() {
  const voice = createBuiltinVoice();
  onTestFinished(() => voice.close());
  return voice;
}

test('an echo is its tone and then its words, and a marker is its tone alone', async () => {
  const voice = voiceForTest();
  const tone = [{ hz: 1000, ms: 1000 }];
  const echo = await renderEcho(voice, { spoken: 'engine seven on scene', tone });
  expect(findSignalling(echo)).toMatchObject([{ kind: 'long-tone', seconds: 1 }]);
  expect(rootMeanSquare(echo.samples.subarray(20_000))).toBeGreaterThan(0.02);
  expect(secondsOf(await renderEcho(voice, { spoken: '', tone }))).toBe(1);
});

test('text that looks like a flag or a file name is spoken like any other', async () => {
  const voice = voiceForTest();
  for (const text of ['--help', '-o', 'notes.txt', 'Café'])
    expect(secondsOf(await voice.speak(text))).toBeGreaterThan(0.3);
});

test('a sentence that is refused does not stop the next one', async () => {
  const voice = voiceForTest();
  const [refused, spoken] = await Promise.allSettled([voice.speak('word '.repeat(500)), voice.speak('copy')]);
  expect(refused).toMatchObject({
    status: 'rejected',
    reason: { message: expect.stringContaining('2000 characters') },
  });
  expect(spoken.status).toBe('fulfilled');
});
