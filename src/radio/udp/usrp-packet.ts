import { fromPcm16, toPcm16 } from '../../signal/audio.js';
import { labelOf, radioOf } from '../call.js';
import { decodeG711 } from './g711.js';

export interface Caller {
  radio?: string;
  alias?: string;
}

export type UsrpPacket =
  | { kind: 'voice'; keyed: boolean; samples: Float32Array }
  | { kind: 'caller'; caller: Caller }
  | { kind: 'other' };

const MAGIC = 'USRP';
const HEADER_BYTES = 32;
const TYPE = { voice: 0, text: 2, adpcm: 5, muLaw: 6 };
const CALLER_TAG = 8;
const CALL_SIGN_OFFSET = 14;

export function parseUsrp(datagram: Buffer): UsrpPacket | undefined {
  if (datagram.length < HEADER_BYTES || datagram.toString('latin1', 0, 4) !== MAGIC) return undefined;
  // Alone among the fields, the type is little-endian from most senders.
  const type = datagram[20]! || datagram[23]!;
  const keyed = datagram.readUInt32BE(12) !== 0;
  const payload = datagram.subarray(HEADER_BYTES);
  if (type === TYPE.voice) return { kind: 'voice', keyed, samples: fromPcm16(payload) };
  if (type === TYPE.muLaw) return { kind: 'voice', keyed, samples: decodeG711(payload, 'pcmu') };
  if (type === TYPE.adpcm) return undefined;
  if (type !== TYPE.text || payload[0] !== CALLER_TAG || payload.length < CALL_SIGN_OFFSET)
    return { kind: 'other' };
  const [text = ''] = payload.toString('utf8', CALL_SIGN_OFFSET).split('\0', 1);
  const callSign = text.startsWith('{') ? /"call"\s*:\s*"([^"]*)"/.exec(text)?.[1] : text;
  return { kind: 'caller', caller: { radio: radioOf(payload.readUIntBE(2, 3)), alias: labelOf(callSign) } };
}

/** A keyed voice frame or, with no samples, the bare header that unkeys. */
export function buildUsrp(sequence: number, talkgroup: number, samples?: Float32Array): Buffer {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(MAGIC, 'latin1');
  header.writeUInt32BE(sequence >>> 0, 4);
  header.writeUInt32BE(samples ? 1 : 0, 12);
  header.writeUInt32BE(talkgroup, 16);
  return samples ? Buffer.concat([header, toPcm16(samples)]) : header;
}
