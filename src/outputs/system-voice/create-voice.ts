import { InputError } from '../../common/input-error.js';
import { foldName } from '../../common/loose-names.js';
import { Breaker } from '../../speech/engines/breaker.js';
import type { VoiceSettings } from '../../speech/settings.js';
import { createBuiltinVoice } from '../voice/builtin-voice.js';
import { BUILTIN_VOICES, type BuiltinVoiceName } from '../voice/flite.js';
import type { Voice } from '../voice/voice.js';
import { speakWithSystem } from './system-voice.js';

/** The voice that a configuration asks for. The built-in one speaks while a system voice is slow or missing. */
export function createVoice(
  { voice: { type, name, timeoutSeconds } }: { voice: VoiceSettings },
  onHealth?: (part: 'voice', problem: string | null) => void,
): Voice {
  if (type === 'builtin') return createBuiltinVoice(builtinName(name));
  const builtin = createBuiltinVoice();
  const breaker = new Breaker((cause) =>
    onHealth?.(
      'voice',
      cause === null ? null : `The built-in voice has taken over from the system's: ${cause}`,
    ),
  );
  return {
    speak: async (text) =>
      (await breaker.attempt((signal) => speakWithSystem(text, name, signal), 1000 * timeoutSeconds)) ??
      builtin.speak(text),
    close() {
      breaker.close();
      return builtin.close();
    },
  };
}

export function builtinName(name: string | undefined): BuiltinVoiceName | undefined {
  if (name === undefined) return undefined;
  const known = BUILTIN_VOICES.find((voice) => voice === foldName(name));
  if (known) return known;
  throw new InputError(
    'voice.name',
    `the built-in voices are ${BUILTIN_VOICES.join(', ')}; for "${name}", set voice.type to system`,
  );
}
