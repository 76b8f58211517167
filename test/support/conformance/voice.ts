import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { Voice } from '../../../src/outputs/voice/voice.js';
import { rootMeanSquare, secondsOf, SPEECH_RATE } from '../../../src/signal/audio.js';
import { closedAfterTest } from '../engines/harness.js';
import { scratchFolder } from '../scratch.js';

/** What every voice must do. */
export function describeVoice(name: string, create: () => Voice) {
  const open = () => closedAfterTest(create());

  describe(`${name}, as a voice`, () => {
    it('gives each of several sentences at once its own audible speech at the speech rate', async () => {
      const voice = open();
      const sentences = [
        'Engine seven on scene, two story house, nothing showing, fourteen oh two.',
        'Medic three.',
      ];
      const [long, short] = await Promise.all(sentences.map((text) => voice.speak(text)));
      expect(secondsOf(long!)).toBeGreaterThan(2 * secondsOf(short!));
      for (const { samples, sampleRate } of [long!, short!]) {
        expect(sampleRate).toBe(SPEECH_RATE);
        expect(rootMeanSquare(samples)).toBeGreaterThan(0.01);
        expect(samples.every((sample) => Math.abs(sample) <= 1)).toBe(true);
      }
    });

    it('makes no sound for text with no words', async () => {
      const voice = open();
      for (const text of ['', ' \n', '... --']) expect((await voice.speak(text)).samples).toHaveLength(0);
    });

    it('speaks text that looks like an option or a command, and runs none of it', async () => {
      const marker = join(scratchFolder(), 'ran');
      const text = `-o ${marker} "); (system "touch ${marker}") '; $(touch ${marker}) [[volm 0]] José`;
      expect(secondsOf(await open().speak(text))).toBeGreaterThan(1);
      expect(existsSync(marker)).toBe(false);
    });

    it('leaves no call hanging when it is closed, and can be closed twice', async () => {
      const voice = open();
      const pending = Promise.allSettled([voice.speak('Ladder two.')]);
      await voice.close();
      expect(await pending).toHaveLength(1);
      await expect(voice.close()).resolves.toBeUndefined();
    });
  });
}
