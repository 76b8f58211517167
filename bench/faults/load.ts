import { setTimeout as sleep } from 'node:timers/promises';
import { pick } from '../../src/common/random.js';
import { until } from '../service/until.js';
import type { Fault, Night } from './night.js';

export const stalledClient: Fault = {
  name: 'WebSocket client stalled',
  run: (night) =>
    night.amidTraffic(async () => {
      const stalled = await night.service.socket('/api/stream?state=true&after=0');
      stalled.pause();
      const stalledAt = performance.now();
      await until('it to be cut off', () => night.service.stderr.includes('stopped answering'));
      stalled.terminate();
      return `cut off after ${((performance.now() - stalledAt) / 1000).toFixed(1)} s`;
    }),
};

export const webhookDown: Fault = {
  name: 'webhook receiver down',
  run: (night) =>
    night.amidTraffic(async () => {
      await night.expectAlarm(/not getting through/, async () => {
        night.webhook.down = true;
        await until('a refused webhook', () => night.webhook.hungUp > 0);
      });
      await night.service.restart();
      await sleep(night.extent.short ? 0 : 60_000);
      night.webhook.down = false;
      return `${night.webhook.hungUp} attempts failed, with a kill -9 among them`;
    }),
};

const CHANNELS = 12;

export const overload: Fault = {
  name: 'three times the load it can carry',
  async run(night) {
    const perSecond = await capacityOf(night);
    const seconds = night.extent.short ? 8 : 60;
    const before = night.service.mebibytes();
    const startAt = performance.now();
    const elapsedSeconds = (): number => (performance.now() - startAt) / 1000;
    const delaysMs: number[] = [];
    let offered = 0;
    const isBehind = (): boolean =>
      night.console.alarms({ kind: 'system' }).some(({ summary }) => /behind/.test(summary));
    // The sender shares the cores, so it may need longer to build a backlog.
    const isOffering = (): boolean => elapsedSeconds() < (isBehind() ? seconds : seconds + 60);
    await Promise.all([
      ...Array.from({ length: CHANNELS }, async (_, channel) => {
        while (isOffering()) {
          await sleep(Math.max(0, 1000 * (offered++ / (3 * perSecond) - elapsedSeconds())));
          await night.deliver(pick(night.random, night.clips.routine), `load-${channel}`);
        }
      }),
      (async () => {
        for (await sleep(3000); elapsedSeconds() < seconds; await sleep(2000))
          delaysMs.push(await night.mayday());
      })(),
    ]);
    const times = offered / elapsedSeconds() / perSecond;
    const growth = night.service.mebibytes() - before;
    const backlog = night.accepted.length - night.linesLogged();
    await until('the backlog alarm', isBehind);
    const slowest = (Math.max(...delaysMs) / 1000).toFixed(1);
    return `${times.toFixed(1)} times ${perSecond.toFixed(1)} calls a second; backlog ${backlog}, memory ${growth >= 0 ? '+' : ''}${growth.toFixed(0)} MiB; slowest mayday ${slowest} s`;
  },
};

/** Calls a second, with every worker kept busy and nothing kept waiting. */
async function capacityOf(night: Night): Promise<number> {
  const startAt = performance.now();
  await Promise.all(
    Array.from({ length: 4 }, async (_, index) => {
      const channel = `load-${index}`;
      for (let sent = 1; sent <= (night.extent.short ? 4 : 25); sent++) {
        await night.deliver(pick(night.random, night.clips.routine), channel);
        await until('the call to be logged', () => night.linesLogged(channel) >= sent);
      }
    }),
  );
  return (1000 * night.accepted.length) / (performance.now() - startAt);
}
