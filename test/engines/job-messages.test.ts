import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SPEECH_RATE } from '../../src/signal/audio.js';
import { createJobDecoder, encodeJob } from '../../src/speech/remote/messages.js';

const JOB = {
  replyTo: '_INBOX.abc',
  audio: { samples: Float32Array.of(0, 0.5, -0.25), sampleRate: SPEECH_RATE },
  hints: { phrases: ['on scene', 'peña street'], activeUnits: ['medic three'], distressWords: ['trapped'] },
};

describe('a job for a worker', () => {
  it('arrives as it was sent, with or without hints', () => {
    for (const job of [JOB, { ...JOB, hints: undefined }])
      expect(createJobDecoder()(encodeJob(job))).toEqual(job);
  });

  it('shares one phrase list with the job before it, until the list changes', () => {
    const decode = createJobDecoder();
    const phrasesOf = (phrases: string[]) =>
      decode(encodeJob({ ...JOB, hints: { phrases, activeUnits: [] } })).hints!.phrases;
    expect(phrasesOf(['staged'])).toBe(phrasesOf(['staged']));
    expect(phrasesOf(['available'])).toEqual(['available']);
  });

  it('can send its result only to an inbox', () => {
    expect(() => createJobDecoder()(encodeJob({ ...JOB, replyTo: 'readback.jobs.urgent' }))).toThrow(
      'could not be read',
    );
  });

  it('is read or plainly refused when cut short, damaged or random', () => {
    const whole = encodeJob(JOB);
    const damaged = fc
      .tuple(fc.nat(whole.length), fc.nat(whole.length - 1), fc.nat(255))
      .map(([length, place, byte]) =>
        Uint8Array.from(whole)
          .fill(byte, place, place + 1)
          .subarray(0, length),
      );
    const property = fc.property(fc.oneof(damaged, fc.uint8Array()), (bytes) => {
      try {
        return createJobDecoder()(bytes).audio.samples.length <= bytes.length;
      } catch (error) {
        return (error as Error).message.startsWith('a job could not be read');
      }
    });
    fc.assert(property, { seed: 7, numRuns: 1000 });
  });
});
