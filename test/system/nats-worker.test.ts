import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../src/config/config.js';
import { checkEngines } from '../../src/speech/engines/checks.js';
import { createHearing } from '../../src/speech/hearing.js';
import { describeRecognizer } from '../support/conformance/recognizer.js';
import { MAYDAY, MAYDAY_WORDS } from '../support/engines/clips.js';
import { closedAfterTest, eventually, faultless } from '../support/engines/harness.js';
import { remoteHearing, said, startNats, startWorker, startWorkerCommand } from '../support/engines/nats.js';
import { startWhisperServer, transcribe } from '../support/engines/whisper-server.js';

describeRecognizer('the built-in model in "readback worker"', async () => {
  const { url } = await startNats();
  await startWorkerCommand({}, ['--nats', url]);
  return faultless(remoteHearing({ servers: url }));
});

/** A real worker that is in the middle of a job until `finish` is called. */
async function workerWithJobInHand() {
  const nats = { servers: (await startNats()).url };
  const server = await startWhisperServer();
  const held: (() => void)[] = [];
  server.answer = (request, response) => void held.push(() => transcribe(request, response));
  const worker = await startWorkerCommand({
    nats,
    engine: { type: 'openai', url: server.url, timeoutSeconds: 120 },
  });
  const heard = faultless(remoteHearing(nats)).recognize(MAYDAY, { urgent: true });
  await eventually(() => expect(held).toHaveLength(1));
  return { nats, worker, heard, finish: held[0]! };
}

describe('readback worker', () => {
  it.each(['SIGKILL', 'SIGSTOP'] as const)('loses its job to another worker after %s', async (signal) => {
    const { nats, worker, heard } = await workerWithJobInHand();
    await startWorker(nats, async () => said('from the second worker'));
    worker.signal(signal);
    expect((await heard).text).toBe('from the second worker');
  });

  it('finishes the job in hand when it is asked to stop', async () => {
    const { nats, worker, heard, finish } = await workerWithJobInHand();
    await startWorker(nats, async () => said('from the second worker'));
    const exitCode = worker.stop('SIGTERM');
    finish();
    expect((await heard).text).toBe(MAYDAY_WORDS);
    expect(await exitCode).toBe(0);
  });
});

describe('a configuration with NATS', () => {
  it('still hears a mayday while NATS is down', async () => {
    const server = await startNats();
    await server.stop();
    const health: unknown[] = [];
    const config = parseConfig({ speech: { nats: { servers: server.url } } });
    const hearing = closedAfterTest(createHearing(config, (...change) => health.push(change)));
    expect((await hearing.recognize(MAYDAY)).text).toContain('mayday');
    expect(health).toEqual([['nats', expect.stringContaining('refused')]]);
  });

  it('passes its check only when a worker answers', async () => {
    const nats = { servers: (await startNats()).url };
    const check = async () => (await checkEngines(parseConfig({ speech: { nats } }))).at(-1);
    expect(await check()).toMatchObject({ ok: false, detail: expect.stringContaining('readback worker') });
    await startWorker(nats, async () => said('mayday'));
    expect(await check()).toMatchObject({ ok: true, detail: expect.stringContaining('heard "mayday"') });
  });
});
