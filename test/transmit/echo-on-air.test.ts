import { expect, test } from 'vitest';
import { fromPcm16, joinSamples, toPcm16 } from '../../src/signal/audio.js';
import { freeUdpPort, sendUdp, udpListener, until } from '../support/radio/harness.js';
import { framesOf, MAYDAY_WORDS, muLawLevel, rtpOver, usrp, usrpOver } from '../support/radio/peers.js';
import {
  alarmOn,
  eventsOn,
  linesOn,
  sharedService,
  textHeardIn,
  untilSent,
} from '../support/radio/service.js';
import { say, sequence } from '../support/speech.js';

async function gateway(type: 'usrp' | 'rtp', name: string) {
  const [peer, port] = [await udpListener(), await freeUdpPort()];
  const transmit = { type, port: peer.port, clearMs: 300, staleSeconds: 120 };
  return {
    ...peer,
    port,
    source: { type, port, channel: name },
    channel: { name, echo: 'auto' as const, transmit },
  };
}

const [allStar, roip, doubled] = [
  await gateway('usrp', 'usrp'),
  await gateway('rtp', 'rtp'),
  await gateway('usrp', 'doubled'),
];
const gateways = [allStar, roip, doubled];
const { service } = sharedService({
  config: { sources: gateways.map(({ source }) => source), channels: gateways.map(({ channel }) => channel) },
});
const REAL_TIME = { everyMs: 20 };

test.concurrent(
  'the echo goes out by USRP once the channel is clear, and is not acted on when it comes back',
  async () => {
    allStar.socket.on('message', (packet) => allStar.socket.send(packet, allStar.port, '127.0.0.1'));
    // The caller stays keyed, in silence, long after speaking.
    await sendUdp(
      allStar.port,
      usrpOver(sequence(await say('dispatch, engine twelve on scene'), 4)),
      REAL_TIME,
    );
    expect(allStar.packets).toEqual([]);
    await untilSent(service, 'usrp');
    const samples = joinSamples(allStar.packets.map(({ bytes }) => fromPcm16(bytes.subarray(32))));
    expect(await textHeardIn(service, { samples, sampleRate: 8000 })).toMatch(/engine 12.*on scene/i);
    expect((await linesOn(service, 'usrp', 2))[1]).toMatchObject({ ownVoice: true });
    expect(await eventsOn(service, 'usrp', 'echo')).toHaveLength(1);
  },
);

test.concurrent('the echo goes out by RTP', async () => {
  await sendUdp(roip.port, rtpOver(await say('dispatch, ladder five on scene')), REAL_TIME);
  await untilSent(service, 'rtp');
  const samples = Float32Array.from(
    Buffer.concat(roip.packets.map(({ bytes }) => bytes.subarray(12))),
    muLawLevel,
  );
  expect(await textHeardIn(service, { samples, sampleRate: 8000 })).toMatch(/ladder 5.*on scene/i);
});

test.concurrent(
  'a mayday spoken over our own voice is heard, and our relay of it neither answers nor doubles it',
  async () => {
    const mayday = framesOf(await say(MAYDAY_WORDS), 8000, 160);
    await sendUdp(doubled.port, usrpOver(await say('dispatch, medic three on scene')), REAL_TIME);
    await until(() => doubled.packets.length > 40);
    const ours = doubled.packets.map(({ bytes }) => fromPcm16(bytes.subarray(32))).slice(15);
    const mixed = mayday.map((frame, i) => frame.map((sample, at) => sample + 0.25 * (ours[i]?.[at] ?? 0)));
    await sendUdp(
      doubled.port,
      mixed.map((frame, sequence) => usrp({ sequence }, toPcm16(frame))),
      REAL_TIME,
    );
    const { id } = await alarmOn(service, 'doubled');
    doubled.socket.on('message', (packet) => doubled.socket.send(packet, doubled.port, '127.0.0.1'));
    const { seq } = await alarmOn(service, 'doubled', 'mayday', 'overdue');
    await until(async () =>
      (await linesOn(service, 'doubled')).some((line) => line.seq > seq && line.ownVoice),
    );
    const alarms = (await service.view()).alarms.filter(({ channel }) => channel === 'doubled');
    expect(alarms).toMatchObject([{ id, state: 'overdue' }]);
  },
);
