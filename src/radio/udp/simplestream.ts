import type { Directory } from '../directory/directory.js';
import type { Floor } from './floor.js';
import type { Receiver } from './listener.js';
import {
  parseSimplestream,
  type SimplestreamFormat,
  type SimplestreamMessage,
} from './simplestream-message.js';

const FORGET_MS = 600;
const MAX_STREAMS = 512;

interface Stream extends SimplestreamMessage {
  channel: string;
  radioAlias?: string;
  heardMs: number;
}

export function simplestreamReceiver(
  settings: SimplestreamFormat & { channel: string },
  directory: Directory,
  floor: Floor,
): Receiver {
  const streams = new Map<string, Stream>();

  function open(message: SimplestreamMessage, before?: Stream): Omit<Stream, 'heardMs'> {
    const { radio, talkgroup, alias } = message;
    // One radio on one talkgroup under two system names is one call from two sites.
    const otherSite = [...streams.values()].find(
      (other) => radio !== undefined && other.radio === radio && other.talkgroup === talkgroup,
    );
    const channel = (before ?? otherSite)?.channel ?? directory.channelOf(message) ?? settings.channel;
    return { ...message, channel, radioAlias: (radio && directory.aliasOf(radio)) ?? alias };
  }

  return {
    receive(datagram) {
      const message = parseSimplestream(datagram, settings);
      if (!message) return false;
      const { audio, systems = [], talkgroup, frequencyHz } = message;
      if (audio.samples.length === 0) {
        // `call_start` has the talkgroup's label. `call_end` is no unkey: it can come during the next call.
        if (message.label) directory.channelOf(message);
        return true;
      }
      const heardMs = performance.now();
      for (const [key, other] of streams) if (heardMs - other.heardMs > FORGET_MS) streams.delete(key);
      const key = `${systems.join()} ${talkgroup} ${frequencyHz}`;
      const known = streams.get(key);
      if (!known && [...streams.values()].some((other) => isPatchCopy(message, other))) return true;
      if (!known && streams.size >= MAX_STREAMS) return false;

      const stream = known && known.radio === message.radio ? known : open(message, known);
      streams.set(key, { ...stream, heardMs });
      floor.hear(key, {
        channel: stream.channel,
        audio,
        keyed: true,
        radio: stream.radio,
        radioAlias: stream.radioAlias,
      });
      return true;
    },
  };
}

/** A patched call's packets are sent once for each member talkgroup. */
function isPatchCopy(message: SimplestreamMessage, other: Stream): boolean {
  return (
    message.systems?.[0] === other.systems?.[0] &&
    message.frequencyHz === other.frequencyHz &&
    (message.radio === undefined || other.radio === undefined || message.radio === other.radio) &&
    (message.patches ?? []).includes(other.talkgroup ?? 0)
  );
}
