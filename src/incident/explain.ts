import { cluesIn, distressScore } from '../language/distress-score.js';
import type { Fact } from '../language/reading/facts.js';
import type { Mood } from '../language/reading/mood.js';
import { readMessage } from '../language/reading/message.js';
import type { Piece } from '../language/reading/pieces.js';
import type { Rules } from '../language/rules.js';
import { SECOND_MS } from './core/context.js';
import { createDesk, step } from './desk.js';
import type { ReadbackEvent } from './events.js';

const GAP_MS = 5 * SECOND_MS;

const MOODS: Record<Mood, string> = {
  statement: 'a statement',
  question: 'a question',
  order: 'an order or a request',
  conditional: 'under an "if" or a "when"',
  future: 'still to come',
  past: 'about an earlier time',
  unsure: 'unsure or second-hand',
  negated: 'denied',
};

export interface Explanation {
  speaker: string | null;
  to: string | null;
  /** Every stretch of the text in order, with the template that took it, if any. */
  matches: { words: string; meaning: string; why?: string; template?: string; file?: string }[];
  /** From 0 to 1: how like a responder in trouble the words are, whatever phrases they make. */
  distressScore: number;
  events: ReadbackEvent[];
}

/** How a fresh desk reads one transmission that ends at `nowMs`, after hearing the earlier ones. */
export function explain(rules: Rules, text: string, earlier: readonly string[], nowMs: number): Explanation {
  let result = { state: createDesk(), events: [] as ReadbackEvent[] };
  for (const [index, words] of [...earlier, text].entries()) {
    const endMs = nowMs - (earlier.length - index) * GAP_MS;
    const timing = { nowMs: endMs, startMs: endMs, endMs };
    result = step(rules, result.state, {
      type: 'heard',
      id: `T${index + 1}`,
      channel: 'main',
      text: words,
      confidence: 1,
      ...timing,
    });
  }
  const events = result.events.slice(result.events.findIndex(({ type }) => type === 'transmission'));
  const [heard] = events.filter((event) => event.type === 'transmission');
  const message = readMessage(rules, text);
  const { pieces, facts } = message;
  return {
    speaker: heard!.dispatcher ? 'the dispatcher' : heard!.unit,
    to: heard!.to ?? null,
    matches: pieces.map((piece) => ({
      words: text.slice(piece.tokens[0]!.start, piece.tokens.at(-1)!.end) || piece.text,
      meaning: meaningOf(piece),
      why: piece.phrase && whyOf(facts.find((fact) => fact.piece === piece)),
      template: piece.pattern?.source,
      file: piece.pattern?.file,
    })),
    distressScore: Number(distressScore(rules.distressWeights, cluesIn(message)).toFixed(2)),
    events,
  };
}

function meaningOf({ type, text, phrase, pattern }: Piece): string {
  if (phrase) return [phrase.kind, phrase.value].filter(Boolean).join(' ');
  if (pattern) return `cue ${type}`;
  return type === 'word' ? '-' : `${type} ${text}`;
}

function whyOf(fact: Fact | undefined): string {
  if (!fact) return 'it only looks like a report';
  const subjects = {
    units: fact.units.join(' and '),
    speaker: 'the speaker',
    listener: 'the listener',
    other: 'something that is no unit',
  };
  return fact.kind === 'status' ? `${MOODS[fact.mood]}, about ${subjects[fact.subject]}` : MOODS[fact.mood];
}
