import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { strFromU8, unzipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { MAYDAY_RECORDING, seriousFindings, speakerOf } from '../support/browser.js';
import {
  banner,
  button,
  connected,
  eventually,
  region,
  settledTakeover,
  sirens,
  useBrowser,
} from '../support/console.js';
import { scratchFolder } from '../support/scratch.js';
import { startService } from '../support/service.js';

const open = useBrowser();

describe('the console, on `readback serve` with the real recognizer', () => {
  it('goes from a recording to the alarm, through silencing, acknowledgment, correction, reconnection and export', async () => {
    const service = await startService();
    await service.act({
      kind: 'open-incident',
      channel: 'console',
      address: '12 Mill Street',
      units: ['Engine 7'],
    });
    const page = await open(service.url);
    await connected(page);

    await page.locator('input[type=file]').setInputFiles(MAYDAY_RECORDING);
    const takeover = await settledTakeover(page);
    await takeover.getByText('Command has not answered').waitFor();
    await sirens(page).toBe(1);
    await eventually(() => page.title()).toContain('MAYDAY');
    // Going overdue undoes a silencing, so let that happen first.
    await takeover.getByText('Overdue. Tell command now.').waitFor();
    expect(await seriousFindings(page)).toEqual([]);

    const clip = page.waitForResponse(/transmissions\/.+\/audio/);
    await page.keyboard.press('p');
    expect((await clip).status()).toBe(200);

    await button(takeover, 'Silence').click();
    await takeover.getByText('Silenced by Dispatcher. The mayday is still unanswered.').waitFor();
    await sirens(page).toBe(0);
    expect((await service.view()).alarms).toMatchObject([
      { kind: 'mayday', state: 'overdue', acknowledged: null },
    ]);

    await page.keyboard.press('Alt+a');
    await page.keyboard.press('Enter');
    await takeover.getByRole('status').getByText('Command answered').waitFor();
    expect((await service.view()).alarms).toMatchObject([
      { state: 'acknowledged', acknowledged: { by: 'Dispatcher' } },
    ]);
    await page.keyboard.press('Escape');
    await button(banner(page, 'Mayday'), 'Show mayday').waitFor();

    const words = 'Mayday, Engine 7, trapped in the attic';
    await page.keyboard.press('c');
    await page.getByLabel('What was said').fill(words);
    await page.keyboard.press('Enter');
    await region(page, 'Radio log')
      .getByText(/Corrected by Dispatcher\. Was: .*mayday/i)
      .waitFor();

    await service.kill();
    await banner(page, 'Not connected').waitFor();
    await sirens(page).toBe(1);
    await service.start();
    await connected(page);
    await eventually(() => region(page, 'Radio log').getByText(words, { exact: true }).count()).toBe(1);
    expect(await banner(page, 'Not connected').count()).toBe(0);
    expect(await banner(page, 'Mayday').count()).toBe(1);

    await page.getByRole('link', { name: 'Report', exact: true }).click();
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: 'Bundle with audio' }).click();
    const path = join(scratchFolder(), (await download).suggestedFilename());
    await (await download).saveAs(path);
    const files = unzipSync(readFileSync(path));
    expect(strFromU8(files['report.html'])).toContain(words);
    expect(Object.keys(files).filter((name) => name.endsWith('.wav'))).toHaveLength(1);
  });

  it('hears a mayday from the microphone while the key is held, and shows its level', async () => {
    const service = await startService();
    const page = await open(service.url);
    await connected(page);
    await page.keyboard.down('t');
    await page.locator('[role=meter]:not([aria-valuenow="0"])').waitFor({ state: 'attached' });
    await page.getByRole('alertdialog').waitFor();
    await page.keyboard.up('t');
    await eventually(() => service.events()).toContainEqual(
      expect.objectContaining({
        type: 'transmission',
        channel: 'console',
        text: expect.stringMatching(/mayday/i),
      }),
    );
    await eventually(() => page.locator('.talk').textContent()).toContain('Hold to talk');
  });

  it('skips the demo to its mayday, plays its traffic, and starts it afresh', async () => {
    const service = await startService({ args: ['--demo'] });
    const page = await open(service.url);
    await button(page, 'Skip to the mayday').click();
    const takeover = page.getByRole('alertdialog');
    await takeover.waitFor();
    await eventually(async () => (await speakerOf(page)).spoken).toBeGreaterThan(0);
    await takeover.getByText('Overdue. Tell command now.').waitFor();
    await button(takeover, 'Restart').click();
    await takeover.waitFor({ state: 'detached' });
    await sirens(page).toBe(0);
    expect(
      await region(page, 'Radio log')
        .getByText(/mayday/i)
        .count(),
    ).toBe(0);
  });
});
