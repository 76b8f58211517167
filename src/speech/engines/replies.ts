import type { z } from 'zod';

export const MAX_REPLY_BYTES = 1024 * 1024;

/** For words that come with no confidence: enough to act on, and short of certainty. */
export const UNSTATED_CONFIDENCE = 0.75;

export function parseReply<Schema extends z.ZodType>(json: string, schema: Schema): z.output<Schema> {
  try {
    return schema.parse(JSON.parse(json));
  } catch {
    throw new Error(`its answer is not a transcript: ${json.slice(0, 200) || '(empty)'}`);
  }
}
