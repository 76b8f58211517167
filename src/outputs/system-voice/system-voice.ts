import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Audio } from '../../signal/audio.js';
import { readAudioFile } from '../../signal/decode.js';
import { silence } from '../../signal/synthesize.js';
import { speakWithFestival } from './festival.js';
import { plainWords } from './plain-words.js';
import { speakWithSay } from './say.js';

/** Speaks with the operating system's own voice, in a process of its own. */
export async function speakWithSystem(
  text: string,
  voiceName: string | undefined,
  signal: AbortSignal,
): Promise<Audio> {
  const words = plainWords(text);
  if (!words) return silence(0);
  const folder = await mkdtemp(join(tmpdir(), 'readback-voice-'));
  try {
    const utterance = { words, voiceName, file: join(folder, 'speech.wav') };
    const { platform } = process;
    if (platform === 'darwin' || platform === 'win32') await speakWithSay(platform, utterance, signal);
    else await speakWithFestival(utterance, signal);
    return await readAudioFile(utterance.file);
  } finally {
    await rm(folder, { recursive: true, force: true, maxRetries: 2 });
  }
}
