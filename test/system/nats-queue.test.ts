import { jetstreamManager } from '@nats-io/jetstream';
import { connect } from '@nats-io/transport-node';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, vi } from 'vitest';
import type { Recognizer } from '../../src/speech/recognizer.js';
import { REDELIVERY_MS } from '../../src/speech/remote/queue.js';
import { HINTS, MAYDAY, ROUTINE } from '../support/engines/clips.js';
import { closedAfterTest, eventually } from '../support/engines/harness.js';
import { remoteHearing, said, startNats, startWorker } from '../support/engines/nats.js';

const remote = async () => said('remote');

function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}

async function startQueue(settings?: string) {
  const server = await startNats({ settings });
  const nats = { servers: server.url };
  const { hearing, problems } = remoteHearing(nats);
  const hear = async (audio = MAYDAY, urgent = false) => (await hearing.recognize(audio, { urgent })).text;
  return { server, nats, hearing, problems, hear };
}

async function manage(url: string) {
  return jetstreamManager(closedAfterTest(await connect({ servers: url })));
}

describe('the queue of jobs', () => {
  it("carries the audio and hints to a worker, and the spotter's evidence back", async () => {
    const { nats, hearing } = await startQueue();
    const answer = { ...said('mayday'), spotted: { mayday: 'strong', emergencyTraffic: 'none' } } as const;
    const recognize = vi.fn<Recognizer['recognize']>().mockResolvedValue(answer);
    await startWorker(nats, recognize);
    expect(await hearing.recognize(MAYDAY, { hints: HINTS })).toEqual(answer);
    const [audio, options] = recognize.mock.calls[0]!;
    expect(audio.samples).toEqual(MAYDAY.samples);
    expect(options).toEqual({ hints: HINTS, urgent: false });
  });

  it('puts an emergency ahead of a backlog of routine work', async () => {
    const { nats, hear } = await startQueue();
    const routine = gate();
    let started = 0;
    await startWorker(nats, async (_audio, options) => {
      started++;
      if (!options?.urgent) await routine.opened;
      return said(options?.urgent ? 'urgent' : 'routine');
    });
    const backlog = Promise.all(Array.from({ length: 10 }, () => hear(ROUTINE)));
    await eventually(() => expect(started).toBe(1));
    expect(await hear(MAYDAY, true)).toBe('urgent');
    expect(started).toBe(2);
    routine.open();
    expect(await backlog).toEqual(Array(10).fill('routine'));
  });

  it('gives a slow job to only one worker, while another takes the next', async () => {
    const { nats, hear } = await startQueue();
    const recognize = vi.fn(remote).mockImplementationOnce(() => sleep(1.5 * REDELIVERY_MS, said('slow')));
    await Promise.all([startWorker(nats, recognize), startWorker(nats, recognize)]);
    const slow = hear();
    await eventually(() => expect(recognize).toHaveBeenCalled());
    expect(await Promise.race([slow, hear()])).toBe('remote');
    expect(await slow).toBe('slow');
    expect(recognize).toHaveBeenCalledTimes(2);
  });

  it('passes a failed job on, and reports the cause when every try fails', async () => {
    const { nats, hear, problems } = await startQueue();
    const recognize = vi.fn(remote).mockRejectedValueOnce(new Error('out of memory'));
    await startWorker(nats, recognize);
    expect(await hear()).toBe('remote');
    recognize.mockRejectedValue(new Error('out of memory'));
    expect(await hear()).toBe('');
    expect(problems).toEqual([expect.stringContaining('the workers failed: out of memory')]);
  });

  it("keeps a transmission past the server's payload limit on this machine, with no alarm", async () => {
    const { nats, hear, problems } = await startQueue(`max_payload: ${2 * MAYDAY.samples.length + 1000}`);
    await startWorker(nats, remote);
    expect([await hear(ROUTINE), await hear(MAYDAY)]).toEqual(['', 'remote']);
    expect(problems).toEqual([]);
  });

  it('drops a job that cannot be read, and goes on', async () => {
    const { server, nats, hear } = await startQueue();
    const { lines } = await startWorker(nats, remote);
    await (await manage(server.url)).jetstream().publish('readback.jobs.routine', 'not a job');
    expect(await hear()).toBe('remote');
    expect(lines).toContainEqual(expect.stringContaining('could not be read'));
  });

  it('is emptied of jobs that the local recognizer has taken over', async () => {
    const { server, nats } = await startQueue();
    const stuck = gate();
    await startWorker(nats, () => stuck.opened.then(remote));
    const { hearing, problems } = remoteHearing(nats, 3);
    await Promise.all(Array.from({ length: 5 }, () => hearing.recognize(ROUTINE)));
    expect(problems).toEqual([expect.stringContaining('no answer within 3 s')]);
    const { streams } = await manage(server.url);
    // One may be there: the retry that looks for recovery.
    await eventually(async () =>
      expect((await streams.info('readback-jobs')).state.messages).toBeLessThan(2),
    );
    stuck.open();
  });
});

describe('the local recognizer', () => {
  it('carries on until a worker joins, and again when the last one leaves', async () => {
    const { nats, hear, problems } = await startQueue();
    const noWorker = expect.stringContaining('no worker is connected');
    expect(await hear()).toBe('');
    const worker = await startWorker(nats, remote);
    await eventually(() => expect(problems).toEqual([noWorker, null]));
    expect(await hear()).toBe('remote');
    await worker.stop();
    await eventually(() => expect(problems).toEqual([noWorker, null, noWorker]));
  });

  it.each(['SIGKILL', 'SIGSTOP'] as const)(
    'finishes the job in flight when NATS gets %s, and hands back after a restart',
    // Handing back rarely fails here, for a reason that is not known; see docs/scale.md.
    { retry: 1 },
    async (signal) => {
      const { server, nats, hear, problems } = await startQueue();
      const stuck = gate();
      const recognize = vi.fn(remote).mockImplementationOnce(() => stuck.opened.then(remote));
      await startWorker(nats, recognize);
      const inFlight = hear();
      await eventually(() => expect(recognize).toHaveBeenCalled());
      server.signal(signal);
      expect(await inFlight).toBe('');
      stuck.open();
      await server.stop();
      await startNats({ port: server.port });
      await eventually(() =>
        expect(problems).toEqual([expect.stringContaining(`NATS at 127.0.0.1:${server.port}`), null]),
      );
      expect(await hear()).toBe('remote');
    },
  );

  it('hands back once a deleted stream has been made again', async () => {
    const { server, nats, hear, problems } = await startQueue();
    await startWorker(nats, remote);
    await hear();
    await (await manage(server.url)).streams.delete('readback-jobs');
    await eventually(async () => expect(await hear()).toBe('remote'));
    expect(problems.at(-1) ?? null).toBeNull();
  });
});
