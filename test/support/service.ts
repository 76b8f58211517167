import { onTestFinished } from 'vitest';
import { Follower } from '../../bench/service/follower.js';
import { ServiceProcess, type LaunchOptions } from '../../bench/service/service-process.js';
import { WebhookReceiver } from '../../bench/service/webhook-receiver.js';
import { scratchFolder } from './scratch.js';

export { until } from '../../bench/service/until.js';

/** `readback serve` with the real recognizer, able to hear, and stopped when the running test ends. */
export async function startService(options: LaunchOptions = {}, folder = scratchFolder()) {
  const service = new ServiceProcess(folder, options);
  onTestFinished(async () => void (await service.kill()));
  await service.start();
  return service;
}

export function follow(service: ConstructorParameters<typeof Follower>[0]) {
  const follower = new Follower(service);
  onTestFinished(() => follower.close());
  return follower;
}

export async function startReceiver() {
  const receiver = await WebhookReceiver.start();
  onTestFinished(() => receiver.close());
  return receiver;
}
