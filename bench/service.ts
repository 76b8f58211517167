// Latency, channel capacity and memory of the live service. Build first, then:
//   npx tsx bench/service.ts [--channels 8,16,24,32,48] [--seconds 120] [--continuous] [--calls 300]
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { loadClips } from './service/clips.js';
import { Follower } from './service/follower.js';
import { latenciesUnder } from './service/latency.js';
import { ServiceProcess } from './service/service-process.js';
import { until } from './service/until.js';

const TARGET_MS = 1000;
const UPLOADERS = 4;

const { values } = parseArgs({
  options: {
    channels: { type: 'string', default: '8,16,24,32,48' },
    seconds: { type: 'string', default: '120' },
    continuous: { type: 'boolean', default: false },
    calls: { type: 'string', default: '300' },
  },
});
const clips = await loadClips();

async function withService(measure: (service: ServiceProcess) => Promise<void>): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'readback-bench-'));
  const service = new ServiceProcess(folder);
  try {
    await service.start();
    await measure(service);
  } finally {
    await service.kill('SIGTERM');
    rmSync(folder, { recursive: true, force: true });
  }
}

async function measureLatency(service: ServiceProcess): Promise<void> {
  console.log(
    `From the last sample of a transmission to its event, ${values.continuous ? 'continuous' : 'keyed'} feeds\n`,
  );
  console.log(
    '| Channels | Busy | Transmissions | p50 | p95 | Longest | p95 to first row |\n|---|---|---|---|---|---|---|',
  );
  let firstMs: number | undefined;
  let carried = 0;
  for (const channels of values.channels.split(',').map(Number)) {
    const load = { channels, seconds: Number(values.seconds), continuous: values.continuous };
    const { waitsMs, busy } = await latenciesUnder(service, clips, load);
    const [p50 = NaN, p95 = NaN, longest = NaN] = [0.5, 0.95, 1].map(
      (share) => waitsMs[Math.ceil(share * waitsMs.length) - 1],
    );
    firstMs ??= p95;
    const times = [p50, p95, longest].map((ms) => `${Math.round(ms)} ms`);
    const row = [
      channels,
      `${Math.round(100 * busy)}%`,
      waitsMs.length,
      ...times,
      (p95 / firstMs).toFixed(2),
    ];
    console.log(`| ${row.join(' | ')} |`);
    if (!(p95 <= TARGET_MS)) break;
    carried = channels;
  }
  console.log(`\nThe most channels tried whose p95 is ${TARGET_MS} ms or less: ${carried}\n`);
}

async function measureMemory(service: ServiceProcess): Promise<void> {
  console.log('| Calls | Service | Largest worker | Service to first row |\n|---|---|---|---|');
  const follower = new Follower(service);
  let sent = 0;
  let first: number | undefined;
  for (const calls of [1, 10].map((times) => times * Number(values.calls))) {
    const uploader = async (channel: string): Promise<void> => {
      while (sent < calls) {
        const radio = String(++sent);
        const seq = follower.lastSeq;
        await (await service.upload(clips.routine[sent % clips.routine.length]!, { channel, radio })).json();
        await until(`call ${radio}`, () =>
          follower.events.slice(seq).some((event) => 'radio' in event && event.radio === radio),
        );
      }
    };
    await Promise.all(Array.from({ length: UPLOADERS }, (_, index) => uploader(`channel-${index}`)));
    const [own, worker] = [
      service.mebibytes(),
      Math.max(...service.workers().map(({ mebibytes }) => mebibytes)),
    ];
    first ??= own;
    console.log(
      `| ${calls} | ${Math.round(own)} MiB | ${Math.round(worker)} MiB | ${(own / first).toFixed(2)} |`,
    );
  }
  follower.close();
}

console.log(
  `${availableParallelism()} cores of ${cpus()[0]?.model}, shared with this load generator; synthetic speech\n`,
);
if (values.channels !== '0') await withService(measureLatency);
if (values.calls !== '0') await withService(measureMemory);
