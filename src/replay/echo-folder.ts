import { mkdirSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { describeError, InputError } from '../common/input-error.js';
import type { EchoEvent } from '../incident/events.js';
import { renderEcho } from '../outputs/voice/render-echo.js';
import type { Voice } from '../outputs/voice/voice.js';
import { encodeWav } from '../signal/wav.js';

const MAX_NAME_LENGTH = 48;

/** Makes the folder, and returns the function that speaks an echo into it and gives the path of its file. */
export function openEchoFolder(folder: string, voice: Voice): (echo: EchoEvent) => Promise<string> {
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw new InputError(folder, describeError(error));
  }
  return async (echo) => {
    const words = echo.text.toLowerCase().match(/[a-z\d]+/g) ?? ['tone'];
    const name = `${String(echo.seq).padStart(5, '0')}-${words.join('-')}`.slice(0, MAX_NAME_LENGTH);
    const path = join(folder, `${name.replace(/-$/, '')}.wav`);
    await writeFile(path, encodeWav(await renderEcho(voice, echo))).catch((error: unknown) => {
      throw new InputError(path, describeError(error));
    });
    return path;
  };
}
