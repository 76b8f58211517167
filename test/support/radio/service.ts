import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll } from 'vitest';
import type { Client } from '../../../bench/service/client.js';
import { ServiceProcess, type LaunchOptions } from '../../../bench/service/service-process.js';
import type { ReadbackEvent } from '../../../src/incident/events.js';
import type { EchoItem } from '../../../src/outputs/transmit/echo-item.js';
import type { Audio } from '../../../src/signal/audio.js';
import { until } from './harness.js';

/** One running service for all the tests of a file. `folder` is where its relative paths start. */
export function sharedService(options: LaunchOptions, prepare?: (folder: string) => void) {
  const folder = mkdtempSync(join(tmpdir(), 'readback-'));
  const service = new ServiceProcess(folder, options);
  beforeAll(() => {
    prepare?.(folder);
    return service.start();
  });
  afterAll(async () => {
    await service.kill();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  return { service, folder };
}

export async function eventsOn<Type extends ReadbackEvent['type']>(
  service: Client,
  channel: string,
  type: Type,
) {
  const events = (await service.events()).filter((event) => event.channel === channel && event.type === type);
  return events as Extract<ReadbackEvent, { type: Type }>[];
}

export function alarmOn(service: Client, channel: string, kind = 'mayday', state = 'raised') {
  return until(async () =>
    (await eventsOn(service, channel, 'alarm')).find((alarm) => alarm.kind === kind && alarm.state === state),
  );
}

/** Waits for a channel's first transmissions, and gives all that it has. */
export function linesOn(service: Client, channel: string, count = 1) {
  return until(async () => {
    const lines = await eventsOn(service, channel, 'transmission');
    return lines.length >= count && lines;
  });
}

export function untilSent(service: Client, channel: string) {
  return until(async () => {
    const { echoes } = await service.get<{ echoes: EchoItem[] }>('/api/echoes');
    return echoes.some((echo) => echo.channel === channel && echo.state === 'sent');
  });
}

/** Has the service's recognizer listen to audio, on a channel of its own. */
export async function textHeardIn(service: Client, audio: Audio) {
  const channel = randomUUID();
  await service.upload(audio, { channel });
  return (await linesOn(service, channel)).map(({ text }) => text).join(' ');
}
