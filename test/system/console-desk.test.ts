import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { describe, expect, it, onTestFinished } from 'vitest';
import { Accounts } from '../../src/server/access/accounts.js';
import { hashPassword } from '../../src/server/access/secrets.js';
import { seriousFindings, speakerOf } from '../support/browser.js';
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
import { freeUdpPort } from '../support/radio/harness.js';
import { scratchFolder } from '../support/scratch.js';
import { MAYDAY, startScripted } from '../support/scripted-service.js';

const open = useBrowser();
const fire = {
  kind: 'open-incident' as const,
  channel: 'fire',
  address: '12 Mill Street',
  units: ['Engine 4', 'Ladder 2'],
};

describe('the desk', () => {
  it('makes the unit board follow a correction, by keyboard alone, and finds both wordings', async () => {
    const { service, say } = await startScripted({ config: { timeZone: 'Asia/Kolkata' } });
    await say('engine four on scene');
    await say('medic two responding');
    const page = await open(service.url, { timezoneId: 'America/Denver' });
    const unit = (name) => region(page, 'Units').getByRole('row', { name });
    await unit(/Engine 4 On scene/).waitFor();
    expect(await page.locator('.wall-clock').textContent()).toContain('GMT+5:30');
    for (const key of ['k', 'k', 'c']) await page.keyboard.press(key);
    await page.getByLabel('What was said').fill('Engine 14 on scene');
    await page.keyboard.press('Enter');
    await unit(/Engine 14 On scene/).waitFor();
    expect(await unit(/Engine 4 On scene/).count()).toBe(0);

    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await page.keyboard.press('/');
    await page.getByRole('searchbox').fill('engine 14');
    await page.keyboard.press('Enter');
    await region(page, 'Search the log')
      .getByText(/Was: Engine 4 on scene/i)
      .waitFor();
  });

  it('opens, updates and closes an incident by hand, under the name that was given', async () => {
    const { service, client } = await startScripted();
    const page = await open(service.url);
    const fill = async (opener, fields, submit) => {
      await button(page, opener).click();
      const dialog = page.getByRole('dialog');
      for (const [label, value] of Object.entries(fields)) {
        const field = dialog.getByLabel(label);
        await (value === true
          ? field.check()
          : typeof value === 'string'
            ? field.fill(value)
            : field.selectOption(value));
      }
      await button(dialog, submit).click();
      await dialog.waitFor({ state: 'detached' });
    };
    await fill('Dispatcher', { Name: 'Desk 2' }, 'Use this name');
    await fill(
      'New',
      { Address: '12 Mill Street', Units: 'Engine 4, Medic 2', Channel: 'fire' },
      'Open incident',
    );
    await fill('Engine 4', { Status: ['on-scene'] }, 'Record status');
    await fill('Update', { Benchmark: ['working-fire'] }, 'Record');
    await page.getByText('Checklist: Working fire').click();
    await page.getByRole('checkbox').first().click();
    await page.getByText(/1 of \d+ done/).waitFor();
    await fill('Update', { 'Close the incident': true }, 'Record');
    await page.getByText('No open incident').waitFor();
    expect(
      (await client.events()).flatMap((event) =>
        event.type === 'action' ? `${event.by}: ${event.kind}` : [],
      ),
    ).toEqual(
      ['open-incident', 'set-status', 'set-benchmark', 'check-item', 'close-incident'].map(
        (kind) => `Desk 2: ${kind}`,
      ),
    );
  });

  it('narrows the log to one channel', async () => {
    const { service, say } = await startScripted();
    await say('engine four responding');
    await say('medic two responding', { channel: 'ems' });
    const page = await open(service.url);
    const speakers = () => page.locator('.speaker').allTextContents();
    await button(page, 'ems').click();
    await eventually(speakers).toEqual(['Medic 2']);
    await button(page, 'All').click();
    await eventually(speakers).toEqual(['Engine 4', 'Medic 2']);
  });

  it('shows heard and typed HTML as text, on every page and in the report', async () => {
    const html = '<img src=x id=planted onerror=alert(1)>';
    const { service, client, say } = await startScripted();
    await client.act({ ...fire, address: html });
    await say(`engine four on scene ${html}`);
    const page = await open(service.url);
    await region(page, 'Radio log').locator('.heard').getByText('<img src=x').first().waitFor();
    expect(await page.locator('#planted').count()).toBe(0);
    await page.keyboard.press('i');
    await page.getByRole('heading', { name: html }).waitFor();
    const opened = page.context().waitForEvent('page');
    await page.getByRole('link', { name: 'Printable report' }).click();
    const report = await opened;
    await report.getByRole('heading', { name: html }).waitFor();
    for (const each of [page, report]) expect(await each.locator('#planted').count()).toBe(0);
    expect(await seriousFindings(report)).toEqual([]);
  });

  it.each([
    ['dark', 1440],
    ['light', 768],
  ] as const)(
    'has no serious axe finding and no sideways scroll, %s at %i pixels',
    async (colorScheme, width) => {
      const { service, client, say } = await startScripted();
      await client.act(fire);
      for (const words of [
        'engine four on scene working fire assuming mill street command',
        'ladder two on scene',
        'command to all units give me a par',
        'ladder two has a par of three',
      ]) {
        await say(words);
      }
      const page = await open(service.url, { colorScheme, viewport: { width, height: 1024 } });
      const check = async (text) => {
        await page.getByText(text).first().waitFor();
        expect(await seriousFindings(page)).toEqual([]);
        expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
      };
      await check('accounted for');
      await page.keyboard.press('i');
      await check('Dispatch to scene');
      await page.keyboard.press('?');
      await check('Jump to the latest');
    },
  );

  it('plays an echo on the speaker in monitor mode, and sends one with a key in confirm mode', async () => {
    const radio = createSocket('udp4').bind(0, '127.0.0.1');
    onTestFinished(() => void radio.close());
    await once(radio, 'listening');
    let packets = 0;
    radio.on('message', () => packets++);
    const sources = [{ type: 'usrp', channel: 'fire', port: await freeUdpPort() }];
    const channels = [
      { name: 'fire', transmit: { type: 'usrp', port: radio.address().port, staleSeconds: 120 } },
    ];
    const { service, client, say } = await startScripted({ config: { channels, sources } });
    const page = await open(service.url);
    await connected(page);
    await button(page, 'All').click();
    await say('dispatch from engine four on scene');
    await eventually(async () => (await speakerOf(page)).spoken).toBe(1);

    const mode = page.getByLabel('Echo mode of fire');
    await mode.selectOption('auto');
    await button(page.getByRole('dialog'), 'Cancel').click();
    expect(await client.get('/api/channels')).toMatchObject({ channels: [{ echo: 'monitor' }] });
    await mode.selectOption('confirm');
    await mode.focus();
    await eventually(() => client.get('/api/channels')).toMatchObject({ channels: [{ echo: 'confirm' }] });
    await say('dispatch from ladder two on scene');
    await banner(page, 'Proposed echo')
      .getByText(/Ladder 2/)
      .waitFor();
    expect(packets).toBe(0);
    await page.keyboard.press('e');
    await eventually(() => packets).toBeGreaterThan(0);
  });

  it('says that a channel fed by uploads keeps no mayday watch, and why a file was refused', async () => {
    const { service, say } = await startScripted();
    await say('engine four responding');
    const page = await open(service.url);
    await region(page, 'Channels').getByText('only after a conversation has ended').waitFor();
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'notes.wav', mimeType: 'audio/wav', buffer: Buffer.from('no sound') });
    await page
      .getByRole('status')
      .getByText(/notes\.wav: .*audio/i)
      .waitFor();
  });

  it('holds no more of the log as the shift goes on', async () => {
    const { service, take, settled } = await startScripted();
    const page = await open(service.url);
    await connected(page);
    for (let i = 1; i <= 700; i++) take({ text: `radio check ${i} done` });
    await settled();
    await region(page, 'Radio log').getByText('check 700 done').waitFor();
    expect(await page.locator('.line').count()).toBeLessThanOrEqual(600);
    expect(await page.getByText('check 1 done').count()).toBe(0);
  });
});

