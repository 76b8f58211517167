import { existsSync } from 'node:fs';
import type * as Picovoice from '@picovoice/porcupine-node';
import { describeError } from '../../../common/input-error.js';
import { SPEECH_RATE, toPcm16, type Audio } from '../../../signal/audio.js';
import type { PorcupineSettings } from '../../settings.js';
import { withoutSecret } from '../explain-fault.js';
import { hostEngine } from '../native/host.js';
import { requireOptional } from '../optional-package.js';

// Porcupine follows one endless stream. Silence lets it finish a word, and keeps one clip from the next.
const TRAILING_SILENCE_SAMPLES = SPEECH_RATE;

function openPorcupine(settings: PorcupineSettings): Picovoice.Porcupine {
  const { Porcupine } = requireOptional<typeof Picovoice>('@picovoice/porcupine-node');
  const { keywordFile, sensitivity, accessKey = process.env.READBACK_PORCUPINE_KEY } = settings;
  if (!accessKey)
    throw new Error(
      'set speech.porcupine.accessKey or READBACK_PORCUPINE_KEY to a key from Picovoice Console',
    );
  if (!existsSync(keywordFile))
    throw new Error(`${keywordFile} does not exist; make a "mayday" keyword file in Picovoice Console`);
  try {
    const options = { modelPath: settings.model, libraryPath: settings.library, device: 'cpu:1' };
    return new Porcupine(accessKey, [keywordFile], [sensitivity], options);
  } catch (error) {
    // Refusals of a key are told apart only by the error's class.
    const kind = (error as Error).constructor.name;
    throw new Error(withoutSecret(`${kind}: ${describeError(error)}`, accessKey), { cause: error });
  }
}

hostEngine((settings: PorcupineSettings) => {
  const porcupine = openPorcupine(settings);
  const { frameLength } = porcupine;
  return ({ samples }: Audio): boolean => {
    const frames = Math.ceil((samples.length + TRAILING_SILENCE_SAMPLES) / frameLength);
    const pcm = new Int16Array(frames * frameLength);
    pcm.set(new Int16Array(toPcm16(samples).buffer));
    let found = false;
    for (let start = 0; start < pcm.length; start += frameLength) {
      if (porcupine.process(pcm.subarray(start, start + frameLength)) >= 0) found = true;
    }
    return found;
  };
});
