import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { faults, play, readScenarios } from '../support/scenarios.js';

const folder = new URL('scenarios/', import.meta.url);

describe.each(readdirSync(folder))('%s', (file) => {
  for (const scenario of readScenarios(new URL(file, folder))) {
    it(scenario.name, () => {
      expect(faults(scenario, play(scenario))).toEqual([]);
    });
  }
});
