import { describe, expect, it } from 'vitest';
import { SPEECH_RATE } from '../../../src/signal/audio.js';
import { silence } from '../../../src/signal/synthesize.js';
import type { Recognition, Recognizer } from '../../../src/speech/recognizer.js';
import { HINTS, MAYDAY, ROUTINE } from '../engines/clips.js';
import { closedAfterTest } from '../engines/harness.js';

function expectWellFormed(recognition: Recognition) {
  for (const { text, confidence } of [recognition, ...recognition.alternatives]) {
    expect(text).toMatch(/^(\S+( \S+)*)?$/);
    expect(confidence).toBeGreaterThanOrEqual(0);
    expect(confidence).toBeLessThanOrEqual(1);
  }
  // The log stores it as JSON.
  expect(JSON.parse(JSON.stringify(recognition))).toEqual(recognition);
}

/** What every recognizer must do. */
export function describeRecognizer(name: string, create: () => Recognizer | Promise<Recognizer>) {
  const open = async () => closedAfterTest(await create());

  describe(`${name}, as a recognizer`, () => {
    it('gives one line of words with a confidence, and keeps a repeated mayday', async () => {
      const recognizer = await open();
      for (const options of [
        undefined,
        { hints: HINTS },
        { hints: { phrases: [], activeUnits: [] }, urgent: true },
      ]) {
        const recognition = await recognizer.recognize(MAYDAY, options);
        expect(recognition.text).toMatch(/(may ?day\W*){3}/i);
        expectWellFormed(recognition);
      }
    });

    it('gives no words for silence, a click or no audio at all', async () => {
      const recognizer = await open();
      const click = { samples: Float32Array.of(0.5, -0.5, 0.2), sampleRate: SPEECH_RATE };
      for (const audio of [silence(2), click, silence(0)]) {
        const recognition = await recognizer.recognize(audio, { hints: HINTS });
        expect(recognition.text).toBe('');
        expectWellFormed(recognition);
      }
    });

    it('gives each of many calls at once its own words, and leaves the audio as it was', async () => {
      const recognizer = await open();
      const before = Buffer.from(MAYDAY.samples.slice().buffer);
      const clips = [ROUTINE, MAYDAY, ROUTINE, ROUTINE, MAYDAY, MAYDAY];
      const results = await Promise.all(
        clips.map((audio, index) => recognizer.recognize(audio, { hints: HINTS, urgent: index === 4 })),
      );
      results.forEach(({ text }, index) =>
        expect(text).toMatch(clips[index] === MAYDAY ? /may ?day/i : /engine/i),
      );
      expect(before.equals(Buffer.from(MAYDAY.samples.slice().buffer))).toBe(true);
    });

    it('leaves no call hanging when it is closed, and can be closed twice', async () => {
      const recognizer = await open();
      const pending = Promise.allSettled([recognizer.recognize(ROUTINE), recognizer.recognize(MAYDAY)]);
      await recognizer.close();
      expect(await pending).toHaveLength(2);
      await expect(recognizer.close()).resolves.toBeUndefined();
    });
  });
}
