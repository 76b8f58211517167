import { expect, test } from 'vitest';
import { FAULTS } from '../../bench/faults/all.js';
import { endure } from '../../bench/faults/audit.js';

test.each(Object.values(FAULTS).map((fault) => [fault.name, fault] as const))(
  'no call or mayday is lost or doubled: %s',
  async (_name, fault) => {
    const { failures, maydays } = await endure(fault, { seed: 1, short: true });
    expect(failures).toEqual([]);
    expect(maydays).toBeGreaterThan(0);
  },
  400_000,
);
