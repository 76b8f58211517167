import { readFileSync } from 'node:fs';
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

let section = 'standard';
const wordings = readFileSync(new URL('wordings.txt', import.meta.url), 'utf8')
  .split('\n')
  .flatMap((line) => {
    section = /^\[(.+)\]$/.exec(line)?.[1] ?? section;
    if (line.startsWith('#') || !line.includes('=>')) return [];
    const [text, meaning] = line.split('=>').map((part) => part.trim());
    return [
      { profile: section, text: text!.replace(/^~/, ''), meaning, needsPunctuation: line.startsWith('~') },
    ];
  });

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
