/** The coding of an MDC-1200 message: check sum, parity and interleaving. */

export interface MdcMessage {
  opcode: number;
  argument: number;
  unitId: number;
}

export const SYNC_BITS = bitsOf([0x07, 0x09, 0x2a, 0x44, 0x6f]);
export const CODED_BITS = 112;
const MESSAGE_BITS = 56;
const PARITY_TAPS = [0, 2, 5, 6];

/** Most significant first, as bytes are sent. */
export function bitsOf(bytes: readonly number[]): number[] {
  return bytes.flatMap((byte) => Array.from({ length: 8 }, (_, bit) => (byte >> (7 - bit)) & 1));
}

export function encodeFrame({ opcode, argument, unitId }: MdcMessage): number[] {
  const body = [opcode, argument, unitId >> 8, unitId & 0xff];
  const check = checkSum(body);
  const message = [...body, check & 0xff, check >> 8, 0].flatMap((byte) => bitsOf([byte]).reverse());
  const sent = new Array<number>(CODED_BITS);
  [...message, ...parityOf(message)].forEach((bit, index) => (sent[placeOf(index)] = bit));
  return sent;
}

/** Mends scattered wrong bits, and gives undefined unless the check sum then holds. */
export function decodeFrame(received: readonly number[]): MdcMessage | undefined {
  const bits = received.map((_, index) => received[placeOf(index)]!);
  const message = bits.slice(0, MESSAGE_BITS);
  const faults = parityOf(message).map((bit, index) => bit ^ bits[MESSAGE_BITS + index]!);
  for (let index = 0; index < MESSAGE_BITS - 8; index++) {
    // A wrong message bit upsets all four of the parity bits that it feeds.
    if (PARITY_TAPS.filter((tap) => faults[index + tap]).length < 3) continue;
    message[index]! ^= 1;
    for (const tap of PARITY_TAPS) faults[index + tap]! ^= 1;
  }
  const byte = (index: number): number =>
    message.slice(8 * index, 8 * index + 8).reduce((value, bit, place) => value | (bit << place), 0);
  if (checkSum([0, 1, 2, 3].map(byte)) !== (byte(4) | (byte(5) << 8))) return undefined;
  return { opcode: byte(0), argument: byte(1), unitId: (byte(2) << 8) | byte(3) };
}

function placeOf(index: number): number {
  return 16 * (index % 7) + Math.floor(index / 7);
}

function parityOf(message: readonly number[]): number[] {
  return message.map((_, index) => PARITY_TAPS.reduce((bit, tap) => bit ^ (message[index - tap] ?? 0), 0));
}

/** CRC-16 with the polynomial 0x1021, reflected, and inverted at the end. */
function checkSum(bytes: readonly number[]): number {
  let sum = 0;
  for (const byte of bytes) {
    sum ^= byte;
    for (let bit = 0; bit < 8; bit++) sum = sum & 1 ? (sum >> 1) ^ 0x8408 : sum >> 1;
  }
  return sum ^ 0xffff;
}
