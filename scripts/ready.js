// Installs and builds whatever is missing or stale. It runs before anything is installed, so it is plain
// JavaScript with no dependencies. `--force` builds even when nothing has changed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { chmodSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, URL } from 'node:url';

const STAMP = 'dist/.built-from';
const SQLITE_BINDING = 'node_modules/better-sqlite3/build/Release/better_sqlite3.node';
/** Settings of an outer `npm install -g` or `npm pack --dry-run` that must not reach our own install. */
const OUTER_SETTINGS = /^npm_config_(global|location|prefix|local_prefix|dry_run|omit|production|json)$/i;

/** @param {string} path */
function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'));
}

/**
 * Output goes to standard error, because scripts read what `npm pack` prints.
 * @param {string} doing
 * @param {string} program
 * @param {string[]} args
 */
function run(doing, program, args) {
  console.error(`readback: ${doing}`);
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_SETTINGS.test(name));
  const env = { ...Object.fromEntries(inherited), READBACK_GETTING_READY: '1' };
  const shell = program === 'npm' && process.platform === 'win32';
  const { status, error } = spawnSync(program, args, { env, shell, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  console.error(`readback: failed while ${doing}${error ? `: ${error.message}` : ''}`);
  process.exit(1);
}

/** @returns {boolean} */
function isInstalled() {
  const { dependencies, devDependencies } = readJson('package.json');
  const locked = existsSync('package-lock.json') ? readJson('package-lock.json').packages : {};
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    if (!existsSync(`${folder}/package.json`)) return false;
    return !locked[folder] || locked[folder].version === readJson(`${folder}/package.json`).version;
  });
}

function install() {
  if (!isInstalled()) {
    const fresh = !existsSync('node_modules') && existsSync('package-lock.json');
    const args = [...(fresh ? ['ci'] : ['install', '--no-save']), '--include=dev', '--no-audit', '--no-fund'];
    run('installing packages (a few minutes, if SQLite has to be compiled)', 'npm', args);
  }
  if (!existsSync(SQLITE_BINDING)) run('compiling SQLite', 'npm', ['rebuild', 'better-sqlite3']);
}

/** @returns {string} A digest of everything that the build reads. */
function digestOfSources() {
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).map((name) => join('src', name));
  const hash = createHash('sha256');
  for (const path of [...sources.sort(), 'tsconfig.json', 'package.json', 'package-lock.json']) {
    if (statSync(path, { throwIfNoEntry: false })?.isFile()) hash.update(path).update(readFileSync(path));
  }
  return hash.digest('hex');
}

/** @param {string} digest */
function build(digest) {
  rmSync('dist', { recursive: true, force: true });
  run('compiling', process.execPath, ['node_modules/typescript/bin/tsc']);
  const vite = ['node_modules/vite/bin/vite.js', 'build', '--config', 'src/console/vite.config.ts'];
  run('building the console', process.execPath, [...vite, '--logLevel', 'warn']);
  chmodSync('dist/cli/main.js', 0o755);
  writeFileSync(STAMP, digest);
}

// Our own `npm ci` runs `prepare`, which is this script again.
if (!process.env.READBACK_GETTING_READY) {
  process.chdir(fileURLToPath(new URL('..', import.meta.url)));
  const digest = digestOfSources();
  const built = existsSync(STAMP) && readFileSync(STAMP, 'utf8') === digest;
  // `npm ci --omit=dev` over a finished build leaves out the build tools on purpose.
  const toolsUnwanted = built && process.env.npm_lifecycle_event === 'prepare';
  if (!toolsUnwanted) install();
  if (!built || process.argv.includes('--force')) build(digest);
}
