import { execFile } from 'node:child_process';
import type { Utterance } from './say.js';

/** On Linux `say` can only play Festival's voices aloud, so we ask Festival for the file ourselves. */
export async function speakWithFestival(
  { words, voiceName, file }: Utterance,
  signal: AbortSignal,
): Promise<void> {
  if (voiceName && !/^\w+$/.test(voiceName))
    throw new Error(`"${voiceName}" is not the name of a Festival voice, such as kal_diphone`);
  const chooseVoice = voiceName ? ['-eval', `(voice_${voiceName.replace(/^voice_/, '')})`] : [];
  await new Promise<void>((resolve, reject) => {
    const child = execFile(
      'text2wave',
      ['-o', file, ...chooseVoice],
      { signal },
      (error, _output, errors) => {
        if (error?.code === 'ENOENT')
          reject(new Error('Festival is missing; run "apt install festival festvox-kallpc16k"'));
        // Festival exits with 0 after an error.
        else if (/unbound variable : voice_/.test(errors))
          reject(new Error(`Festival has no voice ${voiceName}`));
        else if (error || errors.includes('ERROR')) reject(new Error(errors || error?.message));
        else resolve();
      },
    );
    child.stdin?.on('error', () => undefined).end(words);
  });
}
