import { z } from 'zod';
import { describeError, InputError } from '../../common/input-error.js';
import { isRecord, respell } from '../../common/loose-names.js';
import { MAX_REPLAY_SECONDS, TOO_LATE, type Script, type ScriptLine, type WrittenLine } from './line.js';
import { elapsedSeconds, splitStamp } from './stamp.js';

const MAX_NAME_LENGTH = 80;
const NEEDS_SECONDS = 'must be a number of seconds, 0 or more';

const name = z
  .union([z.string(), z.number()], 'must be text or a number')
  .transform((value) => String(value).trim() || undefined)
  .refine(
    (value = '') => value.length <= MAX_NAME_LENGTH,
    `longer than the limit of ${MAX_NAME_LENGTH} characters`,
  );

const lineSchema = z.looseObject({
  at: z.union([z.number(), z.string()], NEEDS_SECONDS),
  text: z.string('must be text').optional(),
  channel: name.optional(),
  radio: name.optional(),
  emergency: z
    .union([z.boolean(), z.literal([0, 1]).transform(Boolean), z.stringbool()], 'must be true or false')
    .optional(),
});

/** One JSON object a line. They may be in any order, as when the logs of two channels were joined. */
export function parseJsonScript(written: WrittenLine[]): Script {
  const lines = written.map(parseLine);
  return { lines: lines.sort((a, b) => a.atSeconds - b.atSeconds) };
}

/** The same objects saved as one JSON array. Undefined for any other text. */
export function linesOfJsonArray(text: string, path: string): WrittenLine[] | undefined {
  if (!/^\s*\[\s*\{/.test(text)) return undefined;
  try {
    const items = JSON.parse(text) as unknown[];
    return items.map((item, index) => ({
      content: JSON.stringify(item),
      place: `${path}, entry ${index + 1}`,
    }));
  } catch (error) {
    throw new InputError(path, `this is not valid JSON: ${describeError(error)}`);
  }
}

function parseLine({ content, place }: WrittenLine): ScriptLine {
  const result = lineSchema.safeParse(respell(objectIn(content, place), lineSchema));
  if (!result.success) {
    const { path, message } = result.error.issues[0]!;
    throw new InputError(place, `"${path.join('.')}": ${message}`);
  }
  const { at, text, channel, radio, emergency, ...others } = result.data;
  const [unknown] = Object.keys(others);
  // Notes may ride along, but not where they look like a misspelling that would lose the words.
  if (unknown !== undefined && text === undefined && !emergency) {
    throw new InputError(place, `"${unknown.slice(0, 40)}" is not a field; the words go in "text"`);
  }
  const atSeconds = typeof at === 'number' ? at : secondsIn(at.trim(), place);
  if (!(atSeconds >= 0)) throw new InputError(place, `"at": ${NEEDS_SECONDS}`);
  if (atSeconds > MAX_REPLAY_SECONDS) throw new InputError(place, `"at": ${TOO_LATE}`);
  return { atSeconds, text, channel, radio, emergency };
}

function objectIn(content: string, place: string): Record<string, unknown> {
  let value: unknown;
  try {
    value = JSON.parse(content.replace(/,$/, ''));
  } catch {
    const hint = /[“”]/.test(content) ? 'use straight quotes' : 'write it like {"at": 12.5, "text": "..."}';
    throw new InputError(place, `this line is not valid JSON; ${hint}`);
  }
  if (!isRecord(value))
    throw new InputError(place, 'each line must be one object, like {"at": 12.5, "text": "..."}');
  return value;
}

function secondsIn(text: string, place: string): number {
  const { stamp, rest } = splitStamp(text, place);
  if (stamp) return rest === '' && !stamp.date && !stamp.half ? elapsedSeconds(stamp) : NaN;
  return /^\d+(\.\d+)?$/.test(text) ? Number(text) : NaN;
}
