import { createSocket } from 'node:dgram';
import { pick } from '../../src/common/random.js';
import { secondsOf, type Audio } from '../../src/signal/audio.js';
import { joinAudio } from '../../src/signal/resample.js';
import { silence } from '../../src/signal/synthesize.js';
import { play } from '../service/clips.js';
import { freeUdpPort } from '../service/free-port.js';
import type { Fault, Night } from './night.js';

const UDP_CHANNEL = 'mayday-by-udp';
let udpPort = 0;

async function liveMayday(night: Night, channel: string, send: (pcm: Uint8Array) => void): Promise<void> {
  await play(joinAudio([night.clips.mayday, silence(1)]), send);
  await night.clear(await night.maydayOn(channel));
}

export const feeds: Fault = {
  name: 'feeds dropped and restored',
  async launch() {
    udpPort = await freeUdpPort();
    const source = {
      type: 'simplestream',
      format: 'plain',
      sampleRate: 16_000,
      lostAfterSeconds: 5,
    } as const;
    // With uploads on, a quiet feed at the start does not count as deafness.
    const env = { READBACK_UPLOAD_KEY: 'unused' };
    return { env, config: { sources: [{ ...source, port: udpPort, channel: UDP_CHANNEL }] } };
  },
  async run(night) {
    const udp = createSocket('udp4').unref();
    const sendUdp = (pcm: Uint8Array): void => udp.send(pcm, udpPort, '127.0.0.1');
    await play(silence(1), sendUdp);
    const silent = await night.expectAlarm(/nothing has arrived/, () => undefined);
    night.maydayChannels.push(UDP_CHANNEL);
    await Promise.all([liveMayday(night, UDP_CHANNEL, sendUdp), night.expectRecovery(silent)]);
    udp.close();

    const rounds = night.extent.short ? 1 : 6;
    for (let round = 0; round < rounds; round++) {
      const channel = night.newMaydayChannel();
      const path = `/api/audio?channel=${channel}`;
      const first = await night.service.socket(path);
      // A broken connection, and one that just goes dead.
      const lost = await night.expectAlarm(/connection was lost/, () =>
        round % 2 ? first.pause() : first.terminate(),
      );
      first.terminate();
      const second = await night.service.socket(path);
      await night.expectRecovery(lost);
      await liveMayday(night, channel, (pcm) => second.send(pcm));
      second.close(1000);
    }
    return `1 UDP feed and ${rounds} WebSocket feeds`;
  },
};

export const openMicrophone: Fault = {
  name: 'microphone stuck open',
  async run(night) {
    const { short } = night.extent;
    const [seconds, speed] = short ? [70, 5] : [600, 1];
    const channel = night.newMaydayChannel();
    const socket = await night.service.socket(`/api/audio?channel=${channel}`);
    const send = (pcm: Uint8Array): void => socket.send(pcm);
    const chatter = (atLeastSeconds: number): Audio => {
      const clips: Audio[] = [];
      for (let total = 0; total < atLeastSeconds; total += secondsOf(clips.at(-1)!)) {
        clips.push(pick(night.random, night.clips.routine));
      }
      return joinAudio(clips);
    };

    // Cut short of the minute, or the alarm can come before we watch for it.
    const opening = chatter(58);
    await play({ ...opening, samples: opening.samples.subarray(0, 58 * opening.sampleRate) }, send, speed);
    const rest = play(chatter(seconds - 58), send, speed);
    const stuck = await night.expectAlarm(/over a minute/, () => undefined);
    await rest;
    const beganAt = performance.now();
    await play(joinAudio([night.clips.mayday, chatter(5)]), send);
    const alarm = await night.maydayOn(channel);
    socket.close(1000);
    await night.expectRecovery(stuck);
    const tookSeconds = (night.console.arrivalOf(alarm) - beganAt) / 1000;
    return `open for ${seconds} s; the alarm came ${tookSeconds.toFixed(1)} s after the mayday began`;
  },
};
