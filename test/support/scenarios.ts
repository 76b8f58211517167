import { readFileSync } from 'node:fs';
import { TestDesk, type TimedEvent } from './desk.js';

/*
 * A scenario file holds blocks like this one:
 *
 *   # command answers a mayday [tempe, until 200]
 *   5 Mayday, Ladder 2.                       seconds, then the words; with no time, 5 s after the last line
 *   9 [channel=tac1 radio=7 emergency] Command copies.
 *   | Ladder 2 from Command, go ahead.        the whole scenario again, with these words instead
 *   + alarm mayday acknowledged; unit=Ladder 2; at=8-10; times=1
 *   - echo; text~copy                         "+" must happen, "-" must not
 */

export interface Scenario {
  name: string;
  profile: string;
  until?: number;
  lines: string[];
  checks: string[];
}

export function readScenarios(path: string | URL): Scenario[] {
  return readFileSync(path, 'utf8').split(/^# /m).slice(1).flatMap(expand);
}

function expand(block: string): Scenario[] {
  const [title = '', ...rows] = block.split('\n').filter(Boolean);
  const [, name = '', profile = 'standard', until] =
    /^(.*?)(?: \[([a-z-]+)(?:, until (\d+))?\])?$/.exec(title) ?? [];
  const checks = rows.filter((row) => /^[+-] /.test(row));
  const lines: string[] = [];
  const variants: [number, string][] = [];
  for (const row of rows.filter((each) => !checks.includes(each))) {
    if (row.startsWith('| ')) variants.push([lines.length - 1, row.slice(2)]);
    else lines.push(row);
  }
  const first = { name, profile, until: until ? Number(until) : undefined, lines, checks };
  const reworded = variants.map(([index, words]) => ({
    ...first,
    name: `${name}: ${words}`,
    lines: lines.map((line, at) => (at === index ? line.replace(LINE, (_, start) => start + words) : line)),
  }));
  return [first, ...reworded];
}

const LINE = /^((?:(\d+)(?: |$))?(?:\[(.*?)\] ?)?)(.*)$/;

export function play({ profile, lines, until }: Scenario): TimedEvent[] {
  const desk = new TestDesk(profile);
  for (const line of lines) {
    const [, , at, tags, text = ''] = LINE.exec(line) ?? [];
    const more = (tags?.split(' ') ?? [])
      .map((tag) => tag.split('='))
      .map(([key, value]) => [key, value ?? true]);
    desk.hear(at ? Number(at) : desk.at + 5, text, Object.fromEntries(more));
  }
  return desk.until(until ?? desk.at + 60).events;
}

/** The checks that do not hold. */
export function faults(scenario: Scenario, events: TimedEvent[]): string[] {
  return scenario.checks.filter((check) => {
    const [head = '', ...fields] = check.slice(2).split('; ');
    const times = fields.find((field) => field.startsWith('times='));
    const count = events.filter(
      (event) => isA(event, head) && fields.every((field) => field === times || has(event, field)),
    ).length;
    if (check.startsWith('-')) return count > 0;
    return times ? count !== Number(times.slice('times='.length)) : count === 0;
  });
}

function isA(event: TimedEvent, head: string): boolean {
  const facets = [event.type, event.kind, event.state ?? event.status ?? event.benchmark];
  return head.split(' ').every((word, at) => new RegExp(`^(${word})$`).test(String(facets[at])));
}

function has(event: TimedEvent, field: string): boolean {
  const [, key = '', sign, wanted = ''] = /^(\w+)([=~])(.*)$/.exec(field) ?? [];
  if (sign === '~') return new RegExp(wanted, 'i').test(JSON.stringify(event[key]) ?? '');
  if (key !== 'at') return String(event[key]) === wanted;
  const [from = 0, to = 0] = wanted.split('-').map(Number);
  return event.at >= from && event.at <= to;
}
