import { pick, type Random } from '../../common/random.js';

export const SLOTS = ['number', 'name', 'unit', 'address'] as const;
export type Slot = (typeof SLOTS)[number];

/** A phrase with `(either|or)`, `[optional]` words, `<rules>`, `{slots}` and `$` for the end of a clause. */
export type Template =
  | { type: 'word'; word: string }
  | { type: 'slot'; slot: Slot }
  | { type: 'end' }
  | { type: 'sequence' | 'choice'; parts: Template[] };

export interface TemplateWords {
  rule: (name: string) => Template;
  words: (literal: string) => string[];
}

const NOTHING: Template = { type: 'sequence', parts: [] };

/** Throws a `SyntaxError` that says what is wrong. */
export function parseTemplate(source: string, resolve: TemplateWords): Template {
  const marks = source.match(/<[^<>]*>|\{[^{}]*\}|[()[\]|$<>{}]|[^()[\]|$<>{}]+/g) ?? [];
  let position = 0;
  const choice = (closer: string | undefined): Template => {
    const options: Template[][] = [[]];
    for (let mark = marks[position++]; mark !== closer; mark = marks[position++]) {
      if (mark === undefined) throw new SyntaxError(`a "${closer}" is missing`);
      if (mark === '|') options.push([]);
      else options.at(-1)!.push(...item(mark));
    }
    const parts = options.map((each): Template =>
      each.length === 1 ? each[0]! : { type: 'sequence', parts: each },
    );
    return parts.length === 1 ? parts[0]! : { type: 'choice', parts };
  };
  const item = (mark: string): Template[] => {
    if (mark === '(') return [choice(')')];
    if (mark === '[') return [{ type: 'choice', parts: [choice(']'), NOTHING] }];
    if (mark === '$') return [{ type: 'end' }];
    if (/^[)\]<>{}]$/.test(mark)) throw new SyntaxError(`a "${mark}" has no partner`);
    if (mark.startsWith('<')) return [resolve.rule(mark.slice(1, -1).trim())];
    if (!mark.startsWith('{')) return resolve.words(mark).map((word) => ({ type: 'word', word }));
    const slot = SLOTS.find((name) => name === mark.slice(1, -1).trim());
    if (!slot) throw new SyntaxError(`${mark} is not one of ${SLOTS.map((name) => `{${name}}`).join(', ')}`);
    return [{ type: 'slot', slot }];
  };
  return choice(undefined);
}

/** The words that a template can start with; a slot is written `{slot}`, and '' means that it can be empty. */
export function firstWords(template: Template): string[] {
  if (template.type === 'word') return [template.word];
  if (template.type === 'slot') return [`{${template.slot}}`];
  if (template.type === 'end') return [''];
  if (template.type === 'choice') return template.parts.flatMap(firstWords);
  const words: string[] = [];
  for (const part of template.parts) {
    const first = firstWords(part);
    words.push(...first.filter(Boolean));
    if (!first.includes('')) return words;
  }
  return [...words, ''];
}

/** One way to say a template. */
export function sampleTemplate(template: Template, random: Random, fill: (slot: Slot) => string): string[] {
  if (template.type === 'word') return [template.word];
  if (template.type === 'slot') return [fill(template.slot)];
  if (template.type === 'end') return [];
  const parts = template.type === 'choice' ? [pick(random, template.parts)] : template.parts;
  return parts.flatMap((part) => sampleTemplate(part, random, fill));
}

/** Few wordings that between them use every word of a template, shortest first. Slots are left as `{slot}`. */
export function coverTemplate(template: Template): string[] {
  if (template.type === 'word') return [template.word];
  if (template.type === 'slot') return [`{${template.slot}}`];
  if (template.type === 'end') return [''];
  const parts = template.parts.map(coverTemplate);
  if (template.type === 'choice')
    return [...parts.flat().filter((text) => !text), ...parts.flat().filter(Boolean)];
  const plainest = parts.map(([first]) => first!);
  const varied = parts.flatMap((options, index) =>
    options.slice(1).map((option) => plainest.with(index, option)),
  );
  return [plainest, ...varied].map((words) => words.filter(Boolean).join(' '));
}
