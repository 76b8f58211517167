import type { Floor } from './floor.js';
import { TELEPHONE } from './g711.js';
import { JitterBuffer } from './jitter-buffer.js';
import type { Receiver } from './listener.js';
import { isRtcp, OWN_SSRC, parseRtp } from './rtp-packet.js';

const MAX_SENDERS = 32;
/** After a pause this long, a gateway may begin its numbering anywhere. */
const FORGET_MS = 500;

export function rtpReceiver(channel: string, floor: Floor): Receiver {
  const senders = new Map<string, { buffer: JitterBuffer; heardMs: number }>();
  return {
    receive(datagram, address) {
      if (isRtcp(datagram)) return true;
      const packet = parseRtp(datagram);
      if (!packet) return false;
      if (packet.ssrc === OWN_SSRC) return true;

      const nowMs = performance.now();
      for (const [talker, { heardMs }] of senders) if (nowMs - heardMs > FORGET_MS) senders.delete(talker);
      // Gateways of one make often share an SSRC.
      const talker = `${address} ${packet.ssrc}`;
      if (!senders.has(talker) && senders.size >= MAX_SENDERS) return false;
      const buffer =
        senders.get(talker)?.buffer ??
        new JitterBuffer((samples) =>
          floor.hear(talker, { channel, audio: { samples, sampleRate: TELEPHONE.sampleRate } }),
        );
      senders.set(talker, { buffer, heardMs: nowMs });
      buffer.push(packet);
      return packet.isUnderstood;
    },
  };
}
