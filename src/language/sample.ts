import { pick, seededRandom, type Random } from '../common/random.js';
import type { Phrase } from './grammar/schema.js';
import { sampleTemplate, type Slot, type Template } from './grammar/template.js';
import type { Rules } from './rules.js';
import { spokenUnit, spokenWords } from './spoken.js';
import type { PhraseKind } from './vocabulary.js';

const USUAL_TYPES = [
  'Engine',
  'Engine',
  'Engine',
  'Ladder',
  'Truck',
  'Medic',
  'Ambulance',
  'Rescue',
  'Squad',
  'Battalion',
  'Tanker',
];
const PLACES = ['Maple', 'Cedar', 'Lakeview', 'Riverside', 'Summit', 'Harbor', 'Willow', 'Prospect'];
const SAMPLED: PhraseKind[] = [
  'status',
  'benchmark',
  'par',
  'mayday',
  'emergency-traffic',
  'priority-traffic',
];

export interface Sample {
  /** With punctuation and digits, as a person would type it. */
  text: string;
  /** In lower-case words, as a recognizer would write it. */
  spoken: string;
  kind: PhraseKind;
  /** The status, benchmark or other value of the phrase. */
  value: string;
  unit: string;
}

/** An endless, repeatable run of reports that the grammar accepts, each with its meaning. */
export function* sampleSentences(
  rules: Rules,
  seed: number,
  kinds: readonly PhraseKind[] = SAMPLED,
): Generator<Sample, never> {
  const random = seededRandom(seed);
  const choices = kinds.map((kind) => phrasesOf(rules, kind)).filter((phrases) => phrases.length > 0);
  for (;;) {
    const { phrase, template } = pick(random, pick(random, choices));
    const unit = sampleUnit(rules, random);
    const words = sampleTemplate(template, random, (slot) => fillSlot(slot, random)).join(' ');
    const [before, after] = pick(random, framesFor(rules, phrase, words)).split('{unit}') as [string, string];
    const spoken = [
      spokenWords(rules, before),
      pick(random, spokenUnit(rules, unit)),
      spokenWords(rules, after),
    ];
    yield {
      text: `${before}${unit}${after}.`,
      spoken: spoken.filter(Boolean).join(' '),
      kind: phrase.kind,
      value: phrase.value ?? '',
      unit,
    };
  }
}

function phrasesOf(rules: Rules, kind: PhraseKind): { phrase: Phrase; template: Template }[] {
  return rules.grammar.pieces.patterns.flatMap(({ meaning, template, misheard }) => {
    if (misheard || !('phrase' in meaning) || meaning.phrase.kind !== kind) return [];
    const isReport = !/^(mention|clear|request|complete|short)$/.test(meaning.phrase.value ?? '');
    return isReport ? [{ phrase: meaning.phrase, template }] : [];
  });
}

function framesFor({ profile: { calls }, lexicon }: Rules, { kind }: Phrase, words: string): string[] {
  const [dispatcher] = calls.dispatcher;
  const order = {
    'sender-first': [`{unit} to ${dispatcher}`],
    'receiver-first': [`${dispatcher} from {unit}`],
  };
  const openings = calls.order === 'either' ? Object.values(order).flat() : order[calls.order];
  if (kind === 'mayday')
    return [`${words}, {unit}`, `${words}, Command from {unit}`, `{unit} to Command, ${words}`];
  // With no pause to go by, a count straight after the unit could be part of its number.
  const [first = ''] = words.split(' ');
  const opensWithCount =
    /^\d/.test(first) || lexicon.words.counted.has(first) || lexicon.words.countedOnce.has(first);
  const plain = ['{unit}', ...openings].map(
    (opening) => `${opening}, ${opensWithCount ? 'we have ' : ''}${words}`,
  );
  return kind === 'status' && !/^(has|have|traffic|transport is|transport complete|\d)/.test(words)
    ? [...plain, `{unit} is ${words}`, `${openings[0]}, we are ${words}`]
    : plain;
}

function sampleUnit({ roster, profile }: Rules, random: Random): string {
  if (roster.entries.length > 0) return pick(random, roster.entries).unit;
  const upTo = (most: number): number => 1 + Math.floor(random() * most);
  const type = pick(random, random() < 0.85 ? USUAL_TYPES : Object.keys(profile.unitTypes));
  return `${type} ${profile.units.hyphens ? `${upTo(19)}-${upTo(9)}` : upTo(pick(random, [9, 9, 99, 99, 999]))}`;
}

function fillSlot(slot: Slot, random: Random): string {
  if (slot === 'number') return String(1 + Math.floor(random() * 4));
  if (slot === 'unit') return `Engine ${1 + Math.floor(random() * 9)}`;
  return slot === 'name'
    ? pick(random, PLACES)
    : `${100 + Math.floor(random() * 900)} ${pick(random, PLACES)} Street`;
}
