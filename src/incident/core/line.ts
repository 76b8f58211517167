import type { Party } from '../../language/reading/call.js';
import type { Fact } from '../../language/reading/facts.js';
import type { Mood } from '../../language/reading/mood.js';
import type { Message } from '../../language/reading/message.js';
import { isAny } from '../../language/reading/pieces.js';
import type { Signalling } from '../../signal/transmission.js';
import type { Spotting } from '../../speech/recognizer.js';
import type { ReportEvent } from '../events.js';
import { incidentAt } from './board.js';
import { emit, type Desk } from './context.js';
import type { Alarm, Body, Place, Speaker, Spot } from './state.js';

/** A transmission in its context, as the procedures see it. Each may add to it for those that follow. */
export interface Line extends Place {
  id: string;
  message: Message;
  /** The facts that may be acted on. Empty when the words are in doubt. */
  facts: Fact[];
  confidence: number;
  /** Credible other readings. */
  alternatives: Message[];
  /** Every other reading, credible or not. */
  faintAlternatives: Message[];
  speaker: Speaker;
  /** Who the radio's ID says it is. */
  radioOwner: Speaker | null;
  to: Party | null;
  radio: string | null;
  startMs: number;
  spotted: Spotting;
  /** The emergency flag or its signal came with it. */
  button: boolean;
  signalling: Signalling[];
  late: boolean;
  /** It is being heard again, in words that a person typed. */
  corrected: boolean;
  /** Our own voice is in it, so it can raise an emergency and do nothing else. */
  overOwnVoice: boolean;
  /** The dispatcher should listen to it. */
  uncertain: boolean;
  /** The transmission that it reads back. */
  confirms: string | null;
  /** What to read back, in order. */
  echo: string[];
  /** The first size-up of its incident. */
  sizeUp: string | null;
}

export function factsOf(line: Line, kind: Fact['kind'], ...moods: Mood[]): Fact[] {
  const wanted = moods.length > 0 ? moods : ['statement'];
  return line.facts.filter((fact) => fact.kind === kind && wanted.includes(fact.mood));
}

/** The units that a fact is about; null stands for a speaker who is not known. */
export function unitsOf(line: Line, fact: Fact): (string | null)[] {
  if (fact.subject === 'units') return fact.units;
  if (fact.subject === 'listener') return line.to?.role === 'unit' ? [line.to.name] : [];
  return fact.subject === 'speaker' ? [line.speaker.unit] : [];
}

/** It is part of the conversation as it happens: not a late upload, a typed correction or our own voice. */
export function isLive(line: Line): boolean {
  return !line.late && !line.corrected && !line.overOwnVoice;
}

export function isFromCommand(desk: Desk, line: Line): boolean {
  const { role, unit } = line.speaker;
  return role === 'command' || (unit !== null && unit === incidentAt(desk, line)?.command?.unit);
}

export function speakerTitle({ speaker }: Line): string {
  if (speaker.role === 'command') return `${speaker.commandName} Command`.trim();
  return speaker.role === 'dispatcher' ? 'Dispatch' : (speaker.unit ?? 'Unknown unit');
}

/** It says "copy" or "go ahead", and neither asks nor denies it. */
export function affirms({ message: { pieces } }: Line): boolean {
  const [first, verb, word] = pieces;
  // Some agencies say "Command is clear" for "copy".
  if (first?.type === 'command' && verb?.text === 'is' && word?.text === 'clear' && !word.tokens[0]!.asked)
    return true;
  return pieces.some((piece, index) => {
    if (!isAny(piece, 'copy', 'copies', 'go-ahead') || piece.tokens[0]!.asked) return false;
    const before = piece.pause === 'none' ? pieces.slice(Math.max(0, index - 2), index) : [];
    // "Command, acknowledge the mayday" asks for an answer, where "I acknowledge" gives one.
    if (/^acknowledge\b/.test(piece.text)) return before.some((each) => isAny(each, 'self', 'unit'));
    return !before.some(
      (each) => isAny(each, 'not', 'no', 'question', 'you', 'if', 'unsure') || /^(how|do)$/.test(each.text),
    );
  });
}

/** What an alarm keeps of the line that raised it. */
export function sourceOf(
  line: Pick<Line, 'id' | 'radio' | 'late'>,
): Pick<Alarm, 'transmissions' | 'radio' | 'late'> {
  return { transmissions: [line.id], radio: line.radio, late: line.late };
}

export type Report = Omit<Body<ReportEvent>, 'type' | 'transmission'>;

/** Where a report comes from: a line, or with no `id` a person's action. */
export type Origin = Place & { id?: string };

export function report(desk: Desk, origin: Origin, fields: Report): ReportEvent {
  return emit(desk, origin, { type: 'report', transmission: origin.id ?? null, ...fields });
}

export function inWords(name: string): string {
  return name.replaceAll('-', ' ').replace(/^co /, 'CO ');
}

/** A transmission of which nothing may be known yet but its radio. */
export type Source = Place & Pick<Line, 'id' | 'radio' | 'late'> & { unit: string | null };

export function spotOf(desk: Desk, line: Line): Spot | undefined {
  return desk.state.spots.find(({ transmission }) => transmission === line.id);
}
