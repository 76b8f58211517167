import { randomInt } from 'node:crypto';
import { createSocket, type Socket } from 'node:dgram';
import { lookup } from 'node:dns/promises';
import { once } from 'node:events';
import { isIPv6 } from 'node:net';
import { pause } from '../../radio/pause.js';
import type { TransmitSettings } from '../../radio/settings.js';
import { isMulticast } from '../../radio/udp/addresses.js';
import { TELEPHONE } from '../../radio/udp/g711.js';
import { buildRtp } from '../../radio/udp/rtp-packet.js';
import { buildUsrp } from '../../radio/udp/usrp-packet.js';
import { resample } from '../../signal/resample.js';
import type { Transmitter } from './transmitter.js';

type Settings = TransmitSettings<'usrp' | 'rtp'>;

interface Framing {
  voice(samples: Float32Array, isFirst: boolean): Buffer;
  /** RTP has none: a gateway unkeys when the packets stop. */
  unkey?(): Buffer;
}

/** After a stall we catch up by no more than this, as AllStar drops its whole queue at 500 ms. */
const MAX_CATCH_UP_MS = 100;

function framingOf(settings: Settings): Framing {
  let sequence = settings.type === 'rtp' ? randomInt(2 ** 16) : 0;
  if (settings.type === 'usrp') {
    return {
      voice: (samples) => buildUsrp(sequence++, settings.talkgroup, samples),
      unkey: () => buildUsrp(sequence++, settings.talkgroup),
    };
  }
  let timestamp = 0;
  return {
    voice(samples, marker) {
      // The timestamp runs on through the silence between transmissions.
      const clock = Math.round((performance.now() * TELEPHONE.sampleRate) / 1000);
      timestamp = Math.max(timestamp + samples.length, marker ? clock : 0);
      return buildRtp(samples, { codec: settings.codec, marker, sequence: sequence++, timestamp });
    },
  };
}

/** USRP or RTP, one frame every 20 ms. If this process dies the frames stop, and so the peer unkeys. */
export function packetTransmitter(settings: Settings): Transmitter {
  const framing = framingOf(settings);
  return {
    send: (audio, signal) =>
      withSocket(settings, async (socket) => {
        const { samples } = resample(audio, TELEPHONE.sampleRate);
        let dueMs = performance.now();
        try {
          for (let at = 0; at < samples.length && !signal.aborted; at += TELEPHONE.frameSamples) {
            const frame = new Float32Array(TELEPHONE.frameSamples);
            frame.set(samples.subarray(at, at + frame.length));
            await sendOn(socket, framing.voice(frame, at === 0));
            dueMs = Math.max(dueMs + TELEPHONE.frameMs, performance.now() - MAX_CATCH_UP_MS);
            await pause(Math.max(0, dueMs - performance.now()), signal);
          }
        } finally {
          if (framing.unkey) await sendOn(socket, framing.unkey());
        }
      }),
    isBusy: () => Promise.resolve(false),
    close: () => Promise.resolve(),
  };
}

/** Rejects if there is no route to the peer. Nothing is sent, as any packet might key it. */
export function checkRoute(settings: Settings): Promise<void> {
  return withSocket(settings, () => Promise.resolve());
}

async function withSocket(settings: Settings, use: (socket: Socket) => Promise<void>): Promise<void> {
  const { address } = await lookup(settings.host, isIPv6(settings.host) ? 6 : 4);
  const socket = createSocket(isIPv6(address) ? 'udp6' : 'udp4');
  try {
    socket.bind(0);
    await once(socket, 'listening');
    if (settings.type === 'rtp' && isMulticast(address)) {
      socket.setMulticastTTL(settings.ttl);
      if (settings.interface) socket.setMulticastInterface(settings.interface);
    }
    // A connected socket learns when nothing is listening, so that a dead gateway is not taken for "sent".
    socket.connect(settings.port, address);
    await once(socket, 'connect');
    let refusal: Error | undefined;
    socket.on('error', (error) => (refusal = error));
    await use(socket);
    if (refusal) throw refusal;
  } catch (error) {
    const isRefused = (error as NodeJS.ErrnoException).code === 'ECONNREFUSED';
    throw isRefused ? new Error('nothing is listening there', { cause: error }) : error;
  } finally {
    socket.close();
  }
}

function sendOn(socket: Socket, packet: Buffer): Promise<void> {
  return new Promise((resolve, reject) =>
    socket.send(packet, (error) => (error ? reject(error) : resolve())),
  );
}
