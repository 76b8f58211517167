import { accessSync, constants, existsSync, statfsSync, statSync } from 'node:fs';
import { connect } from 'node:net';
import { once } from 'node:events';
import { dirname } from 'node:path';
import { describeError } from '../../common/input-error.js';
import type { Config } from '../../config/config.js';
import { send } from '../../outputs/notify/send.js';
import type { NotifyTarget } from '../../outputs/notify/settings.js';
import { dataFolderOf } from '../../server/settings.js';
import { attempt, type Finding } from './finding.js';

const CONNECT_TIMEOUT_MS = 5000;
const LOW_DISK_BYTES = 256 * 1024 * 1024;

export function checkDataFolder(config: Config, flag?: string): Promise<Finding> {
  const folder = dataFolderOf(config, flag);
  return attempt('data folder', () => {
    let nearest = folder;
    while (!existsSync(nearest)) nearest = dirname(nearest);
    if (!statSync(nearest).isDirectory()) throw new Error(`${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK);
    const { bavail, bsize } = statfsSync(nearest);
    const free = `${((bavail * bsize) / 1e9).toFixed(1)} GB free`;
    if (bavail * bsize < LOW_DISK_BYTES) throw new Error(`${folder} has only ${free}`);
    return Promise.resolve(`${folder} can be written, with ${free}`);
  });
}

/** Nobody is paged unless `sendTest` is set. */
export function checkNotifications({ notify, heartbeat }: Config, sendTest: boolean): Promise<Finding>[] {
  const targets = notify.map((target) => {
    const name = `${target.type} at ${new URL(target.url).host}`;
    if (sendTest) return attempt(name, () => sendTestAlarm(target));
    return attempt(name, async () => `${await reach(target.url)}; nothing is sent without --notify`, 'note');
  });
  // A ping from here would tell the monitor that a dead service is alive.
  const monitor = heartbeat
    ? [attempt(`heartbeat to ${new URL(heartbeat.url).host}`, () => reach(heartbeat.url))]
    : [];
  return [...targets, ...monitor];
}

async function reach(address: string): Promise<string> {
  const { hostname, port, protocol } = new URL(address);
  const socket = connect(
    Number(port || (protocol === 'https:' ? 443 : 80)),
    hostname.replace(/^\[|\]$/g, ''),
  );
  try {
    await once(socket, 'connect', { signal: AbortSignal.timeout(CONNECT_TIMEOUT_MS) });
    return 'it takes connections';
  } catch (error) {
    const { name, code } = error as NodeJS.ErrnoException;
    const cause = name === 'AbortError' ? 'no answer' : (code ?? describeError(error));
    throw new Error(`cannot connect: ${cause}`, { cause: error });
  } finally {
    socket.destroy();
  }
}

async function sendTestAlarm(target: NotifyTarget): Promise<string> {
  const id = `doctor-${Date.now()}`;
  const summary = 'A test from readback doctor. Nothing is wrong.';
  const alarm = { type: 'alarm', kind: 'system', state: 'raised', drill: true, unit: null } as const;
  const event = { ...alarm, id, summary, seq: 0, time: new Date().toISOString(), channel: 'system' };
  await send(target, { id, event }, new AbortController().signal);
  return 'it accepted a test alarm; check that it arrived';
}
