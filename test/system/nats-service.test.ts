import { describe, expect, it } from 'vitest';
import { secondsOf } from '../../src/signal/audio.js';
import { ROUTINE } from '../support/engines/clips.js';
import { eventually } from '../support/engines/harness.js';
import { said, startNats, startWorker } from '../support/engines/nats.js';
import { follow, startService } from '../support/service.js';
import { say } from '../support/speech.js';

async function startWithWorker(recognizeRoutine: (seconds: number) => Promise<string>) {
  const server = await startNats();
  const nats = { servers: server.url, timeoutSeconds: 60 };
  // The only urgent job here is the service's self-test.
  await startWorker(
    nats,
    async (audio, options) => said(options?.urgent ? 'mayday' : await recognizeRoutine(secondsOf(audio))),
    4,
  );
  const service = await startService({ config: { speech: { workers: 1, nats } } });
  const follower = follow(service);
  const lines = () => follower.events.filter((event) => event.type === 'transmission');
  return { server, service, follower, lines };
}

describe('the service with workers', () => {
  it('logs a channel in the order spoken when its first job is the slowest, and holds up no other channel', async () => {
    let release!: () => void;
    const released = new Promise<string>((resolve) => (release = () => resolve('slow')));
    const { service, lines } = await startWithWorker(async (seconds) => (seconds > 2.2 ? released : 'quick'));
    await service.upload(ROUTINE, { channel: 'north' });
    await service.upload(await say('Go ahead.'), { channel: 'north' });
    await service.upload(await say('Stand by.'), { channel: 'south' });
    await eventually(() => expect(lines()).toHaveLength(1));
    release();
    await eventually(() => expect(lines()).toHaveLength(3));
    expect(lines().map(({ channel, text }) => `${channel} ${text.toLowerCase()}`)).toEqual([
      'south quick',
      'north slow',
      'north quick',
    ]);
  });

  it('raises a system alarm and goes on hearing when NATS dies', async () => {
    const { server, service, follower, lines } = await startWithWorker(async () => 'from a worker');
    await server.stop();
    expect((await follower.alarm({ kind: 'system', state: 'raised' })).summary).toContain('NATS');
    await service.upload(ROUTINE, { channel: 'north' });
    await eventually(() => expect(lines()).toMatchObject([{ text: expect.stringMatching(/engine/i) }]));
    expect((await service.fetch('/healthz')).status).toBe(200);
  });
});