describe('signing in', () => {
  it('refuses a wrong password, and lets a viewer watch and mute but change nothing', async () => {
    const data = scratchFolder();
    const accounts = new Accounts(data);
    accounts.put({
      name: 'Wall display',
      role: 'viewer',
      kind: 'person',
      hash: await hashPassword('a long password'),
    });
    accounts.close();
    const { service, client, say } = await startScripted({ data, token: 'a-token-for-this-test' });
    const page = await open(service.url);
    await page.getByLabel('Name').fill('Wall display');
    await page.getByLabel('Password').fill('a wrong password');
    await page.keyboard.press('Enter');
    await page
      .getByRole('alert')
      .getByText(/password/i)
      .waitFor();
    expect(await seriousFindings(page)).toEqual([]);
    await page.getByLabel('Password').fill('a long password');
    await page.keyboard.press('Enter');
    await page.getByText('Read only').waitFor();

    await say(MAYDAY);
    const takeover = await settledTakeover(page);
    await takeover.getByText('Overdue. Tell command now.').waitFor();
    for (const name of ['Silence', 'Command answered', 'Clear', 'Correct this line', 'Hold to talk']) {
      expect(await button(page, name).count()).toBe(0);
    }
    await button(takeover, 'Mute here').click();
    await sirens(page).toBe(0);
    expect((await client.view()).alarms).toMatchObject([{ silencedBy: null }]);

    await button(takeover, 'Back to the desk').click();
    await button(page, 'Sign out').click();
    await button(page, 'Sign in').waitFor();
  });
});
