import { packagePath } from '../../common/package-path.js';
import type { Audio } from '../../signal/audio.js';
import { readAudioFile } from '../../signal/decode.js';

/** About three seconds of a synthetic mayday. */
export function loadTestClip(): Promise<Audio> {
  return readAudioFile(packagePath('audio/self-test/mayday.wav'));
}
