// The fault run: npx tsx bench/faults.ts [--short] [--seed N] [FAULT...]. Linux only; build first.
import { parseArgs } from 'node:util';
import { FAULTS } from './faults/all.js';
import { endure } from './faults/audit.js';

const LONGEST_ALARM_MS = 10_000;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { short: { type: 'boolean', default: false }, seed: { type: 'string', default: '1' } },
});
const unknown = positionals.find((name) => !Object.hasOwn(FAULTS, name));
if (unknown) throw new Error(`there is no fault ${unknown}; choose from ${Object.keys(FAULTS).join(', ')}`);

console.log('| Fault | Calls | Maydays | Slowest system alarm | Seen | Result |\n|---|---|---|---|---|---|');
for (const [name, fault] of Object.entries(FAULTS)) {
  if (positionals.length > 0 && !positionals.includes(name)) continue;
  const { saw, calls, maydays, slowestAlarmMs, failures } = await endure(fault, {
    short: values.short,
    seed: Number(values.seed),
  });
  if ((slowestAlarmMs ?? 0) > LONGEST_ALARM_MS) failures.push('a system alarm came late');
  const alarm = slowestAlarmMs === null ? '' : `${(slowestAlarmMs / 1000).toFixed(1)} s`;
  const result = failures.length === 0 ? 'nothing lost or doubled' : `FAILED: ${failures.join('; ')}`;
  console.log(`| ${[fault.name, calls, maydays, alarm, saw, result].join(' | ')} |`);
  if (failures.length > 0) process.exitCode = 1;
}
