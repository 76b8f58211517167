import type { EchoEvent } from '../../incident/events.js';
import type { Audio } from '../../signal/audio.js';
import { joinAudio } from '../../signal/resample.js';
import { silence, synthesizeTone } from '../../signal/synthesize.js';
import type { Voice } from './voice.js';

const PAUSE_AFTER_TONE_SECONDS = 0.15;

/** The sound of an echo at `SPEECH_RATE`: its tone, if it has one, and then its words. */
export async function renderEcho(voice: Voice, echo: Pick<EchoEvent, 'spoken' | 'tone'>): Promise<Audio> {
  const tone = echo.tone?.length ? [synthesizeTone(echo.tone)] : [];
  if (!echo.spoken) return joinAudio(tone);
  const pause = tone.length > 0 ? [silence(PAUSE_AFTER_TONE_SECONDS)] : [];
  return joinAudio([...tone, ...pause, await voice.speak(echo.spoken)]);
}
