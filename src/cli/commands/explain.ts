import { relative } from 'node:path';
import type { Command } from 'commander';
import { InputError } from '../../common/input-error.js';
import { packagePath } from '../../common/package-path.js';
import { loadRules } from '../../config/rules.js';
import { explain, type Explanation } from '../../incident/explain.js';
import { MAX_TEXT_LENGTH } from '../../language/limits.js';
import { printable } from '../printable.js';
import { configOf, withRulesFlags, type RulesFlags } from '../rules-flags.js';

const LONGEST_TEMPLATE_SHOWN = 70;

export function define(command: Command): void {
  withRulesFlags(command.argument('<text...>', 'the words of one transmission'))
    .option(
      '--after <text>',
      'an earlier transmission, for context; may be repeated',
      (text, earlier: string[]) => [...earlier, text],
      [],
    )
    .option('--json', 'print the explanation as JSON')
    .action(run);
}

function run(words: string[], flags: RulesFlags & { after: string[]; json?: boolean }): void {
  const text = words.join(' ');
  if (!text.trim()) throw new InputError('text', 'there are no words to explain');
  if ([text, ...flags.after].some(({ length }) => length > MAX_TEXT_LENGTH)) {
    throw new InputError('text', `longer than the limit of ${MAX_TEXT_LENGTH} characters`);
  }
  const explanation = explain(loadRules(configOf(flags), flags.profile), text, flags.after, Date.now());
  console.log(flags.json ? JSON.stringify(explanation) : linesOf(explanation).map(printable).join('\n'));
}

function linesOf({ speaker, to, matches, distressScore, events }: Explanation): string[] {
  const width = Math.max(0, ...matches.map(({ words }) => words.length));
  const results = events.flatMap((event) => {
    if (event.type === 'transmission')
      return event.uncertain
        ? ['marked for the dispatcher to check']
        : event.confirms
          ? ['a readback of an earlier line']
          : [];
    if (event.type === 'echo') return `echo: ${event.text || '(tone)'}`;
    if (event.type === 'alarm') return `alarm ${event.kind}, ${event.state}: ${event.summary}`;
    return event.type === 'report'
      ? `report ${event.kind}: ${event.unit ?? 'no unit'}, ${event.summary}`
      : `${event.type}: ${event.summary}`;
  });
  return [
    `Speaker: ${speaker ?? 'unknown'}${to ? `, to ${to}` : ''}`,
    '',
    'Matched:',
    ...matches.flatMap(({ words, meaning, why, template, file }) => [
      `  ${words.padEnd(width)}  ${meaning}${why ? `: ${why}` : ''}`,
      ...(why && template && file
        ? [`  ${' '.repeat(width)}  by "${shortened(template)}" in ${shortPath(file)}`]
        : []),
    ]),
    '',
    `Distress score: ${distressScore.toFixed(2)}`,
    '',
    'Result:',
    ...(results.length > 0 ? results : ['logged, and nothing changes']).map((line) => `  ${line}`),
  ];
}

function shortened(template: string): string {
  return template.length > LONGEST_TEMPLATE_SHOWN
    ? `${template.slice(0, LONGEST_TEMPLATE_SHOWN)}...`
    : template;
}

function shortPath(file: string): string {
  return file.startsWith(packagePath('grammars')) ? relative(packagePath('.'), file) : file;
}
