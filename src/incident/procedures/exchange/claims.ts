import type { Fact } from '../../../language/reading/facts.js';
import type { Message } from '../../../language/reading/message.js';
import { affirms, inWords, unitsOf, type Line } from '../../core/line.js';
import type { LastMessage } from '../../core/state.js';

const MAX_ITEMS = 12;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];
const NO_LABEL = /^(with|have|need|that|your|copy|copies|from|requesting|more|additional|extra)$/;
/** The kinds of fact that get read back. */
export const READ_BACK = /^(status|benchmark|par|request|strategy|size-up|command|code)$/;

export type Claim = LastMessage['claims'][number];
export type Content = Pick<LastMessage, 'claims' | 'figures'>;

/** What a readback of this line would have to get right. */
export function contentOf(line: Line): Content {
  const [onlyUnit = null] = line.message.units.length === 1 ? line.message.units : [];
  const claims = line.facts
    .filter((fact) => isClaim(line, fact))
    .flatMap((fact) => {
      // In "Command copies, with a PAR", the PAR is not command's own.
      const isRepeated = line.speaker.role === 'command' && fact.subject === 'speaker' && affirms(line);
      const units = isRepeated ? [] : unitsOf(line, fact);
      const value = fact.kind === 'par' ? `PAR${fact.count === null ? '' : ` of ${fact.count}`}` : fact.value;
      return (units.length > 0 ? units : [null]).map((unit) => ({
        kind: fact.kind,
        value,
        unit: unit ?? onlyUnit,
      }));
    });
  return { claims: claims.slice(0, MAX_ITEMS), figures: figuresOf(line.message).slice(0, MAX_ITEMS) };
}

function isClaim(line: Line, { kind, value, mood, subject, piece }: Fact): boolean {
  if (!READ_BACK.test(kind) || kind === 'command' || (mood !== 'statement' && kind !== 'request'))
    return false;
  if (kind === 'par') return value === 'answer';
  // "Central is clear" is no status.
  const isSignOff =
    subject === 'speaker' && piece.phrase!.direct && /dispatcher|command/.test(line.speaker.role);
  return kind !== 'status' || (subject !== 'other' && !isSignOff);
}

/** Each number with the word that it belongs to: "division 2", "2 ambulance", "100 Main". */
function figuresOf({ tokens }: Message): string[] {
  const label = (index: number): string | undefined => {
    const token = tokens[index];
    return token?.kind === 'word' && token.text.length > 3 && !NO_LABEL.test(token.text)
      ? token.text
      : undefined;
  };
  return tokens.flatMap(({ kind, text, pause }, index) => {
    if (kind === 'address') return text.split(' ').slice(0, 2).join(' ');
    if (ORDINALS.includes(text) && label(index + 1))
      return `${label(index + 1)} ${ORDINALS.indexOf(text) + 1}`;
    if (kind !== 'number') return [];
    const noun = [index + 1, index + 2].find((at) => label(at) && tokens[at]!.pause === 'none');
    const before = pause === 'none' && label(index - 1);
    return [
      ...(before ? [`${before} ${text}`] : []),
      ...(noun ? [`${text} ${label(noun)!.replace(/s$/, '')}`] : []),
    ];
  });
}

export function agrees(a: Claim, b: Claim): boolean {
  const isSameValue = a.value === b.value || (a.kind === 'par' && a.value === 'PAR');
  const unitMatters = a.kind === 'status' || a.kind === 'par';
  return a.kind === b.kind && isSameValue && (!unitMatters || isSameUnit(a.unit, b.unit));
}

/** "2201" is "Ambulance 2201" read back more briefly. */
function isSameUnit(a: string | null, b: string | null): boolean {
  return a === null || b === null || a === b || a.endsWith(` ${b}`) || b.endsWith(` ${a}`);
}

/** The first unit, status or number in which a readback differs from its message. */
export function differenceOf(said: Content, heard: Content): string | undefined {
  const describe = ({ unit, value }: Claim): string => `${unit ?? ''} ${inWords(value)}`.trim();
  const shapeOf = (figure: string): string => figure.replace(/\d+/, '#');
  for (const claim of heard.claims.filter(({ kind }) => /^(status|benchmark|par)$/.test(kind))) {
    const [first, ...others] = said.claims.filter(({ kind }) => kind === claim.kind);
    if (first && ![first, ...others].some((other) => agrees(claim, other)))
      return `Said "${describe(first)}", read back as "${describe(claim)}"`;
  }
  for (const figure of heard.figures.filter((each) => !said.figures.includes(each))) {
    const right = said.figures.find((other) => shapeOf(other) === shapeOf(figure));
    if (right) return `Said "${right}", read back as "${figure}"`;
  }
  return undefined;
}
