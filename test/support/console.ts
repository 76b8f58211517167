import type { Browser, BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium, newPage, PATIENCE_MS, speakerOf } from './browser.js';

/** Starts one browser for a test file. Each test opens its own pages, which must end without a fault. */
export function useBrowser() {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchChromium()));
  afterAll(() => browser?.close());
  return async (url: string, options: BrowserContextOptions = {}, prepare?: (page: Page) => unknown) => {
    const { page, faults } = await newPage(browser, options);
    onTestFinished(async () => {
      await page.context().close();
      expect(faults).toEqual([]);
    });
    await prepare?.(page);
    await page.goto(url);
    await page.getByRole('heading', { level: 1 }).first().waitFor();
    return page;
  };
}

export const eventually = <Value>(read: () => Value) =>
  expect.poll(read, { timeout: PATIENCE_MS, interval: 100 });
export const sirens = (page: Page) => eventually(async () => (await speakerOf(page)).sirens);
export const connected = (page: Page) => page.getByText('Connected', { exact: true }).waitFor();
export const button = (within: Pick<Page, 'getByRole'>, name: string) =>
  within.getByRole('button', { name, exact: true });
export const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
export const banner = (page: Page, name: string) => page.getByRole('group', { name, exact: true });

/** The takeover, once it has stopped ignoring keys and clicks that were meant for the page beneath. */
export async function settledTakeover(page: Page) {
  const takeover = page.getByRole('alertdialog');
  await takeover.waitFor();
  await page.waitForTimeout(1500);
  return takeover;
}
