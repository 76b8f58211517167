import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../service/until.js';
import type { Fault, Night } from './night.js';

export const kills: Fault = {
  name: 'kill -9 at random moments',
  run: (night) =>
    night.amidTraffic(async () => {
      const count = night.extent.short ? 4 : 50;
      for (let kill = 0; kill < count; kill++) {
        // Half of the kills come during start-up, and half once the recognizer is at work.
        if (kill % 2 === 1) await until('it to hear', async () => (await night.service.fetch('/healthz')).ok);
        await sleep(3000 * night.random());
        const relaunch = (): Promise<void> => night.service.kill().then(() => night.service.launch());
        // While the alarm about one restart stands, it stands for the next as well.
        await (kill === 0 ? night.expectAlarm(/restarted/, relaunch) : relaunch());
      }
      return `${count} kills`;
    }),
};

export const workers: Fault = {
  name: 'recognizers killed and hung',
  async run(night) {
    const rounds = night.extent.short ? 1 : 5;
    for (let round = 0; round < rounds; round++) {
      for (const signal of ['SIGKILL', 'SIGSTOP'] as const) {
        await night.amidTraffic(() => sleep(1000));
        await night.amidTraffic(async () => {
          const alarm = await night.expectAlarm(/recognizer/, () => {
            for (const { pid } of night.service.workers()) signalIfThere(pid, signal);
          });
          await night.expectRecovery(alarm);
        });
        for (const { pid } of night.service.workers()) signalIfThere(pid, 'SIGCONT');
      }
    }
    return `all workers killed ${rounds} times and stopped ${rounds} times`;
  },
};

function signalIfThere(pid: number, signal: NodeJS.Signals): void {
  try {
    process.kill(pid, signal);
  } catch {
    // It ended between the listing and now.
  }
}

export const fullDisk: Fault = {
  name: 'no room on the disk',
  run: (night) =>
    night.amidTraffic(
      async () => {
        // A limit on file size makes the kernel refuse the service's writes, and needs no privileges.
        const limitFiles = (bytes: string): unknown =>
          execFileSync('prlimit', ['--pid', String(night.service.pid), `--fsize=${bytes}:`]);
        await night.mayday();
        const alarm = await night.expectAlarm(/nothing can be stored/, () => limitFiles('0'));
        const channel = night.newMaydayChannel();
        const delivered = night.deliver(night.clips.mayday, channel);
        const mayday = await night.maydayOn(channel);
        await until('the webhook', () => night.webhook.received.some(({ body }) => body.includes(channel)));
        await night.clear(mayday);
        await sleep(night.extent.short ? 1000 : 30_000);
        limitFiles('unlimited');
        await Promise.all([delivered, night.expectRecovery(alarm)]);
        return 'a mayday reached the console and the webhook meanwhile';
      },
      { maydays: false },
    ),
};

const HOUR_MS = 3_600_000;
const OVERDUE_MS = 10_000;
const SUMMER_TIME_ENDS_MS = Date.parse('2027-11-07T02:00:00-04:00');

function setClock(folder: string, offsetMs: number): void {
  writeFileSync(join(folder, 'clock-offset'), String(offsetMs));
}

export const clock: Fault = {
  name: 'clock stepped, summer time ending',
  launch(folder) {
    setClock(folder, 0);
    const preload = `--import ${new URL('shifted-clock.js', import.meta.url).href}`;
    const env = { NODE_OPTIONS: preload, CLOCK_OFFSET_FILE: join(folder, 'clock-offset') };
    return { env, config: { timeZone: 'America/New_York' } };
  },
  async run(night) {
    await stepClock(night, SUMMER_TIME_ENDS_MS - 7000 - Date.now());
    const waitsMs: number[] = [];
    for (const stepsMs of night.extent.short ? [[HOUR_MS, -3 * HOUR_MS]] : [[], [HOUR_MS], [-3 * HOUR_MS]]) {
      const channel = night.newMaydayChannel();
      const saidAt = performance.now();
      await night.deliver(night.clips.mayday, channel);
      const alarm = await night.maydayOn(channel);
      for (const stepMs of stepsMs) await stepClock(night, stepMs);
      const overdue = await night.console.alarm({ id: alarm.id, state: 'overdue' });
      waitsMs.push(night.console.arrivalOf(overdue) - saidAt);
      await night.clear(alarm);
    }
    const seconds = waitsMs.map((ms) => (ms / 1000).toFixed(1)).join(', ');
    // Wide enough for a loaded machine; a deadline that had moved would be out by an hour.
    if (waitsMs.some((ms) => ms < OVERDUE_MS - 2000 || ms > 6 * OVERDUE_MS))
      throw new Error(`overdue after ${seconds} s`);
    return `overdue after ${seconds} s`;
  },
};

async function stepClock(night: Night, byMs: number): Promise<void> {
  setClock(night.folder, (night.clockOffsetMs += byMs));
  process.kill(night.service.pid, 'SIGUSR2');
  await sleep(1000);
}
