import type { Directory } from '../directory/directory.js';
import type { Floor } from './floor.js';
import { TELEPHONE } from './g711.js';
import type { Receiver } from './listener.js';
import { parseUsrp, type Caller } from './usrp-packet.js';

/** The unkey packet can be lost, and the next speaker must not inherit this one's name. */
const FORGET_MS = 1000;
const MAX_SENDERS = 32;

export function usrpReceiver(channel: string, directory: Directory, floor: Floor): Receiver {
  const overs = new Map<string, Caller & { keyed?: boolean; heardMs: number }>();
  return {
    receive(datagram, sender) {
      const packet = parseUsrp(datagram);
      if (!packet || packet.kind === 'other') return packet !== undefined;
      const heardMs = performance.now();
      for (const [talker, over] of overs) if (heardMs - over.heardMs > FORGET_MS) overs.delete(talker);
      const over = overs.get(sender);
      if (!over && overs.size >= MAX_SENDERS) return false;

      if (packet.kind === 'caller') {
        const { radio, alias } = packet.caller;
        overs.set(sender, { ...over, radio, alias: (radio && directory.aliasOf(radio)) ?? alias, heardMs });
        return true;
      }
      const { keyed, samples } = packet;
      if (samples.length > 0) {
        const audio = { samples, sampleRate: TELEPHONE.sampleRate };
        floor.hear(sender, { channel, audio, keyed, radio: over?.radio, radioAlias: over?.alias });
      }
      // AllStar ignores the keyup field, so some senders never set it.
      if (!keyed && (over?.keyed || samples.length === 0)) {
        if (over?.keyed !== undefined) overs.delete(sender);
        floor.unkey(sender, channel);
      } else overs.set(sender, { ...over, keyed, heardMs });
      return true;
    },
  };
}
