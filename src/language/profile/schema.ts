import { z } from 'zod';
import { listOf } from '../../common/list-of.js';
import { grammarShape, text, wordsSchema } from '../grammar/schema.js';
import { wordingSchema } from './wording.js';

const seconds = z.number().min(1).max(86_400);
const minutes = z.number().min(1).max(1440);
const share = z.number().min(0).max(1);
const names = listOf(text);
/** The name of an entry in `tones`. */
const tone = text.nullable();

/** A file that extends another may give any of the keys of a section, and keeps the rest. */
export const SECTIONS = {
  words: wordsSchema,
  calls: z.strictObject({
    /** The first is the name that echoes use. */
    dispatcher: names.refine((list) => list.length > 0, 'give at least one name'),
    assistant: names,
    order: z.enum(['sender-first', 'receiver-first', 'either']),
    answerSeconds: seconds,
    /** How long a caller is still taken to be the speaker, and a message can still be read back. */
    exchangeSeconds: seconds,
  }),
  units: z.strictObject({
    hyphens: z.boolean(),
    callSigns: listOf(
      text.pipe(z.string().regex(/^[9A]+$/, 'write 9 for a digit and A for a letter, as in 99A9')),
    ),
    towns: names,
    departments: names,
  }),
  confidence: z.strictObject({
    report: share,
    noRoster: share,
    offRoster: share,
    command: share,
    mayday: share,
    loneMayday: share,
    distress: share,
    alternative: share,
  }),
  echo: z.strictObject({
    /** Report kinds, statuses and benchmarks. */
    skip: names,
    onlyFromCommand: names,
    skipOnMultiUnitCalls: names,
    repeatFirstSizeUp: z.boolean(),
    sizeUpTone: tone,
    waitForDispatcherSeconds: z.number().min(0).max(60),
  }),
  voice: z.strictObject({
    alphabet: names.refine((list) => list.length === 26, 'give 26 words, from A to Z'),
    address: z.enum(['grouped', 'grouped-then-digits']),
  }),
  mayday: z.strictObject({
    distressScore: share,
    answerSeconds: seconds,
    repeatSeconds: seconds,
    announce: z.boolean(),
    tone,
  }),
  emergencyTraffic: z.strictObject({
    tone,
    commandAnswerSeconds: seconds.nullable(),
    clearedBy: z.enum(['command', 'confirmation']),
    holdSeconds: seconds.nullable(),
    markerSeconds: seconds.nullable(),
  }),
  evacuation: z.strictObject({
    tone,
    toneSets: z.int().min(1).max(5),
    everyChannel: z.boolean(),
    heardAs: listOf(z.enum(['high-low', 'pulsed-tone', 'long-tone'])),
  }),
  button: z.strictObject({
    tries: z.int().min(0).max(10),
    trySeconds: seconds,
    openMicrophoneSeconds: z.number().min(0),
  }),
  rollCall: z.strictObject({ answerSeconds: seconds }),
  elapsedTime: z.strictObject({
    startsOn: names,
    unlessStrategy: names,
    from: z.enum(['start', 'receipt', 'first-arrival']),
    minutes: listOf(minutes),
    thenEveryMinutes: minutes.nullable(),
    endsOn: names,
    strategyAnswerSeconds: seconds.nullable(),
  }),
  welfare: z.strictObject({
    singleUnitSeconds: seconds.nullable(),
    policeSeconds: seconds.nullable(),
    policeArrivalSeconds: seconds.nullable(),
    recheckSeconds: seconds,
  }),
  /** The ladder for a unit, and for a whole department, whose staffing is not on the roster. */
  staffing: z.strictObject({ units: text, departments: text }),
  wording: wordingSchema,
};

const ladderStep = z.strictObject({
  seconds,
  advice: text,
  ask: z.boolean().default(false),
  alarm: z.boolean().default(true),
});

/** A file that extends another adds entries to these, or replaces an entry whole. */
export const TABLES = {
  ...grammarShape,
  ladders: z.record(
    z.string(),
    z
      .array(ladderStep)
      .refine(
        (steps) => steps.every((step, i) => i === 0 || step.seconds > steps[i - 1]!.seconds),
        'the times must rise',
      ),
  ),
  conditions: z.record(
    z.string(),
    z.strictObject({
      title: text,
      holds: z.boolean().default(false),
      times: z.boolean().default(true),
      markerSeconds: seconds.optional(),
      announceMinutes: minutes.optional(),
    }),
  ),
  tones: z.record(
    z.string(),
    z.array(z.strictObject({ hz: z.number().min(0).max(3500), ms: z.number().min(10).max(5000) })).max(40),
  ),
  prompts: z.record(
    z.string(),
    z
      .strictObject({
        on: names,
        unless: names.default([]),
        text,
        items: names.default([]),
        /** Names that are handed out in order, to fill `{next}`. */
        inTurn: names.default([]),
      })
      .nullable(),
  ),
};

const partialSections = Object.fromEntries(
  Object.entries(SECTIONS).map(([name, section]) => [name, (section as z.ZodObject).partial()]),
);

export const profileFileSchema = z
  .strictObject({ title: text, extends: names, ...TABLES, ...partialSections })
  .partial();

export type ProfileFile = z.output<typeof profileFileSchema>;
export type Profile = { name: string; title: string } & z.output<
  z.ZodObject<typeof TABLES & typeof SECTIONS>
>;
