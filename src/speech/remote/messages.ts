import { gunzipSync, gzipSync } from 'node:zlib';
import { z } from 'zod';
import { fromPcm16, SPEECH_RATE, toPcm16, type Audio } from '../../signal/audio.js';
import type { Hints } from '../recognizer.js';

export interface Job {
  /** The subject that the result is sent to. */
  replyTo: string;
  audio: Audio;
  hints?: Hints;
}

// A job is: the header's length (32 bits, big-endian), the header as JSON, gzipped phrases, 16-bit PCM.
const LENGTH_BYTES = 4;
const MAX_PHRASES_BYTES = 16 * 1024 * 1024;

const header = z.object({
  version: z.literal(1),
  replyTo: z.string().regex(/^_INBOX(\.\w+)+$/),
  activeUnits: z.array(z.string()),
  rosterUnits: z.array(z.string()).optional(),
  distressWords: z.array(z.string()).optional(),
  phrasesBytes: z.int().min(0),
});
const phraseList = z.array(z.string());

const hypothesis = z.object({ text: z.string(), confidence: z.number().min(0).max(1) });
const evidence = z.enum(['none', 'weak', 'strong']);
const recognition = hypothesis.extend({
  alternatives: z.array(hypothesis),
  spotted: z.object({ mayday: evidence, emergencyTraffic: evidence }).optional(),
});

export const jobResult = z.union([z.object({ recognition }), z.object({ fault: z.string() })]);
export type JobResult = z.output<typeof jobResult>;

const packedPhrases = new WeakMap<readonly string[], Buffer>();

function pack(phrases: readonly string[]): Buffer {
  const packed = packedPhrases.get(phrases) ?? gzipSync(JSON.stringify(phrases));
  packedPhrases.set(phrases, packed);
  return packed;
}

export function encodeJob({ replyTo, audio, hints }: Job): Buffer {
  const phrases = hints ? pack(hints.phrases) : Buffer.alloc(0);
  const fields = {
    version: 1,
    replyTo,
    activeUnits: hints?.activeUnits ?? [],
    rosterUnits: hints?.rosterUnits,
    distressWords: hints?.distressWords,
    phrasesBytes: phrases.length,
  };
  const json = Buffer.from(JSON.stringify(fields));
  const length = Buffer.alloc(LENGTH_BYTES);
  length.writeUInt32BE(json.length);
  return Buffer.concat([length, json, phrases, toPcm16(audio.samples)]);
}

/** The decoder returns the same array while the phrases stay the same, so that a recognizer prepares them once. */
export function createJobDecoder(): (bytes: Uint8Array) => Job {
  let latest = { packed: Buffer.alloc(0), phrases: [] as string[] };
  const unpack = (packed: Buffer): string[] => {
    if (packed.equals(latest.packed)) return latest.phrases;
    const json = gunzipSync(packed, { maxOutputLength: MAX_PHRASES_BYTES }).toString();
    latest = { packed: Buffer.from(packed), phrases: phraseList.parse(JSON.parse(json)) };
    return latest.phrases;
  };
  return (bytes) => {
    try {
      const job = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
      const phrasesStart = LENGTH_BYTES + job.readUInt32BE();
      const fields = header.parse(JSON.parse(job.toString('utf8', LENGTH_BYTES, phrasesStart)));
      const audioStart = phrasesStart + fields.phrasesBytes;
      const phrases = fields.phrasesBytes > 0 ? unpack(job.subarray(phrasesStart, audioStart)) : undefined;
      const { activeUnits, rosterUnits, distressWords } = fields;
      return {
        replyTo: fields.replyTo,
        audio: { samples: fromPcm16(job.subarray(audioStart)), sampleRate: SPEECH_RATE },
        hints: phrases && { phrases, activeUnits, rosterUnits, distressWords },
      };
    } catch {
      throw new Error('a job could not be read; do all machines run the same version of Readback?');
    }
  };
}
