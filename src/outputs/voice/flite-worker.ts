import { parentPort, workerData } from 'node:worker_threads';
import { describeError } from '../../common/input-error.js';
import type { Audio } from '../../signal/audio.js';
import { synthesize, type BuiltinVoiceName } from './flite.js';

export type SpeechReply = { audio: Audio } | { problem: string };

const reply = (message: SpeechReply): void => parentPort?.postMessage(message);

parentPort?.on('message', (text: string) => {
  synthesize(text, workerData as BuiltinVoiceName).then(
    (audio) => reply({ audio }),
    (error: unknown) => reply({ problem: describeError(error) }),
  );
});
