import { describe, expect, it } from 'vitest';
import { seriousFindings } from '../support/browser.js';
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
import { MAYDAY, startScripted } from '../support/scripted-service.js';

const open = useBrowser();

describe('the mayday takeover', () => {
  it('is not dismissed by someone who goes on typing, and gives the draft back', async () => {
    const { service, client, say } = await startScripted();
    await say('engine four on scene');
    const page = await open(service.url);
    await button(page, 'Correct this line').click();
    await page.getByLabel('What was said').fill('half a thought');
    await say(MAYDAY);
    const takeover = page.getByRole('alertdialog');
    await takeover.waitFor();
    for (const key of ['s', 'a', 'y', 'Space', 'Enter', 'Escape', 'Escape', 'Tab', 'Enter', 'Escape']) {
      await page.keyboard.press(key);
    }
    await settledTakeover(page);
    for (const key of ['Escape', 'Escape', 's', 'a']) await page.keyboard.press(key);
    expect(await takeover.isVisible()).toBe(true);
    expect((await client.events()).filter(({ type }) => type === 'action')).toEqual([]);

    await say('engine seven command copies your mayday');
    await button(takeover, 'Back to the desk').click();
    await eventually(() => page.evaluate('document.activeElement.value')).toBe('half a thought');
  });

  it('shows two maydays at once, and sounds until each is silenced', async () => {
    const { service, client, say } = await startScripted();
    const page = await open(service.url, { colorScheme: 'dark' });
    await say(MAYDAY);
    await say('mayday mayday mayday ladder three lost on the second floor low on air');
    const [first, second] = ['Engine 7', 'Ladder 3'].map((unit) =>
      page.getByRole('article', { name: `Mayday: ${unit}` }),
    );
    for (const card of [first, second]) await card.getByText('Overdue. Tell command now.').waitFor();
    expect(await first.locator('.location').textContent()).toMatch(/basement/i);
    expect(await page.evaluate('document.activeElement.ariaLabel')).toBe('Mayday: Ladder 3');
    expect(await seriousFindings(page)).toEqual([]);

    await page.keyboard.press('Alt+s');
    await second.getByText('Silenced by Dispatcher').waitFor();
    await sirens(page).toBe(1);
    expect(await button(page, 'Back to the desk').count()).toBe(0);
    await page.keyboard.press('Alt+s');
    await sirens(page).toBe(0);

    await page.keyboard.press('1');
    await page.keyboard.press('Alt+a');
    await page.keyboard.press('Enter');
    await first.getByRole('status').getByText('Command answered').waitFor();
    const states = Object.fromEntries((await client.view()).alarms.map(({ unit, state }) => [unit, state]));
    expect(states).toMatchObject({ 'Engine 7': 'acknowledged', 'Ladder 3': 'overdue' });
  });
});

describe('other alarms', () => {
  it('asks yes or no about a possible mayday', async () => {
    const { service, client, hearing, take } = await startScripted();
    const page = await open(service.url);
    const question = banner(page, 'Possible mayday');
    take({ audio: hearing.clip('hey day on the stairs', 'weak') });
    await question.waitFor();
    await sirens(page).toBe(1);
    expect(await seriousFindings(page)).toEqual([]);
    await page.keyboard.press('Alt+n');
    await question.waitFor({ state: 'detached' });
    expect((await client.view()).alarms).toEqual([]);

    take({ audio: hearing.clip('hey day in the cellar', 'weak'), channel: 'tac2' });
    await button(question, 'Yes, a mayday').click();
    await page.getByRole('alertdialog').waitFor();
  });

  it('sounds a loss of hearing, and goes on showing it once silenced', async () => {
    const { service } = await startScripted({
      config: { sources: [{ type: 'folder', path: `${scratchFolder()}/gone` }] },
    });
    const page = await open(service.url);
    const fault = banner(page, 'System fault');
    await fault.getByText(/gone/).waitFor();
    await sirens(page).toBe(1);
    await button(fault, 'Silence').click();
    await sirens(page).toBe(0);
    await fault.getByText('Silenced by Dispatcher').waitFor();
  });

  it('notices a connection that died without closing, and catches up on what it missed', async () => {
    const { service, say } = await startScripted();
    let dead = false;
    const page = await open(service.url, {}, (page) =>
      page.routeWebSocket(/stream/, (socket) => {
        if (dead) return socket.close();
        socket.connectToServer().onMessage((message) => dead || socket.send(message));
      }),
    );
    await say('engine four responding');
    const lines = region(page, 'Radio log').locator('.heard');
    await lines.waitFor();
    dead = true;
    await say('engine four on scene');
    await banner(page, 'Not connected').waitFor();
    await sirens(page).toBe(1);
    expect(await page.title()).toContain('NOT CONNECTED');
    dead = false;
    await connected(page);
    await sirens(page).toBe(0);
    await eventually(() => lines.count()).toBe(2);
  });

  it('says when the browser has blocked sound, until the page is touched', async () => {
    const { service } = await startScripted();
    // Whatever Playwright does to a page counts as a touch, so the block is made by hand.
    const suspended = `AudioContext = class extends AudioContext { constructor() { super(); this.suspend(); } }`;
    const page = await open(service.url, {}, (page) => page.addInitScript(suspended));
    await button(banner(page, 'Sound is blocked'), 'Turn sound on').click();
    await banner(page, 'Sound is blocked').waitFor({ state: 'detached' });
  });
});
