import { z } from 'zod';
import type { Recognition } from '../../recognizer.js';
import { oneLine } from '../explain-fault.js';
import { parseReply, UNSTATED_CONFIDENCE } from '../replies.js';

const segment = z.object({
  text: z.string(),
  avg_logprob: z.number().nullish(),
  no_speech_prob: z.number().nullish(),
});
const transcript = z.object({ text: z.string(), segments: z.array(segment).nullish() });

// Whisper describes sounds as [BLANK_AUDIO], (siren) or *beep*.
const SOUND_NOTE = /\[[^[\]]*\]|\([^()]*\)|\*[^*]*\*|♪/g;
const EMERGENCY_WORDS = /may[\s-]?day|emergency traffic/i;

/** Doubt lowers the confidence and never removes words, which might be a mayday. */
export function recognitionOf(json: string): Recognition | null {
  const { text, segments } = parseReply(json, transcript);
  const words = oneLine(text.replace(SOUND_NOTE, (note) => (EMERGENCY_WORDS.test(note) ? note : ' ')));
  if (!/[\p{L}\p{N}]/u.test(words)) return null;
  return { text: words, confidence: confidenceOf(segments ?? []), alternatives: [] };
}

/** The mean token probability times the probability of speech, with each segment weighed by its length. */
function confidenceOf(segments: z.output<typeof segment>[]): number {
  let weighted = 0;
  let length = 0;
  for (const { text, avg_logprob: logProbability, no_speech_prob: noSpeech } of segments) {
    if (typeof logProbability !== 'number') continue;
    weighted += text.length * Math.exp(Math.min(0, logProbability)) * (1 - (noSpeech ?? 0));
    length += text.length;
  }
  return length > 0 ? Math.max(0, Math.min(1, weighted / length)) : UNSTATED_CONFIDENCE;
}
