import { z } from 'zod';
import { describeError } from '../../common/input-error.js';
import { listOf } from '../../common/list-of.js';
import { MAX_TEMPLATE_LENGTH } from '../limits.js';
import { CUES, DETAILS, PHRASE_KINDS, SERVICES, STATUSES, type PhraseKind } from '../vocabulary.js';
import { firstWords, parseTemplate } from './template.js';

/** YAML reads 906 as a number; here it is text. */
export const text = z
  .union([z.string(), z.number().transform(String)], 'expected text')
  .pipe(z.string().trim().min(1));

const template = text.pipe(z.string().max(MAX_TEMPLATE_LENGTH)).superRefine((source, context) => {
  try {
    const parsed = parseTemplate(source, {
      rule: (word) => ({ type: 'word', word }),
      words: (literal) => literal.split(/\s+/).filter(Boolean),
    });
    if (firstWords(parsed).includes('')) throw new SyntaxError('every word is optional');
  } catch (error) {
    context.addIssue({ code: 'custom', message: `${describeError(error)} in "${source}"` });
  }
});

const status = z.enum(STATUSES);

const phrase = z
  .strictObject({
    kind: z.enum(Object.keys(PHRASE_KINDS) as PhraseKind[]),
    value: text.transform((value) => value.toLowerCase().replace(/[\s_]+/g, '-')).optional(),
    say: listOf(template).default([]),
    misheard: listOf(template).default([]),
    /** Everyday words such as "clear", which count only straight after the unit or "we". */
    direct: z.boolean().default(false),
    /** Another status that the same words mean when the unit now has a given one. */
    after: z.partialRecord(status, status).default({}),
  })
  .refine(({ say, misheard }) => say.length + misheard.length > 0, {
    path: ['say'],
    message: 'a phrase needs at least one wording',
  })
  .superRefine(({ kind, value }, context) => {
    const allowed: readonly string[] | null = PHRASE_KINDS[kind];
    if (allowed === null ? value : allowed.length === 0 || allowed.includes(value ?? '')) return;
    const message = allowed ? `a ${kind} is one of ${allowed.join(', ')}` : `a ${kind} needs a value`;
    context.addIssue({ code: 'custom', path: ['value'], message });
  });

export type Phrase = z.output<typeof phrase>;

const wordList = listOf(text);

export const wordsSchema = z.strictObject({
  common: wordList,
  hesitations: wordList,
  padding: wordList,
  clauseOpeners: wordList,
  articles: wordList,
  counted: wordList,
  countedOnce: wordList,
  labels: wordList,
  afterUnit: wordList,
  directions: wordList,
  streetEndings: wordList,
  letterNames: wordList,
  keywords: wordList,
});

/** What a file adds here is appended to what it extends. */
export const grammarShape = {
  rules: z.record(z.string(), template),
  phrases: z.array(phrase),
  cues: z.partialRecord(z.enum(CUES), listOf(template)),
  details: z.partialRecord(z.enum(DETAILS), listOf(template)),
  spellings: z.record(z.string(), wordList),
  unitTypes: z.record(
    z.string(),
    z.strictObject({
      service: z.enum(SERVICES).default('fire'),
      say: wordList.default([]),
      misheard: wordList.default([]),
      initials: wordList.default([]),
    }),
  ),
};
