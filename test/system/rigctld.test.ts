import { join } from 'node:path';
import { expect, test } from 'vitest';
import { READBACK, readback } from '../support/cli.js';
import { startEchoQueue } from '../support/radio/echo-queue.js';
import { freeUdpPort, until } from '../support/radio/harness.js';
import { launch, startCable, startRigctld } from '../support/radio/programs.js';
import { scratchFolder } from '../support/scratch.js';

const LONG = { tone: [{ hz: 700, ms: 25_000 }] };
const throughRig = (port: number, settings: object = {}) => ({
  type: 'sound-card',
  driver: 'alsa',
  device: 'null',
  rigctld: { port },
  ...settings,
});

test.each([[[]], [['-o']]])('rigctld %j is keyed for the echo and unkeyed after it', async (flags) => {
  const rig = await startRigctld(['-P', 'RIG', ...flags]);
  const { offer, reaches, problems } = startEchoQueue(throughRig(rig.port));
  offer(1, { tone: [{ hz: 700, ms: 2000 }] });
  await rig.becomes('keyed');
  await reaches(1, 'sent');
  await rig.becomes('unkeyed');
  expect(problems.filter(Boolean)).toEqual([]);
});

test('a radio that an earlier run left keyed is unkeyed at the start', async () => {
  const rig = await startRigctld();
  await rig.key();
  await rig.becomes('keyed');
  startEchoQueue(throughRig(rig.port));
  expect(await rig.becomes('unkeyed')).toBe(true);
});

test('it is unkeyed when the sound card fails, at the time limit, and on closing', async () => {
  const rig = await startRigctld();
  const broken = startEchoQueue(throughRig(rig.port, { device: 'no-such-card' }));
  broken.offer(1);
  await broken.reaches(1, 'failed');
  await rig.becomes('unkeyed');
  expect(broken.problems.at(-1)).toContain('no-such-card');

  const limited = startEchoQueue(throughRig(rig.port, { maxKeyedSeconds: 1 }));
  limited.offer(1, { ...LONG, priority: 'emergency' });
  await limited.reaches(1, 'failed');
  await rig.becomes('unkeyed');

  const closed = startEchoQueue(throughRig(rig.port));
  closed.offer(1, LONG);
  await rig.becomes('keyed');
  await closed.queue.close();
  await rig.becomes('unkeyed');
});

test('losing rigctld while keyed is an alarm, and the radio is unkeyed when it is back', async () => {
  const rig = await startRigctld();
  const cable = await startCable(rig.port);
  const { offer, reaches, problems } = startEchoQueue(throughRig(cable.port));
  offer(1, LONG);
  await rig.becomes('keyed');
  cable.cut();
  await reaches(1, 'failed');
  expect(problems.at(-1)).toContain('MAY STILL BE KEYED');
  await cable.mend();
  await rig.becomes('unkeyed');
  await until(() => problems.at(-1) === null);
});

async function configFor(transmit: object) {
  const settings = {
    channels: [{ name: 'A', transmit }],
    sources: [{ type: 'usrp', channel: 'A', port: await freeUdpPort() }],
  };
  return join(scratchFolder({ 'c.yaml': JSON.stringify(settings) }), 'c.yaml');
}

test.each(['SIGKILL', 'SIGINT', 'SIGSTOP'] as const)(
  'the radio is unkeyed after Readback gets %s while keyed',
  async (signal) => {
    const rig = await startRigctld();
    const maxKeyedSeconds = signal === 'SIGSTOP' ? 6 : 120;
    const config = await configFor(throughRig(rig.port, { maxKeyedSeconds, clearMs: 100, staleSeconds: 90 }));
    const { child } = launch(process.execPath, [
      READBACK,
      'doctor',
      '--config',
      config,
      '--seconds',
      '0',
      '--transmit',
      'A',
    ]);
    await rig.becomes('keyed');
    child.kill(signal);
    expect(await rig.becomes('unkeyed')).toBe(true);
  },
);

test('doctor reads the rig without keying or unkeying it', async () => {
  const rig = await startRigctld();
  await rig.key();
  const { stdout } = await readback([
    'doctor',
    '--config',
    await configFor(throughRig(rig.port)),
    '--seconds',
    '0',
  ]);
  expect(stdout).toMatch(/transmitter of A: null opens, and rigctld says that THE RADIO IS KEYED NOW/);
  await rig.becomes('keyed');
});
