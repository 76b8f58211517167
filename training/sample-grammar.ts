// Writes sentences sampled from every profile's grammar into the recipe's work folder.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '../src/config/config.js';
import { loadRules } from '../src/config/rules.js';
import { builtInProfiles } from '../src/language/profile/load.js';
import { sampleSentences } from '../src/language/sample.js';

const SENTENCES_PER_PROFILE = 2000;

const [work] = process.argv.slice(2);
if (!work) throw new Error('usage: sample-grammar.ts WORK');
const sentences = builtInProfiles().flatMap((profile, seed) => {
  const sampler = sampleSentences(loadRules(loadConfig(), profile), seed)[Symbol.iterator]();
  return Array.from(
    { length: SENTENCES_PER_PROFILE },
    () => (sampler.next().value as { spoken: string }).spoken,
  );
});
writeFileSync(
  join(work, 'grammar-sentences.txt'),
  sentences.filter((text) => /^[a-z' ]+$/.test(text)).join('\n'),
);
