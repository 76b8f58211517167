import { secondsOf } from '../../signal/audio.js';
import { runCheck, type EngineCheck } from '../../speech/engines/checks.js';
import type { VoiceSettings } from '../../speech/settings.js';
import { createVoice } from './create-voice.js';

/** Has the configured voice say two words, into memory. Never throws. */
export function checkVoice(config: { voice: VoiceSettings }): Promise<EngineCheck> {
  return runCheck(config.voice.type === 'system' ? 'system voice' : 'built-in voice', async () => {
    let problem: string | null = null;
    const voice = createVoice(config, (_part, text) => (problem = text));
    const audio = await voice.speak('Radio check.').finally(() => voice.close());
    if (problem !== null) throw new Error(problem);
    if (audio.samples.length === 0) throw new Error('it made no sound');
    return `said "radio check" in ${secondsOf(audio).toFixed(1)} s of audio`;
  });
}
