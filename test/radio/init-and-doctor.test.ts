import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { readRecorderSetup } from '../../src/cli/init/recorder-setup.js';
import { starterConfig } from '../../src/cli/init/starter.js';
import { loadConfig } from '../../src/config/config.js';
import { checkRadio } from '../../src/radio/check.js';
import { jsonLines, readback } from '../support/cli.js';
import { freeUdpPort, udpListener } from '../support/radio/harness.js';
import { scratchFolder } from '../support/scratch.js';

const TALKGROUPS = 'Decimal,Mode,Description\n310,D,Tac 3\n';

test('init writes a file that passes check, and replaces one only when told to, keeping the old', async () => {
  const cwd = scratchFolder();
  expect((await readback(['init'], { cwd })).code).toBe(0);
  expect((await readback(['check', '--config', 'readback.yaml'], { cwd })).code).toBe(0);
  writeFileSync(join(cwd, 'readback.yaml'), 'mine');
  expect(await readback(['init'], { cwd })).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('--force'),
  });
  await readback(['init', '--force'], { cwd });
  expect(readFileSync(join(cwd, 'readback.yaml.bak'), 'utf8')).toBe('mine');
});

test('every example in the starter configuration is valid once its # is taken away', () => {
  const examples = starterConfig('UTC').replace(/^#(?!#)/gm, '');
  const folder = scratchFolder({
    'c.yaml': examples,
    'talkgroups.csv': TALKGROUPS,
    'unit-tags.csv': '1,Chief 1',
  });
  expect(checkRadio(loadConfig(join(folder, 'c.yaml')))[0]).toBe('channels: 2, sources: 7');
});

test("init takes over trunk-recorder's folder, streams and files, and names what it could not", () => {
  const site = { talkgroupsFile: 'talk #1.csv', unitTagsFile: 'units.csv', type: 'p25' };
  const streams = [
    { TGID: 0, url: 'udp://localhost:9200', sendJSON: true },
    { TGID: 7, address: '127.0.0.1', port: 9201, shortName: 'vhf' },
    { TGID: 0, address: '127.0.0.1', port: 9202, useTCP: true },
  ];
  const recorder = {
    captureDir: 'audio',
    systems: [
      { ...site, shortName: 'east' },
      { ...site, shortName: 'west' },
      { shortName: 'vhf', type: 'conventional', channelFile: 'gone.csv' },
    ],
    plugins: [
      { library: 'libsimplestream.so', streams },
      { library: 'librdioscanner_uploader.so', systems: [{ apiKey: 'secret-key' }] },
    ],
  };
  const folder = scratchFolder({
    'config.json': JSON.stringify(recorder),
    'talk #1.csv': TALKGROUPS,
    'units.csv': '1,Chief 1',
  });
  const text = starterConfig('UTC', readRecorderSetup(join(folder, 'config.json')));
  expect(loadConfig(join(scratchFolder({ 'c.yaml': text }), 'c.yaml'))).toMatchObject({
    sources: [
      { type: 'simplestream', port: 9200, format: 'json' },
      { port: 9201, format: 'plain', sampleRate: 16_000, channel: 'TG 7' },
      { type: 'folder', path: join(folder, 'audio') },
    ],
    talkgroupFiles: [{ path: join(folder, 'talk #1.csv') }],
    unitTagFiles: [join(folder, 'units.csv')],
  });
  expect(text.match(/To do: .*/g)).toEqual(
    ['tcp://', 'audioStreaming', 'gone.csv'].map((word) => expect.stringContaining(word)),
  );
  expect(text).not.toContain('secret-key');
});

test('doctor tries every part and fails on a broken one, but keys and pages nobody unless asked', async () => {
  let pages = 0;
  const hook = createServer((_, response) => void (pages++, response.end()));
  await once(hook.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void hook.close());
  const host = `127.0.0.1:${(hook.address() as AddressInfo).port}`;
  const [gateway, port] = [await udpListener(), await freeUdpPort()];
  const settings = {
    sources: [
      { type: 'usrp', port, channel: 'A' },
      { type: 'folder', path: 'gone' },
    ],
    channels: [
      { name: 'A', echo: 'auto', transmit: { type: 'usrp', port: gateway.port, staleSeconds: 120 } },
    ],
    notify: [{ type: 'ntfy', url: `http://${host}/topic` }],
  };
  const cwd = scratchFolder({ 'c.yaml': JSON.stringify(settings) });
  const doctor = async (...flags: string[]) => {
    const { code, stdout } = await readback(
      ['doctor', '--config', 'c.yaml', '--seconds', '0', '--json', ...flags],
      { cwd },
    );
    return {
      code,
      ...Object.fromEntries(
        jsonLines(stdout).map(({ name, result }) => [name.replace(/^folder .*/, 'folder'), result]),
      ),
    };
  };

  expect(await doctor()).toMatchObject({
    code: 1,
    folder: 'fail',
    [`usrp on port ${port}`]: 'note',
    'transmitter of A': 'note',
    [`ntfy at ${host}`]: 'note',
    'built-in recognizer': 'ok',
    'built-in voice': 'ok',
    'data folder': 'ok',
  });
  expect([gateway.packets.length, pages]).toEqual([0, 0]);
  expect(await doctor('--transmit', 'a', '--notify')).toMatchObject({
    'transmitter of A': 'ok',
    [`ntfy at ${host}`]: 'ok',
  });
  expect([gateway.packets.at(-1)!.bytes.length, pages]).toEqual([32, 1]);
  expect(await doctor('--transmit', 'B')).toEqual({ code: 2 });
});
