import { createSocket, type Socket } from 'node:dgram';
import { once } from 'node:events';
import { isIPv6 } from 'node:net';
import { describeError } from '../../common/input-error.js';
import { FeedHealth } from '../feed-health.js';
import { pause } from '../pause.js';
import type { ListenerSettings } from '../settings.js';
import type { RadioSink, RadioSource } from '../source.js';
import { addressMatcher, LOOPBACK } from './addresses.js';
import { Floor } from './floor.js';

export interface Receiver {
  /** Returns false for a datagram that is not in this protocol. */
  receive(datagram: Buffer, sender: string): boolean;
  /** Set once the feed has shown that it never pauses. */
  lostAfterSeconds?: number;
}

type Settings = ListenerSettings & { type: string; channel?: string };

const RETRY_MS = 2000;
const RECEIVE_BUFFER_BYTES = 4 * 1024 * 1024;
/** A stray packet is nothing; this many with no good one between means that the two ends disagree. */
const MAX_UNUSABLE = 20;
const UNUSABLE_AFTER_MS = 2000;

/** A source that listens on a UDP port and hands each allowed datagram to a protocol's receiver. */
export function udpSource(
  settings: Settings,
  channel: string | undefined,
  createReceiver: (floor: Floor) => Receiver,
): RadioSource {
  const { type, group, port, allow } = settings;
  const name = `${type} on ${group ? `${group} ` : ''}port ${port}`;
  const isAllowed = addressMatcher(allow.length > 0 ? allow : LOOPBACK);

  async function start(sink: RadioSink, signal: AbortSignal): Promise<void> {
    const health = new FeedHealth(sink, name, channel, signal);
    const receiver = createReceiver(new Floor(sink, health));
    let unusable = 0;
    let usableMs = -Infinity;

    function onDatagram(datagram: Buffer, address: string, senderPort: number): void {
      const allowed = isAllowed(address);
      if (allowed && receiver.receive(datagram, `${address}:${senderPort}`)) {
        [unusable, usableMs] = [0, performance.now()];
        health.alive(settings.lostAfterSeconds ?? receiver.lostAfterSeconds);
      } else if (performance.now() - usableMs > UNUSABLE_AFTER_MS && ++unusable === MAX_UNUSABLE) {
        const cause = allowed ? `are not ${type} audio in the configured form` : 'are refused by `allow`';
        health.report(`packets from ${address} ${cause}`);
      }
    }

    async function listen(): Promise<void> {
      if (signal.aborted) return;
      const socket = createSocket({ type: isIPv6(settings.host) ? 'udp6' : 'udp4', reuseAddr: !!group });
      const close = (): void => void socket.close();
      const retry = (error: unknown): void => {
        if (signal.aborted) return;
        signal.removeEventListener('abort', close);
        close();
        health.report(describeSocketError(error));
        void pause(RETRY_MS, signal).then(listen);
      };
      socket.on('message', (datagram, from) => onDatagram(datagram, from.address, from.port));
      signal.addEventListener('abort', close, { once: true });
      try {
        await bind(socket, settings, signal);
        socket.once('error', retry);
        health.alive(settings.lostAfterSeconds);
      } catch (error) {
        retry(error);
      }
    }
    await listen();
  }
  return { name, live: true, channels: channel === undefined ? [] : [channel], start };
}

async function bind(socket: Socket, { host, port, group }: Settings, signal: AbortSignal): Promise<void> {
  // Bound to the group, the socket gets no other group's packets. Windows does not allow that.
  socket.bind(port, group && process.platform !== 'win32' ? group : host);
  await once(socket, 'listening', { signal });
  if (group) socket.addMembership(group, ['0.0.0.0', '::'].includes(host) ? undefined : host);
  try {
    socket.setRecvBufferSize(RECEIVE_BUFFER_BYTES);
  } catch {
    // Some systems refuse a size past their limit instead of capping it; their default will do.
  }
}

export const PORT_IN_USE = 'another program is listening on that port';

function describeSocketError(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'EADDRINUSE') return PORT_IN_USE;
  if (code === 'EADDRNOTAVAIL' || code === 'ENODEV') return '`host` is not an address of this machine';
  return describeError(error);
}
