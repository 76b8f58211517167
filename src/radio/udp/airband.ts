import type { Floor } from './floor.js';
import type { Receiver } from './listener.js';

/** A datagram always holds 125 ms, so its size is the only statement of the rate. */
const RATE_BY_BYTES: Record<number, number> = { 4000: 8000, 8000: 16_000 };
const CONTINUOUS_AFTER_BLOCKS = 24;
const LOST_AFTER_SECONDS = 5;
/** Other data read as floats is mostly far past full scale. */
const MAX_SAMPLE = 16;

export function airbandReceiver(channel: string, floor: Floor): Receiver {
  let sampleRate: number | undefined;
  let silentBlocks = 0;
  const receiver: Receiver = {
    receive(datagram, sender) {
      const rate = RATE_BY_BYTES[datagram.length] ?? (datagram.length < 8000 ? sampleRate : undefined);
      if (rate === undefined || datagram.length === 0 || datagram.length % 4 !== 0) return false;
      const raw = Float32Array.from({ length: datagram.length / 4 }, (_, i) => datagram.readFloatLE(4 * i));
      if (raw.filter((sample) => !(Math.abs(sample) < MAX_SAMPLE)).length > raw.length / 10) return false;
      sampleRate = rate;
      const samples = raw.map((sample) => Math.max(-1, Math.min(1, sample || 0)));
      // Only `continuous` sends a closed squelch. Such a feed has failed when it stops.
      silentBlocks = samples.every((sample) => sample === 0) ? silentBlocks + 1 : 0;
      if (silentBlocks >= CONTINUOUS_AFTER_BLOCKS) receiver.lostAfterSeconds = LOST_AFTER_SECONDS;
      floor.hear(sender, { channel, audio: { samples, sampleRate }, keyed: silentBlocks === 0 });
      return true;
    },
  };
  return receiver;
}
