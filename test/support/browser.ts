import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { packagePath } from '../../src/common/package-path.js';

/** What the browser's microphone hears, over and over: a mayday from Engine 7. */
export const MAYDAY_RECORDING = packagePath('audio/self-test/mayday.wav');
export const PATIENCE_MS = 60_000;

export function launchChromium() {
  const executablePath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
    .find(existsSync);
  if (!executablePath) throw new Error('these tests need chromium on the PATH');
  return chromium.launch({
    executablePath,
    args: [
      '--disable-gpu',
      '--disable-quic',
      '--use-fake-ui-for-media-stream',
      '--use-fake-device-for-media-stream',
      `--use-file-for-fake-audio-capture=${MAYDAY_RECORDING}`,
    ],
  });
}

// Notes what reaches the speaker: sirens loop, and speech does not.
const WATCH_SPEAKER = `
  window.speaker = { sirens: 0, spoken: 0 };
  const { start, stop } = AudioBufferSourceNode.prototype;
  AudioBufferSourceNode.prototype.start = function () { speaker[this.loop ? 'sirens' : 'spoken']++; start.call(this); };
  AudioBufferSourceNode.prototype.stop = function () { if (this.loop) speaker.sirens--; stop.call(this); };
`;

/** A page in a profile of its own, and a list of all that it should never do. */
export async function newPage(browser: Browser, options: BrowserContextOptions = {}) {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    reducedMotion: 'reduce',
    ...options,
  });
  context.setDefaultTimeout(PATIENCE_MS);
  await context.addInitScript(WATCH_SPEAKER);
  const page = await context.newPage();
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) => /Content Security Policy/i.test(message.text()) && faults.push(message.text()),
  );
  page.on(
    'request',
    (request) => new URL(request.url()).hostname !== '127.0.0.1' && faults.push(request.url()),
  );
  return { page, faults };
}

export function speakerOf(page: Page) {
  return page.evaluate<{ sirens: number; spoken: number }>('speaker');
}

export async function seriousFindings(page: Page) {
  await page.evaluate(`window.axe || (() => { ${axe.source} })()`);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run({ resultTypes: ['violations'] })`);
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
