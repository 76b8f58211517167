import { isRecord } from '../../common/loose-names.js';
import { fromPcm16, type Audio } from '../../signal/audio.js';
import { idOf, idsOf, labelOf, radioOf, systemsOf, type Origin } from '../call.js';
import type { SourceSettings } from '../settings.js';

export interface SimplestreamMessage extends Origin {
  radio?: string;
  alias?: string;
  /** Empty for the start and end of a call. */
  audio: Audio;
}

export type SimplestreamFormat = Pick<SourceSettings<'simplestream'>, 'format' | 'sampleRate'>;

const PREFIX_BYTES = 4;
const MAX_RATE = 96_000;

export function parseSimplestream(
  datagram: Buffer,
  { format, sampleRate }: SimplestreamFormat,
): SimplestreamMessage | undefined {
  // JSON announces itself, and `sendJSON` overrides the sender's other settings too.
  const described = parseDescribed(datagram, sampleRate);
  if (described || format === 'json') return described;
  if (format === 'plain') return { audio: { samples: fromPcm16(datagram), sampleRate } };
  if (datagram.length < PREFIX_BYTES) return undefined;
  const samples = fromPcm16(datagram.subarray(PREFIX_BYTES));
  return { talkgroup: idOf(datagram.readUInt32LE(0)), audio: { samples, sampleRate } };
}

function parseDescribed(datagram: Buffer, usualRate: number): SimplestreamMessage | undefined {
  if (datagram[PREFIX_BYTES] !== '{'.charCodeAt(0)) return undefined;
  const end = PREFIX_BYTES + datagram.readUInt32LE(0);
  if (end > datagram.length) return undefined;
  let json: unknown;
  try {
    json = JSON.parse(datagram.toString('utf8', PREFIX_BYTES, end));
  } catch {
    return undefined;
  }
  if (!isRecord(json)) return undefined;
  const sampleRate = idOf(json.audio_sample_rate) ?? usualRate;
  if (sampleRate < 8000 || sampleRate > MAX_RATE || sampleRate % 25 !== 0) return undefined;
  return {
    systems: systemsOf(json.short_name),
    talkgroup: idOf(json.talkgroup),
    patches: idsOf(json.patched_talkgroups),
    frequencyHz: idOf(json.freq),
    label: labelOf(json.talkgroup_tag),
    radio: radioOf(json.src),
    alias: labelOf(json.src_tag),
    audio: { samples: fromPcm16(datagram.subarray(end)), sampleRate },
  };
}
