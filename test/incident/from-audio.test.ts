import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { parseConfig } from '../../src/config/config.js';
import { replay, type ReplayEvent } from '../../src/replay/replay.js';
import { encodeWav } from '../../src/signal/wav.js';
import { scratchFolder } from '../support/scratch.js';
import { say, sequence } from '../support/speech.js';

// Synthetic voices through the simulated channel and the real recognizer. This shows that the stages work
// together under each profile; it says nothing of accuracy in the field.

const AGENCIES = [
  {
    profile: 'standard',
    unit: 'Engine 4',
    said: 'engine four',
    call: 'dispatch from {}',
    ending: 'the fire is under control',
  },
  {
    profile: 'tempe',
    unit: 'Engine 71',
    said: 'engine seventy one',
    call: '{} to alarm',
    ending: 'the fire is under control',
  },
  {
    profile: 'washtenaw',
    unit: 'Engine 1-4',
    said: 'engine one four',
    call: 'central from {}',
    ending: 'the fire is under control',
  },
  {
    profile: 'rutland',
    unit: 'Engine 5',
    said: 'engine five',
    call: '{} to fire alarm',
    ending: 'the fire is under control',
  },
  {
    profile: 'northern-middlesex',
    unit: 'Engine 9',
    said: 'engine nine',
    call: '{} to radio',
    ending: 'we have a blackout',
  },
  {
    profile: 'rock-county',
    unit: 'Engine 26',
    said: 'engine twenty six',
    call: '{} to rock county',
    ending: 'the fire is under control',
  },
];

function outline(events: ReplayEvent[]) {
  return events.flatMap((event) => {
    if (event.type === 'alarm') return `${event.kind} ${event.state} ${event.unit}`;
    if (event.type === 'incident') return event.state === 'updated' ? [] : `incident ${event.state}`;
    const isCompared = event.type === 'report' && /^(status|benchmark|command|par)$/.test(event.kind);
    return isCompared ? `${event.unit} ${event.status ?? event.benchmark ?? event.kind}` : [];
  });
}

it.each(AGENCIES)(
  'a whole incident runs from audio under $profile',
  async ({ profile, unit, said, call, ending }) => {
    const from = (name: string) => call.replace('{}', `${name},`);
    const clips = [
      await say(`${said}, respond to one hundred Main Street for a structure fire.`, 'slt'),
      await say(`${from(said)}, we are responding.`),
      await say(`${from(said)}, on scene, working fire, assuming command.`),
      await say(`${from('ladder three')}, we are on scene.`, 'slt'),
      await say('Command to all units, give me a par.'),
      await say('Ladder three has a par of four.', 'slt'),
      await say('Mayday, mayday, mayday, ladder three, trapped in the basement.', 'slt'),
      10,
      await say('Command copies the mayday.'),
      await say('Command to all units, the mayday is cleared.'),
      await say(`${from('command')}, ${ending}.`),
      await say(`${from('command')}, terminating command.`),
    ];
    const file = join(scratchFolder(), 'incident.wav');
    writeFileSync(file, encodeWav(sequence(...clips.flatMap((clip) => [1.5, clip]), 1.5)));
    const events: ReplayEvent[] = [];
    for await (const event of replay([file], {
      profile,
      config: parseConfig({ roster: [unit, 'Ladder 3'] }),
    }))
      events.push(event);

    const heard = events.flatMap((event) =>
      event.type === 'transmission' ? `${event.text} (${event.confidence})` : [],
    );
    expect(outline(events), [...heard, ...outline(events)].join('\n')).toEqual([
      'incident opened',
      `${unit} dispatched`,
      `${unit} en-route`,
      `${unit} on-scene`,
      `${unit} command`,
      `${unit} working-fire`,
      'Ladder 3 on-scene',
      'Ladder 3 par',
      'mayday raised Ladder 3',
      'mayday overdue Ladder 3',
      'mayday acknowledged Ladder 3',
      'mayday cleared Ladder 3',
      `${unit} under-control`,
      `${unit} command-terminated`,
      'incident closed',
    ]);
  },
);
