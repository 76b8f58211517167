import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { readback } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { startScripted } from '../support/scripted-service.js';

async function runningFire(files = {}) {
  const { client, data, say } = await startScripted();
  await client.act({
    kind: 'open-incident',
    channel: 'fire',
    address: '12 Mill Street',
    reference: 'F26-7',
    units: ['Engine 4'],
  });
  await say('engine four on scene');
  const cwd = scratchFolder(files);
  return { cwd, run: (...args: string[]) => readback(['export', '--data', data, ...args], { cwd }) };
}

describe('readback export', () => {
  it('lists incidents and writes their reports while the service runs', async () => {
    const { cwd, run } = await runningFire();
    expect((await run()).stdout).toMatch(/\topen\t12 Mill Street\t\tF26-7\n$/);
    const { stdout } = await run('latest');
    expect(readFileSync(join(cwd, stdout.trim()), 'utf8')).toContain('<h1>12 Mill Street</h1>');
    expect((await run('f26-7', '--format', 'csv', '-o', '-')).stdout).toContain(
      'report,status,on-scene,Engine 4',
    );
    await run('F26-7', '-o', 'fire.ZIP');
    const [clip] = Object.entries(unzipSync(readFileSync(join(cwd, 'fire.ZIP'))));
    expect(clip[0]).toMatch(/^audio\/.*engine-4\.wav$/);
    expect(Buffer.from(clip[1]).toString('latin1', 8, 12)).toBe('WAVE');
  });

  it('replaces a file only when told to, and names what it cannot find', async () => {
    const { cwd, run } = await runningFire({ 'signed.html': 'signed' });
    expect(await run('latest', '-o', 'signed.html')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('--force'),
    });
    expect(readFileSync(join(cwd, 'signed.html'), 'utf8')).toBe('signed');
    expect((await run('latest', '-o', 'signed.html', '--force')).code).toBe(0);
    expect(await run('F99')).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/^readback: F99: no such incident.*\n$/),
    });
    expect(await readback(['export', '--data', cwd])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(cwd),
    });
  });
});
