import { loadDemo } from '../../src/replay/demo.js';
import { secondsOf, toPcm16, type Audio } from '../../src/signal/audio.js';
import { segmentsOf } from '../../src/signal/segmenter.js';
import { loadTestClip } from '../../src/speech/engines/test-clip.js';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Clips {
  /** Each is one transmission with no emergency in it. */
  routine: Audio[];
  mayday: Audio;
}

/** Synthetic speech from the demo and the self-test. */
export async function loadClips(): Promise<Clips> {
  const { transmissions } = await loadDemo();
  const routine = transmissions
    .filter(({ words }) => !/mayday|emergency|need air|firefighter/i.test(words))
    .map(({ audio }) => audio)
    .filter((audio) => segmentsOf(audio).length === 1);
  return { routine, mayday: await loadTestClip() };
}

/** Hands over 16-bit PCM in pieces, each when its last sample would have been spoken. */
export async function play(audio: Audio, send: (pcm: Uint8Array) => void, speed = 1): Promise<void> {
  const pieceSamples = audio.sampleRate / 10;
  const startAt = performance.now();
  for (let first = 0; first < audio.samples.length; first += pieceSamples) {
    const playedSeconds = Math.min(secondsOf(audio), (first + pieceSamples) / audio.sampleRate);
    await sleep(Math.max(0, startAt + (1000 * playedSeconds) / speed - performance.now()));
    send(toPcm16(audio.samples.subarray(first, first + pieceSamples)));
  }
}
