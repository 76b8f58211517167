// Debian's own programs, on the loopback interface, stopped when the running test ends.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer, type Socket } from 'node:net';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { fromPcm16 } from '../../../src/signal/audio.js';
import { scratchFolder } from '../scratch.js';
import { freeTcpPort, until } from './harness.js';

export function launch(program: string, args: string[], env: object = {}) {
  const child = spawn(program, args, {
    stdio: ['pipe', 'ignore', 'ignore'],
    env: { ...process.env, ...env },
  });
  const exited = once(child, 'exit');
  child.stdin.on('error', () => undefined);
  const stop = async () => void (child.kill('SIGKILL'), await exited);
  onTestFinished(stop);
  return { child, stop };
}

async function exchange(port: number, text: string) {
  const socket = connect(port, '127.0.0.1');
  socket.write(text);
  return once(socket, 'data', { signal: AbortSignal.timeout(3000) })
    .then(String, () => '')
    .finally(() => socket.destroy());
}

/** A dummy rig. `flags` may hold `-o`. */
export async function startRigctld(flags: string[] = ['-P', 'RIG']) {
  const port = await freeTcpPort();
  const vfo = flags.includes('-o') ? ' currVFO' : '';
  const ask = (command: string, argument = '') => exchange(port, `${command}${vfo}${argument}\n`);
  const { stop } = launch('rigctld', ['-m', '1', '-T', '127.0.0.1', '-t', `${port}`, ...flags]);
  await until(() => ask('t'));
  return {
    port,
    stop,
    key: () => ask('T', ' 1'),
    becomes: (ptt: 'keyed' | 'unkeyed') =>
      until(async () => (await ask('t')) === (ptt === 'keyed' ? '1\n' : '0\n')),
  };
}

/** A network path that can be cut while the program at its far end stays up. */
export async function startCable(toPort: number) {
  const sockets: Socket[] = [];
  const port = await freeTcpPort();
  const server = createServer((near) => {
    const far = connect(toPort, '127.0.0.1');
    for (const socket of [near, far]) sockets.push(socket.on('error', () => undefined));
    near.pipe(far).pipe(near);
  });
  const mend = () => once(server.listen(port, '127.0.0.1'), 'listening');
  const cut = () => void (server.close(), sockets.splice(0).forEach((socket) => socket.destroy()));
  await mend();
  onTestFinished(cut);
  return { port, cut, mend };
}

export async function startIcecast() {
  const port = await freeTcpPort();
  const folder = scratchFolder();
  chmodSync(folder, 0o777);
  const owner =
    process.getuid?.() === 0 ? '<changeowner><user>nobody</user><group>nogroup</group></changeowner>' : '';
  writeFileSync(
    join(folder, 'icecast.xml'),
    `<icecast><hostname>localhost</hostname><limits><burst-size>0</burst-size></limits>
    <authentication><source-password>test</source-password></authentication>
    <listen-socket><port>${port}</port><bind-address>127.0.0.1</bind-address></listen-socket>
    <paths><logdir>${folder}</logdir><webroot>${folder}</webroot><adminroot>${folder}</adminroot></paths>
    <security>${owner}</security></icecast>`,
  );
  launch('icecast2', ['-c', join(folder, 'icecast.xml')]);
  await until(() => exchange(port, 'GET / HTTP/1.0\r\n\r\n'));
  /** Pushes a file round and round in real time, as 8 kHz variable-rate MP3 like RTLSDR-Airband's. */
  const feed = (path: string) =>
    launch('ffmpeg', [
      ...['-re', '-stream_loop', '-1', '-i', path, '-ar', '8000', '-q:a', '7', '-flush_packets', '1'],
      ...['-content_type', 'audio/mpeg', '-f', 'mp3', `icecast://source:test@127.0.0.1:${port}/fire.mp3`],
    ]);
  return { url: `http://127.0.0.1:${port}/fire.mp3`, feed };
}

/** ALSA devices made of files, at 48 kHz stereo: `microphone` reads a named pipe and `speaker` writes a file. */
export function fileSoundCard() {
  const folder = scratchFolder();
  const [microphone, speaker, config] = ['in', 'out', 'alsa.conf'].map((name) => join(folder, name)) as [
    string,
    string,
    string,
  ];
  execFileSync('mkfifo', [microphone]);
  writeFileSync(
    config,
    `pcm.microphone { type file; slave.pcm { type null }; file "/dev/null"; infile "${microphone}" }
     pcm.speaker { type file; slave.pcm { type null }; file "${speaker}"; format raw }`,
  );
  const played = () => ({
    samples: fromPcm16(readFileSync(speaker)).filter((_, i) => i % 2 === 0),
    sampleRate: 48_000,
  });
  return { env: { ALSA_CONFIG_PATH: config }, microphone, played };
}
