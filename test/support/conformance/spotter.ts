import { describe, expect, it } from 'vitest';
import { SPEECH_RATE } from '../../../src/signal/audio.js';
import { silence } from '../../../src/signal/synthesize.js';
import { SPOTTER_WINDOW, type Spotter } from '../../../src/speech/recognizer.js';
import { MAYDAY, ROUTINE } from '../engines/clips.js';
import { closedAfterTest } from '../engines/harness.js';

const NOTHING = { mayday: 'none', emergencyTraffic: 'none' };
const SOME_EVIDENCE = /^(weak|strong)$/;

/** What every spotter must do. */
export function describeSpotter(name: string, create: () => Spotter) {
  const open = () => closedAfterTest(create());

  describe(`${name}, as a spotter`, () => {
    it('finds a mayday in a whole transmission and in a window of one, and leaves the audio as it was', async () => {
      const spotter = open();
      const before = Buffer.from(MAYDAY.samples.slice().buffer);
      const samples = MAYDAY.samples.subarray(0, (SPOTTER_WINDOW.windowMs * SPEECH_RATE) / 1000);
      expect((await spotter.spot({ samples, sampleRate: SPEECH_RATE })).mayday).toMatch(SOME_EVIDENCE);
      expect((await spotter.spot(MAYDAY)).mayday).toMatch(SOME_EVIDENCE);
      expect(before.equals(Buffer.from(MAYDAY.samples.slice().buffer))).toBe(true);
    });

    it('finds nothing in routine talk, silence or no audio at all', async () => {
      const spotter = open();
      for (const audio of [ROUTINE, silence(2), silence(0.001), silence(0)])
        expect(await spotter.spot(audio)).toEqual(NOTHING);
    });

    it('carries nothing from one call to another', async () => {
      const spotter = open();
      const results = await Promise.all(
        [MAYDAY, ROUTINE, MAYDAY, silence(1)].map((audio) => spotter.spot(audio)),
      );
      expect(results.map(({ mayday }) => mayday !== 'none')).toEqual([true, false, true, false]);
    });

    it('leaves no call hanging when it is closed, and can be closed twice', async () => {
      const spotter = open();
      const pending = Promise.allSettled([spotter.spot(MAYDAY), spotter.spot(ROUTINE)]);
      await spotter.close();
      expect(await pending).toHaveLength(2);
      await expect(spotter.close()).resolves.toBeUndefined();
    });
  });
}
