import { mkdirSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { encodeWav } from '../../src/signal/wav.js';
import { freeUdpPort, sendUdp } from '../support/radio/harness.js';
import {
  airbandBlocks,
  dvswitchCaller,
  encodedMayday,
  id3Tag,
  MAYDAY_WORDS,
  rtpOver,
  sidecar,
  simplestreamCall,
  usrpOver,
} from '../support/radio/peers.js';
import { alarmOn, linesOn, sharedService } from '../support/radio/service.js';
import { say } from '../support/speech.js';

const mayday = await say(MAYDAY_WORDS);
const ports = { usrp: 0, rtp: 0, airband: 0, simplestream: 0, multicast: 0 };
for (const name of Object.keys(ports) as (keyof typeof ports)[]) ports[name] = await freeUdpPort();
const GROUP = '239.255.77.3';
const REAL_TIME = { everyMs: 20 };

const { service, folder } = sharedService(
  {
    config: {
      timeZone: 'UTC',
      unitTagFiles: 'units.csv',
      talkgroupFiles: 'talkgroups.csv',
      sources: [
        ...(['usrp', 'rtp', 'airband'] as const).map((type) => ({ type, port: ports[type], channel: type })),
        { type: 'rtp', port: ports.multicast, group: GROUP, channel: 'multicast' },
        { type: 'simplestream', port: ports.simplestream },
        { type: 'folder', path: 'calls' },
      ],
    },
  },
  (folder) => {
    mkdirSync(join(folder, 'calls'));
    writeFileSync(join(folder, 'units.csv'), '55([0-9]{2}),Ladder $1\n');
    writeFileSync(join(folder, 'talkgroups.csv'), 'Decimal,Alpha Tag\n1,live\n2,files\n3,sdrtrunk\n4,law\n');
  },
);
const save = (name: string, content: string | Buffer) => writeFileSync(join(folder, 'calls', name), content);

test.concurrent('USRP raises a mayday', async () => {
  await sendUdp(ports.usrp, [dvswitchCaller(901, 'E7'), ...usrpOver(mayday)], REAL_TIME);
  await alarmOn(service, 'usrp');
  expect((await linesOn(service, 'usrp'))[0]).toMatchObject({ radio: '901' });
});

test.concurrent('RTP raises a mayday through loss and reordering', async () => {
  const packets = rtpOver(mayday).filter((_, i) => i % 33 !== 20);
  for (let i = 3; i + 1 < packets.length; i += 7) packets.splice(i, 2, packets[i + 1]!, packets[i]!);
  await sendUdp(ports.rtp, packets, REAL_TIME);
  expect(await alarmOn(service, 'rtp')).toBeDefined();
});

test.concurrent('multicast RTP raises a mayday', async () => {
  await sendUdp(ports.multicast, rtpOver(mayday), { ...REAL_TIME, to: GROUP });
  expect(await alarmOn(service, 'multicast')).toBeDefined();
});

test.concurrent("RTLSDR-Airband's UDP stream raises a mayday", async () => {
  await sendUdp(ports.airband, airbandBlocks(mayday), { everyMs: 125 });
  expect(await alarmOn(service, 'airband')).toBeDefined();
});

test('simplestream raises a mayday, and neither a second site nor the recording of that call doubles it', async () => {
  const short = await say('mayday mayday mayday I am trapped');
  const startSeconds = Math.floor(Date.now() / 1000);
  const [east, west] = [851_012_500, 852_012_500].map((freq) =>
    simplestreamCall(short, { talkgroup: 1, src: 5531, freq }),
  );
  await sendUdp(
    ports.simplestream,
    east!.flatMap((packet, i) => [packet, west![i]!]),
    { everyMs: 10 },
  );
  await alarmOn(service, 'live');
  await linesOn(service, 'live');
  save('1-call_1.json', sidecar([[5531, startSeconds, 1]], { talkgroup: 1 }));
  save('1-call_1.wav', encodeWav(short));
  await sleep(4000);
  expect(await linesOn(service, 'live')).toMatchObject([{ radio: '5531', unit: 'Ladder 31' }]);
});

test.concurrent(
  "trunk-recorder's files raise a mayday, and its encrypted call is logged as unheard",
  async () => {
    const startSeconds = Math.floor(Date.now() / 1000) - 9;
    save('2-call_2.json', sidecar([[902, startSeconds, 5]], { talkgroup: 2 }));
    save('4-call_3.json', sidecar([[903, startSeconds, 5]], { talkgroup: 4, encrypted: 1 }));
    save('2-call_2.m4a', encodedMayday('trunk-recorder.m4a'));
    await alarmOn(service, 'files');
    expect(await linesOn(service, 'law')).toMatchObject([{ encrypted: true, hasAudio: false, radio: '903' }]);
  },
);

test.concurrent("SDRTrunk's and RTLSDR-Airband's files raise a mayday", async () => {
  const now = new Date().toISOString().replace(/[-:]/g, '').replace('T', '_').slice(0, 15);
  const tag = id3Tag({ TIT2: '3', TPE1: '904', TCON: 'Scanner Audio' });
  save(`${now}_Metro__TO_3_FROM_904.mp3`, Buffer.concat([tag, encodedMayday('sdrtrunk.mp3')]));
  save(`fire_${now}.mp3.tmp`, encodedMayday('airband.mp3'));
  renameSync(join(folder, `calls/fire_${now}.mp3.tmp`), join(folder, `calls/fire_${now}.mp3`));
  expect(await Promise.all([alarmOn(service, 'sdrtrunk'), alarmOn(service, 'fire')])).toHaveLength(2);
});
