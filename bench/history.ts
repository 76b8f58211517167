// Shows that the cost of a transmission, and the size of the state, do not grow with the history.
// Usage: tsx bench/history.ts [TRANSMISSIONS]
import { pick, seededRandom } from '../src/common/random.js';
import { parseConfig } from '../src/config/config.js';
import { loadRules } from '../src/config/rules.js';
import { createDesk, step, type DeskState } from '../src/incident/desk.js';
import type { HeardInput } from '../src/incident/inputs.js';

const TOTAL = Number(process.argv[2] ?? 100_000);
const SAMPLE = 2000;
const ROUNDS = 3;
const CHANNELS = 8;
const GAP_MS = 10_000;

const rules = loadRules(parseConfig({ timeZone: 'UTC' }));
const random = seededRandom(1);

/** One job from its page to its end. Some are never closed, and some calls and roll calls go unanswered. */
function incident(): string[] {
  const number = (): number => 1 + Math.floor(random() * 99);
  const [engine, ladder] = [`Engine ${number()}`, `Ladder ${number()}`];
  const street = pick(random, ['Cedar', 'Harbor', 'Summit', 'Willow', 'Prospect']);
  const sometimes = (share: number, ...lines: string[]): string[] => (random() < share ? lines : []);
  return [
    `${engine}, ${ladder}, respond to ${number() * 37} ${street} Street for a house fire.`,
    `${engine} responding.`,
    ...sometimes(0.9, `Dispatch from ${ladder}.`, 'Go ahead.', "We're en route."),
    `${engine} on scene, two story, smoke showing, working fire, assuming ${street} Command.`,
    `${ladder} on scene.`,
    `${ladder}, you're on scene, 14:20.`,
    `${street} Command to ${ladder}, primary search, second floor.`,
    `${street} Command to all units, give me a PAR.`,
    ...sometimes(0.95, `${ladder} has a PAR of four.`),
    ...sometimes(
      0.05,
      `Mayday mayday mayday, ${ladder}.`,
      'Command copies the mayday.',
      'Command to all units, the mayday is cleared.',
    ),
    ...sometimes(0.1, `Dispatch from Medic ${number()}.`),
    `${street} Command to Dispatch, fire under control.`,
    ...sometimes(0.95, `${ladder} available.`, `${engine} available.`),
  ];
}

const pending = Array.from({ length: CHANNELS }, (): string[] => []);
let count = 0;

function nextInput(): HeardInput {
  const lines = pending[count % CHANNELS]!;
  if (lines.length === 0) lines.push(...incident());
  const endMs = Date.UTC(2030, 0) + count * GAP_MS;
  const timing = { nowMs: endMs, startMs: endMs, endMs };
  return {
    type: 'heard',
    id: `T${count}`,
    channel: `channel ${count++ % CHANNELS}`,
    text: lines.shift()!,
    confidence: 1,
    ...timing,
  };
}

function run(state: DeskState, inputs: HeardInput[]): DeskState {
  return inputs.reduce((current, input) => step(rules, current, input).state, state);
}

let state = createDesk();
const checkpoints = [Math.round(TOTAL / 10), TOTAL].map((transmissions) => {
  while (count < transmissions) state = run(state, [nextInput()]);
  const checkpoint = {
    transmissions,
    state,
    inputs: Array.from({ length: Math.min(SAMPLE, TOTAL / 2) }, nextInput),
    microseconds: Infinity,
  };
  state = run(state, checkpoint.inputs);
  return checkpoint;
});

// The two are timed in turn and in processor time, so that other work on the machine weighs on both alike.
for (let round = 0; round < ROUNDS; round++) {
  for (const checkpoint of checkpoints) {
    const before = process.cpuUsage();
    run(checkpoint.state, checkpoint.inputs);
    const { user, system } = process.cpuUsage(before);
    checkpoint.microseconds = Math.min(checkpoint.microseconds, (user + system) / checkpoint.inputs.length);
  }
}

const rows = checkpoints.map(({ transmissions, microseconds, state: kept }) => ({
  transmissions,
  'ms a transmission': Number((microseconds / 1000).toFixed(2)),
  'state, kB': Math.round(JSON.stringify(kept).length / 1000),
}));
console.table(rows);
const ratio = (key: keyof (typeof rows)[number]): string => (rows[1]![key] / rows[0]![key]).toFixed(2);
console.log(
  `At ten times the history: ${ratio('ms a transmission')} times the cost, ${ratio('state, kB')} times the state.`,
);
