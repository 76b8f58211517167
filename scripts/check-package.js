// Installs the package outside the checkout, as a user would, and tries it.
// Usage: node scripts/check-package.js [--git]   (--git installs the last commit from a git URL)
import assert from 'node:assert/strict';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clearTimeout, setTimeout } from 'node:timers';
import { fileURLToPath, pathToFileURL, URL } from 'node:url';

const START_TIMEOUT_MS = 300_000;
const checkout = fileURLToPath(new URL('..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'readback-package-'));
const readback = join(folder, 'node_modules/.bin/readback');

/**
 * @param {string} program
 * @param {string[]} args
 */
function run(program, args, cwd = folder) {
  return execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function install() {
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  if (process.argv.includes('--git')) return run('npm', ['install', `git+${pathToFileURL(checkout).href}`]);
  run('npm', ['pack', '--loglevel', 'warn', '--pack-destination', folder], checkout);
  return run('npm', ['install', `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`]);
}

function checkReplay() {
  copyFileSync(join(checkout, 'audio/self-test/mayday.wav'), join(folder, 'call.wav'));
  const lines = run(readback, ['replay', 'call.wav', '--json', '--echo-dir', 'echoes']).trim().split('\n');
  const alarms = lines.map((line) => JSON.parse(line)).filter(({ type }) => type === 'alarm');
  assert.ok(
    alarms.some(({ kind }) => kind === 'mayday'),
    'replay heard no mayday',
  );
  assert.ok(readdirSync(join(folder, 'echoes')).length > 0, 'replay spoke no echo');
}

function checkLibrary() {
  const program = `import { transcribe } from 'readback';
    for await (const { mayday } of transcribe(['call.wav'])) console.log(String(mayday));`;
  writeFileSync(join(folder, 'program.mjs'), program);
  assert.equal(run(process.execPath, ['program.mjs']).trim(), 'true', 'the library heard no mayday');
}

async function checkConsole() {
  const service = spawn(readback, ['serve', '--demo', '--port', '0', '--data', 'data'], { cwd: folder });
  const stopped = once(service, 'close');
  const timer = setTimeout(() => service.kill('SIGKILL'), START_TIMEOUT_MS);
  try {
    let output = '';
    const address = await new Promise((resolve, reject) => {
      for (const stream of [service.stdout, service.stderr]) {
        stream.on('data', (chunk) => {
          const found = /http:\/\/(127\.0\.0\.1|localhost):\d+(?=\D)/.exec((output += chunk));
          if (found) resolve(found[0]);
        });
      }
      void stopped.then(([code, signal]) => {
        const how = signal === 'SIGKILL' ? 'took too long to start' : `stopped with ${code ?? signal}`;
        reject(new Error(`the service ${how}: ${output}`));
      });
    });
    const page = await (await globalThis.fetch(address)).text();
    const script = /<script[^>]+src="([^"]+)"/.exec(page)?.[1];
    assert.ok(script, 'the service sent no console page');
    const response = await globalThis.fetch(new URL(script, address));
    assert.match(response.headers.get('content-type') ?? '', /javascript/, "the console's script is missing");
    await response.arrayBuffer();
  } finally {
    service.kill();
    await stopped;
    clearTimeout(timer);
  }
}

try {
  install();
  checkReplay();
  checkLibrary();
  await checkConsole();
  console.log('The installed package hears a mayday, speaks an echo and serves the console.');
} finally {
  rmSync(folder, { recursive: true, force: true });
}
