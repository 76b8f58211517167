import type { ChildProcess } from 'node:child_process';
import { requireOptional } from '../../speech/engines/optional-package.js';

export interface Utterance {
  words: string;
  voiceName?: string;
  /** The WAV file to write. */
  file: string;
}

/** The package's own types leave out its class and the child process. */
interface Say {
  child: ChildProcess | null;
  export(
    text: string,
    voice: string | undefined,
    speed: undefined,
    file: string,
    done: (error: Error | null) => void,
  ): void;
  stop(): void;
}

// On Windows `say` writes the file's path and the voice's name into a PowerShell command, which it runs
// through cmd.exe. The words go by standard input.
const SAFE_IN_POWERSHELL = /^[\p{L}\p{N} :\\/.~()_-]*$/u;

export async function speakWithSay(
  platform: 'darwin' | 'win32',
  { words, voiceName, file }: Utterance,
  signal: AbortSignal,
): Promise<void> {
  const unsafe = [file, voiceName ?? ''].find((part) => !SAFE_IN_POWERSHELL.test(part));
  if (platform === 'win32' && unsafe)
    throw new Error(
      `${unsafe} cannot be passed to PowerShell safely; set TEMP to a folder with a plain name`,
    );
  // One for each utterance, because an instance keeps track of only one child process.
  const say = new (requireOptional<{ Say: new (platform: string) => Say }>('say').Say)(platform);
  signal.throwIfAborted();
  signal.addEventListener('abort', () => say.stop());
  await new Promise<void>((resolve, reject) => {
    say.export(words, voiceName, undefined, file, (error) => (error ? reject(error) : resolve()));
    // `say` listens for neither of these, and either would end our process.
    say.child?.on('error', reject);
    say.child?.stdin?.on('error', () => undefined);
  });
}
