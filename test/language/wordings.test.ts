import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { spokenWords } from '../../src/language/spoken.js';
import { rulesFor, TestDesk } from '../support/desk.js';

const COMPARED = /^(status|benchmark|command|par|par-request|emergency-traffic|priority-traffic)$/;

function meaningOf(profile: string, text: string) {
  const { events } = new TestDesk(profile).say(text);
  const reports = events.filter((event) => event.type === 'report' && COMPARED.test(event.kind));
  const alarms = events.filter((event) => event.type === 'alarm' && event.state === 'raised');
  return [
    ...reports.map(({ unit, status, benchmark, kind, count }) =>
      `${unit ?? '?'} ${status ?? benchmark ?? kind} ${count ?? ''}`.trim(),
    ),
    ...alarms.map(({ kind, unit }) => `${kind} ${unit ?? '?'}`),
  ].join('; ');
}

const FOLDER = new URL('wordings/', import.meta.url);

/**
 * Each line is a transmission, then "=>", then the statuses, benchmarks, counts, commands and alarms that it
 * must give, and no others. A line in brackets sets the profile. Every line is also tried as a recognizer
 * would write it, unless it starts with "~" because its meaning rests on its punctuation.
 */
function wordingsIn(file: string) {
  let profile = 'standard';
  return readFileSync(new URL(file, FOLDER), 'utf8')
    .split('\n')
    .flatMap((line) => {
      profile = /^\[(.+)\]$/.exec(line)?.[1] ?? profile;
      if (!line.includes('=>')) return [];
      const [text, meaning] = line.split('=>').map((part) => part.trim());
      return [{ profile, text: text!.replace(/^~/, ''), meaning, needsPunctuation: line.startsWith('~') }];
    });
}

const wordings = readdirSync(FOLDER).flatMap(wordingsIn);

describe('a typed line', () => {
  it.each(wordings)('$text means $meaning', ({ profile, text, meaning }) => {
    expect(meaningOf(profile, text)).toBe(meaning);
  });
});

describe('a recognized line, with no punctuation or digits', () => {
  it.each(wordings.filter(({ needsPunctuation }) => !needsPunctuation))(
    '$text means $meaning',
    ({ profile, text, meaning }) => {
      const lettersApart = text.replace(/\b[A-Z]{1,2}(?=\d)/g, (letters) => `${[...letters].join(' ')} `);
      expect(meaningOf(profile, spokenWords(rulesFor(profile), lettersApart))).toBe(meaning);
    },
  );
});
