export type G711 = 'pcmu' | 'pcma';

function expandMuLaw(byte: number): number {
  const bits = ~byte;
  const magnitude = ((8 * (bits & 15) + 132) << ((bits >> 4) & 7)) - 132;
  return bits & 0x80 ? -magnitude : magnitude;
}

function expandALaw(byte: number): number {
  const bits = byte ^ 0x55;
  const exponent = (bits >> 4) & 7;
  const magnitude = exponent === 0 ? 16 * (bits & 15) + 8 : (16 * (bits & 15) + 264) << (exponent - 1);
  return bits & 0x80 ? magnitude : -magnitude;
}

function compressMuLaw(sample: number): number {
  const biased = Math.min(32_635, Math.abs(sample)) + 132;
  const exponent = 24 - Math.clz32(biased);
  return ~((sample < 0 ? 0x80 : 0) | (exponent << 4) | ((biased >> (exponent + 3)) & 15));
}

function compressALaw(sample: number): number {
  const magnitude = Math.min(32_767, Math.abs(sample));
  const exponent = Math.max(0, 24 - Math.clz32(magnitude));
  const mantissa = (magnitude >> (Math.max(1, exponent) + 3)) & 15;
  return ((sample < 0 ? 0 : 0x80) | (exponent << 4) | mantissa) ^ 0x55;
}

export function decodeG711(bytes: Uint8Array, codec: G711): Float32Array {
  const expand = codec === 'pcmu' ? expandMuLaw : expandALaw;
  return Float32Array.from(bytes, (byte) => expand(byte) / 32_768);
}

export function encodeG711(samples: Float32Array, codec: G711): Uint8Array {
  const compress = codec === 'pcmu' ? compressMuLaw : compressALaw;
  return Uint8Array.from(samples, (sample) => compress(Math.round(sample * 32_768)));
}

/** USRP and G.711 both carry 20 ms frames at 8 kHz. */
export const TELEPHONE = { sampleRate: 8000, frameSamples: 160, frameMs: 20 } as const;
