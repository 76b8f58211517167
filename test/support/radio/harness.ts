import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { onTestFinished, vi } from 'vitest';
import { parseConfig, type ConfigInput } from '../../../src/config/config.js';
import { loadDirectory } from '../../../src/radio/directory/directory.js';
import type { LiveAudio, RadioSink, RecordedTransmission } from '../../../src/radio/source.js';
import { createSources } from '../../../src/radio/sources.js';
import { joinSamples } from '../../../src/signal/audio.js';

export function until<T>(condition: () => T | Promise<T>) {
  return vi.waitUntil(condition, { timeout: 80_000, interval: 25 });
}

/** Keeps whatever a source delivers. */
export class Collector implements RadioSink {
  pieces: LiveAudio[] = [];
  unkeys: string[] = [];
  recordings: RecordedTransmission[] = [];
  reports: (string | null)[] = [];

  live = (piece: LiveAudio) => void this.pieces.push(piece);
  unkey = (channel: string) => void this.unkeys.push(channel);
  recorded = async (transmission: RecordedTransmission) => void this.recordings.push(transmission);
  health = (_part: string, problem: string | null) => void this.reports.push(problem);

  get samples() {
    return joinSamples(this.pieces.map(({ audio }) => audio.samples));
  }
}

/** Runs the configured sources until the test ends. */
export async function startSources(settings: ConfigInput) {
  const config = parseConfig(settings);
  const sink = new Collector();
  const stop = new AbortController();
  onTestFinished(() => stop.abort());
  for (const source of createSources(config, loadDirectory(config))) await source.start(sink, stop.signal);
  return sink;
}

export async function udpListener(group?: string) {
  const socket = createSocket({ type: 'udp4', reuseAddr: !!group });
  const packets: { bytes: Buffer; atMs: number }[] = [];
  socket.on('message', (bytes) => packets.push({ bytes, atMs: performance.now() }));
  await once(socket.bind(0, group ?? '127.0.0.1'), 'listening');
  if (group) socket.addMembership(group, '127.0.0.1');
  socket.unref();
  return {
    port: socket.address().port,
    packets,
    socket,
    close: () => new Promise<void>((done) => socket.close(done)),
  };
}

export async function freeUdpPort() {
  const { port, close } = await udpListener();
  await close();
  return port;
}

export async function freeTcpPort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Multicast stays on the loopback interface. */
export async function sendUdp(
  port: number,
  packets: Buffer[],
  { everyMs = 1, from = '127.0.0.1', to = '127.0.0.1' } = {},
) {
  const socket = createSocket('udp4');
  await once(socket.bind(0, from), 'listening');
  socket.setMulticastInterface('127.0.0.1');
  socket.setMulticastTTL(0);
  const startMs = performance.now();
  for (const [i, packet] of packets.entries()) {
    await new Promise((sent) => socket.send(packet, port, to, sent));
    if (everyMs > 0) await sleep(Math.max(0, startMs + (i + 1) * everyMs - performance.now()));
  }
  socket.close();
}
