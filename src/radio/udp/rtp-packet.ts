import { randomInt } from 'node:crypto';
import { decodeG711, encodeG711, type G711 } from './g711.js';

export interface RtpPacket {
  sequence: number;
  timestamp: number;
  ssrc: number;
  /** Empty for comfort noise, key presses and any codec other than G.711. */
  samples: Float32Array;
  /** False for a codec that we cannot decode. */
  isUnderstood: boolean;
}

const HEADER_BYTES = 12;
const PAYLOAD_TYPES = { pcmu: 0, pcma: 8 };
const COMFORT_NOISE = 13;
const KEY_PRESS_BYTES = 4;

/** Multicast hands our own packets back to us; this is how they are known. */
export const OWN_SSRC = randomInt(1, 2 ** 32);

export function isRtcp(datagram: Buffer): boolean {
  return datagram.length >= 8 && datagram[0]! >> 6 === 2 && datagram[1]! >= 200 && datagram[1]! <= 207;
}

export function parseRtp(datagram: Buffer): RtpPacket | undefined {
  const [flags = 0, second = 0] = datagram;
  if (datagram.length < HEADER_BYTES || flags >> 6 !== 2) return undefined;
  let start = HEADER_BYTES + 4 * (flags & 15);
  if (flags & 0x10) {
    if (datagram.length < start + 4) return undefined;
    start += 4 + 4 * datagram.readUInt16BE(start + 2);
  }
  const end = datagram.length - (flags & 0x20 ? datagram.at(-1)! : 0);
  if (end < start) return undefined;
  const type = second & 0x7f;
  const codec = (['pcmu', 'pcma'] as const).find((name) => PAYLOAD_TYPES[name] === type);
  return {
    sequence: datagram.readUInt16BE(2),
    timestamp: datagram.readUInt32BE(4),
    ssrc: datagram.readUInt32BE(8),
    samples: codec ? decodeG711(datagram.subarray(start, end), codec) : new Float32Array(),
    isUnderstood: codec !== undefined || type === COMFORT_NOISE || end - start <= KEY_PRESS_BYTES,
  };
}

export function buildRtp(
  samples: Float32Array,
  header: { codec: G711; marker: boolean; sequence: number; timestamp: number },
): Buffer {
  const packet = Buffer.alloc(HEADER_BYTES + samples.length);
  packet[0] = 0x80;
  packet[1] = (header.marker ? 0x80 : 0) | PAYLOAD_TYPES[header.codec];
  packet.writeUInt16BE(header.sequence & 0xffff, 2);
  packet.writeUInt32BE(header.timestamp >>> 0, 4);
  packet.writeUInt32BE(OWN_SSRC, 8);
  packet.set(encodeG711(samples, header.codec), HEADER_BYTES);
  return packet;
}
