import { z } from 'zod';
import { SPEECH_RATE, toPcm16, type Audio } from '../../../signal/audio.js';
import type { Recognition } from '../../recognizer.js';
import { oneLine } from '../explain-fault.js';
import { parseReply, UNSTATED_CONFIDENCE } from '../replies.js';
import { UNKNOWN_WORD } from './phrase-list.js';

// Vosk looks for the end of an utterance once for each piece that it is given.
const PIECE_SAMPLES = SPEECH_RATE / 2;

const voskResult = z.union([
  z.object({
    text: z.string(),
    result: z.array(z.object({ word: z.string(), conf: z.number() })).optional(),
  }),
  z.object({ partial: z.string() }),
]);

export function piecesOf({ samples }: Audio): Uint8Array[] {
  return Array.from({ length: Math.ceil(samples.length / PIECE_SAMPLES) }, (_, index) =>
    toPcm16(samples.subarray(index * PIECE_SAMPLES, (index + 1) * PIECE_SAMPLES)),
  );
}

/** Joins what Vosk said about one transmission, which is a result for each pause in it. */
export function recognitionOf(results: string[]): Recognition | null {
  const words = results.flatMap(wordsOf);
  const known = words.filter(({ word }) => word !== UNKNOWN_WORD);
  if (known.length === 0) return null;
  const meanConfidence = known.reduce((sum, { conf }) => sum + conf, 0) / words.length;
  // An unknown word in the middle may be the one that changes the meaning, and the text cannot show it.
  const hasGap = words.indexOf(known.at(-1)!) - words.indexOf(known[0]!) >= known.length;
  return {
    text: oneLine(known.map(({ word }) => word).join(' ')),
    confidence: Math.max(0, Math.min(1, meanConfidence)) * (hasGap ? 0.5 : 1),
    alternatives: [],
  };
}

function wordsOf(json: string): { word: string; conf: number }[] {
  const parsed = parseReply(json, voskResult);
  if (!('text' in parsed)) return [];
  return (
    parsed.result ?? (parsed.text.match(/\S+/g) ?? []).map((word) => ({ word, conf: UNSTATED_CONFIDENCE }))
  );
}
