// Writes sentences sampled from every profile's grammar, and the loose wordings of the tests, into the work folder.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../src/common/package-path.js';
import { loadConfig } from '../src/config/config.js';
import { loadRules } from '../src/config/rules.js';
import { builtInProfiles } from '../src/language/profile/load.js';
import { sampleSentences } from '../src/language/sample.js';
import { spokenWords } from '../src/language/spoken.js';

const SENTENCES_PER_PROFILE = 400;
const WORDINGS = packagePath('test/language/wordings');

const [work] = process.argv.slice(2);
if (!work) throw new Error('usage: sample-grammar.ts WORK');
const sampled = builtInProfiles().flatMap((profile, seed) => {
  const sampler = sampleSentences(loadRules(loadConfig(), profile), seed)[Symbol.iterator]();
  return Array.from(
    { length: SENTENCES_PER_PROFILE },
    () => (sampler.next().value as { spoken: string }).spoken,
  );
});
const rules = loadRules(loadConfig());
const loose = readdirSync(WORDINGS)
  .flatMap((file) => readFileSync(join(WORDINGS, file), 'utf8').match(/^.+(?==>)/gm) ?? [])
  .map((text) => spokenWords(rules, text));
writeFileSync(
  join(work, 'grammar-sentences.txt'),
  [...sampled, ...loose].filter((text) => /^[a-z' ]+$/.test(text)).join('\n'),
);
