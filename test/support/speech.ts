import { synthesize, type BuiltinVoiceName, type Delivery } from '../../src/outputs/voice/flite.js';
import type { Audio } from '../../src/signal/audio.js';
import { joinAudio } from '../../src/signal/resample.js';
import { throughChannel, type ChannelOptions } from '../../src/signal/simulated-channel.js';
import { silence } from '../../src/signal/synthesize.js';

/** One transmission at 16 kHz: a synthetic voice through the simulated channel. Write numbers as words. */
export async function say(
  text: string,
  voice: BuiltinVoiceName = 'rms',
  options: ChannelOptions & Delivery = {},
) {
  return throughChannel(await synthesize(text, voice, options), options);
}

/** Clips end to end; a number is that many seconds of silence. */
export function sequence(...parts: (Audio | number)[]) {
  return joinAudio(parts.map((part) => (typeof part === 'number' ? silence(part) : part)));
}
