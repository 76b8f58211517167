import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { scratchFolder } from '../support/scratch.js';
import { startScripted } from '../support/scripted-service.js';

const FIXTURES = packagePath('test/fixtures/stored-data');
const schemas = readdirSync(FIXTURES).filter((name) => !name.endsWith('.json'));

test.each(schemas)(
  'a data folder that an earlier release left (%s) opens whole and carries on',
  async (name) => {
    const then = JSON.parse(readFileSync(join(FIXTURES, `${name}.json`), 'utf8'));
    const data = scratchFolder();
    cpSync(join(FIXTURES, name), data, { recursive: true });
    const { client, settled, follow } = await startScripted({ data });
    client.token = 'fixture token';
    const mayday = then.view.alarms.find(({ kind }) => kind === 'mayday');
    await follow().alarm({ id: mayday.id, state: 'overdue' });
    await settled();

    const events = await client.events();
    expect(events.slice(0, then.events.length)).toEqual(then.events);
    const since = events.slice(then.events.length);
    expect(since.filter(({ type }) => type === 'transmission')).toMatchObject([
      { text: 'Medic 9 responding' },
    ]);
    expect(since).not.toContainEqual(expect.objectContaining({ kind: 'mayday', state: 'raised' }));
    expect((await client.view()).alarms).toContainEqual(
      expect.objectContaining({ id: mayday.id, unit: mayday.unit }),
    );
    expect((await client.fetch(`/api/transmissions/${mayday.transmissions[0]}/audio`)).status).toBe(200);
    expect(await client.get('/api/search?q=working+fire')).toHaveProperty('events.0');
    for (const { id, address } of then.view.incidents) {
      expect(await (await client.fetch(`/api/incidents/${id}/report`)).text()).toContain(address ?? id);
    }

    expect((await client.act({ kind: 'clear', alarm: mayday.id })).status).toBe(200);
    const signIn = await client.send('POST', '/api/session', {
      name: 'Night desk',
      password: 'fixture password',
    });
    expect(signIn.status).toBe(200);
  },
);
