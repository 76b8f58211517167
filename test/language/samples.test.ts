import { expect, it } from 'vitest';
import { builtInProfiles } from '../../src/language/profile/load.js';
import { sampleSentences } from '../../src/language/sample.js';
import { spokenForm } from '../../src/language/spoken.js';
import { rulesFor, TestDesk } from '../support/desk.js';

it.each(builtInProfiles())('sentences sampled from the %s grammar mean what the sampler says', (profile) => {
  const samples = sampleSentences(rulesFor(profile), 1);
  const misread = Array.from({ length: 250 }, () => samples.next().value).flatMap(
    ({ text, spoken, kind, value, unit }) => {
      const wanted = {
        type: 'report',
        kind,
        unit,
        ...((kind === 'status' || kind === 'benchmark') && { [kind]: value }),
      };
      return [text, spoken].filter((words) => new TestDesk(profile).say(words).find(wanted).length !== 1);
    },
  );
  expect(misread.join('\n')).toBe('');
});

it.each([
  ['Engine 71', 'Engine seventy one'],
  ['Truck 321', 'Truck three twenty one'],
  ['Medic 205', 'Medic two oh five'],
  ['Engine 14-1', 'Engine fourteen one'],
  ['27C2', 'twenty seven Charlie two'],
  ['1000 Cedar St', 'one thousand Cedar Street'],
  ['12245 Cedar Street', 'twelve two forty five Cedar Street'],
  ['to St. Luke', 'to Saint Luke'],
  ['09:05', 'zero nine oh five'],
  ['CO below 50', 'C O below fifty'],
])('%s is said as "%s"', (written, spoken) => {
  expect(spokenForm(rulesFor(), written)).toBe(spoken);
});
