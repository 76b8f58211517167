// Retakes the pictures in this folder from the live demo: `npm run build && npx tsx docs/images/capture.ts`.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ServiceProcess } from '../../bench/service/service-process.js';
import { launchChromium, newPage } from '../../test/support/browser.js';

const folder = mkdtempSync(join(tmpdir(), 'readback-'));
const service = new ServiceProcess(folder, { args: ['--demo'] });
const browser = await launchChromium();
try {
  await service.start();
  const { page } = await newPage(browser, { colorScheme: 'dark' });
  page.setDefaultTimeout(180_000);
  const capture = async (name: string, afterMs: number): Promise<void> => {
    await page.waitForTimeout(afterMs);
    await page.screenshot({ path: join(import.meta.dirname, name) });
  };
  await page.goto(service.url);
  await page.getByRole('button', { name: 'Skip to the mayday' }).click();
  await page.mouse.move(0, 0);
  await page.getByText('Overdue. Tell command now.').waitFor();
  await capture('mayday.png', 3000);
  await page.getByText(/^2 of \d accounted for/).waitFor();
  await capture('console.png', 2000);
  await page.getByText('The fire is over').waitFor();
  const [incident] = (await service.view()).incidents;
  await page.setViewportSize({ width: 940, height: 1000 });
  await page.goto(`${service.url}/api/incidents/${incident.id}/report?format=html`);
  await capture('report.png', 0);
} finally {
  await browser.close();
  await service.kill();
  rmSync(folder, { recursive: true });
}
