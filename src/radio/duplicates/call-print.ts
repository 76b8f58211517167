import { createHash } from 'node:crypto';
import { rootMeanSquare, type Audio } from '../../signal/audio.js';
import type { RecordedTransmission } from '../source.js';

/** Enough of a transmission to know it again, as plain JSON. */
export interface CallPrint {
  channel: string;
  talkgroups: number[];
  startMs: number;
  endMs: number;
  radio?: string;
  emergency: boolean;
  /** Of the samples; empty with no audio. */
  digest: string;
  /** Base64, one byte a frame: the level in decibels below full scale. It survives any codec. */
  envelope: string;
}

export const FRAME_MS = 20;
export const SILENCE_DB = 100;

export function printOf(transmission: RecordedTransmission): CallPrint {
  const { audio, channel, radio, talkgroups = [], emergency = false } = transmission;
  const startMs = transmission.statedStartMs ?? transmission.startMs;
  return {
    channel,
    talkgroups,
    startMs,
    endMs: startMs + transmission.endMs - transmission.startMs,
    radio,
    emergency,
    digest: audio ? createHash('sha256').update(audio.samples).digest('base64').slice(0, 22) : '',
    envelope: audio ? envelopeOf(audio).toString('base64') : '',
  };
}

function envelopeOf({ samples, sampleRate }: Audio): Buffer {
  const hop = Math.round((sampleRate * FRAME_MS) / 1000);
  const levels = Buffer.alloc(Math.floor(samples.length / hop));
  for (let frame = 0; frame < levels.length; frame++) {
    // Windows overlap, so that the result hardly depends on where a recorder happened to start.
    const level = rootMeanSquare(samples.subarray(Math.max(0, frame - 1) * hop, (frame + 2) * hop));
    levels[frame] = Math.max(0, Math.min(SILENCE_DB, Math.round(-20 * Math.log10(level))));
  }
  return levels;
}
