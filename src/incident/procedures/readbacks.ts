import { hasCue, type Message } from '../../language/reading/message.js';
import { openAlarms, raise, settle } from '../core/alarms.js';
import { findUnit } from '../core/board.js';
import { cancelTimer, channelOf, SECOND_MS, type Desk, type Procedure } from '../core/context.js';
import { affirms, inWords, sourceOf, unitsOf, type Line } from '../core/line.js';
import type { LastMessage } from '../core/state.js';
import { NOBODY } from '../hearing/speaker.js';

const MESSAGES_KEPT = 4;
const MAX_ITEMS = 12;
const CLAIMED = /^(status|benchmark|par|request|strategy|size-up|command|code)$/;
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];
type Claim = LastMessage['claims'][number];

/** A readback confirms a report and is not a second one. One that differs in unit, number or status raises an alarm. */
export const readbacks: Procedure = {
  name: 'readbacks',
  hear(desk, line) {
    if (line.late || line.corrected || line.overOwnVoice || line.uncertain || line.to?.role === 'assistant')
      return;
    const channel = channelOf(desk, line.channel);
    const recent = channel.messages.filter(
      ({ atMs }) => line.startMs - atMs <= desk.rules.profile.calls.exchangeSeconds * SECOND_MS,
    );
    const claims = claimsOf(line);
    const figures = figuresOf(line.message);
    const mark = markOf(line);
    const agreeing = recent.findLast(
      (message) =>
        claims.length > 0 && claims.every((claim) => message.claims.some((other) => agrees(claim, other))),
    );
    const last = recent.at(-1);
    const original =
      mark === 'own' || (mark === 'plain' && !isRepeat(desk, claims, agreeing))
        ? undefined
        : (agreeing ??
          (last && !last.confirmed && isReadbackOf(desk, line, mark, claims, last) ? last : undefined));
    if (original) return confirm(desk, line, original, claims, figures);

    if (
      mark !== 'dispatcher' &&
      last &&
      !last.confirmed &&
      affirms(line) &&
      last.speaker.unit !== line.speaker.unit
    )
      compare(desk, line, last, [], figures);
    if (mark === 'dispatcher' && claims.length > 0) {
      // The dispatcher heard a report that we did not.
      const missed =
        channel.lastWords &&
        !channel.lastWords.understood &&
        line.startMs - channel.lastWords.atMs <= desk.rules.profile.calls.exchangeSeconds * SECOND_MS;
      if (missed)
        line.confirms = desk.state.lines.findLast((record) => record.channel === line.channel)?.id ?? null;
      return;
    }
    if (claims.length + figures.length === 0) return;
    const message = {
      id: line.id,
      atMs: desk.atMs,
      speaker: line.speaker,
      claims,
      figures,
      timed: hasCue(line.message, 'time'),
      confirmed: false,
    };
    channel.messages = [...recent, message].slice(-MESSAGES_KEPT);
  },
};

/** How strongly the words show a readback: "you're on scene" does, a time or a "copy" may, and "we" rules it out. */
function markOf({ message, speaker, facts, radioOwner }: Line): 'dispatcher' | 'likely' | 'plain' | 'own' {
  const toListener = facts.some(({ subject, mood }) => subject === 'listener' && mood === 'statement');
  if (
    speaker.role === 'dispatcher' ||
    toListener ||
    (facts.length > 0 &&
      message.pieces.some(({ text }) => /^(i (have|show|got) you|showing you)$/.test(text)))
  )
    return 'dispatcher';
  if (
    hasCue(message, 'self', 'correction') ||
    (speaker.sure && speaker.role === 'unit') ||
    radioOwner?.role === 'unit' ||
    message.call.to?.role === 'dispatcher'
  )
    return 'own';
  return hasCue(message, 'time') ||
    message.pieces[0]?.type === 'copy' ||
    (speaker.role === 'command' && hasCue(message, 'copies', 'copy'))
    ? 'likely'
    : 'plain';
}

/** The same words with no mark of a readback add nothing, as long as what they said still stands. */
function isRepeat(desk: Desk, claims: Claim[], original: LastMessage | undefined): boolean {
  return claims.every(({ kind, value, unit }) => {
    const isSameUnit = unit === null || original?.claims.some((claim) => claim.unit === unit) === true;
    return isSameUnit && (kind !== 'status' || findUnit(desk.state, unit)?.status === value);
  });
}

function isReadbackOf(desk: Desk, line: Line, mark: string, claims: Claim[], last: LastMessage): boolean {
  if (
    mark === 'plain' ||
    last.speaker.role === 'dispatcher' ||
    (line.speaker.role === 'command' && last.speaker.role === 'command')
  )
    return false;
  if (claims.length === 0)
    return (
      affirms(line) &&
      line.facts.length === 0 &&
      (mark === 'dispatcher' || hasCue(line.message, 'time') || line.message.pieces[0]?.type === 'copy') &&
      line.message.units.every(
        (unit) => unit === last.speaker.unit || last.claims.some((claim) => claim.unit === unit),
      )
    );
  const related = claims.some((claim) =>
    last.claims.some(
      (other) =>
        other.kind === claim.kind &&
        (other.value === claim.value || other.unit === claim.unit || claim.unit === null),
    ),
  );
  if (mark === 'dispatcher')
    return (
      related &&
      (line.speaker.role !== 'dispatcher' ||
        hasCue(line.message, 'copy', 'copies', 'time', 'you') ||
        line.to?.role === 'unit')
    );
  // "Copy, Engine 5 responding" may be Engine 5 answering its own page.
  const isOwnAnswer = claims.some(
    ({ unit, value }) => findUnit(desk.state, unit)?.status === 'dispatched' && value === 'en-route',
  );
  const addsItself =
    line.message.tokens.some(({ text }) => /^(also|too)$/.test(text)) || (last.timed && !affirms(line));
  return related && !isOwnAnswer && !addsItself;
}

function confirm(desk: Desk, line: Line, original: LastMessage, claims: Claim[], figures: string[]): void {
  const byCommand = line.speaker.role === 'command';
  const isBare =
    claims.length === 0 &&
    !hasCue(line.message, 'time') &&
    line.message.units.length === 0 &&
    figures.length === 0;
  if (isBare) return;
  if (compare(desk, line, original, claims, figures)) {
    original.confirmed = true;
    line.confirms = original.id;
    for (const alarm of openAlarms(desk, 'readback-mismatch')) {
      if (alarm.channel === line.channel && alarm.unit === unitOf(original))
        settle(desk, alarm, 'a correct readback');
    }
    if (!byCommand) cancelTimer(desk, `echo:${original.id}`);
  }
  // Command passing a crew's report on to dispatch is a report of its own.
  if (byCommand && !affirms(line)) return void (line.confirms = null);
  line.facts = line.facts.filter(
    ({ kind, mood }) => !CLAIMED.test(kind) || (mood !== 'statement' && byCommand),
  );
  if (byCommand) return;
  if (markOf(line) !== 'plain') channelOf(desk, line.channel).dispatcherEchoedMs = desk.atMs;
  if (markOf(line) !== 'plain' || hasCue(line.message, 'time'))
    line.speaker = { ...NOBODY, role: 'dispatcher' };
}

function unitOf(message: LastMessage): string | null {
  return message.claims[0]?.unit ?? message.speaker.unit;
}

/** Gives true when they agree, and otherwise raises the alarm. */
function compare(desk: Desk, line: Line, original: LastMessage, claims: Claim[], figures: string[]): boolean {
  const wrong = claims.find(
    (claim) =>
      !original.claims.some((other) => agrees(claim, other)) &&
      original.claims.some(({ kind }) => kind === claim.kind) &&
      /^(status|benchmark|par)$/.test(claim.kind),
  );
  const shapeOf = (figure: string): string => figure.replace(/\d+/, '#');
  const wrongFigure = figures.find(
    (figure) =>
      !original.figures.includes(figure) &&
      original.figures.some((other) => shapeOf(other) === shapeOf(figure)),
  );
  if (!wrong && !wrongFigure) return true;
  const describe = ({ unit, value }: Claim): string => `${unit ?? ''} ${inWords(value)}`.trim();
  const [said, heard] = wrong
    ? [describe(original.claims.find(({ kind }) => kind === wrong.kind)!), describe(wrong)]
    : [original.figures.find((other) => shapeOf(other) === shapeOf(wrongFigure!)), wrongFigure];
  raise(desk, line, {
    kind: 'readback-mismatch',
    unit: unitOf(original) ?? line.speaker.unit,
    summary: `Said "${said}", read back as "${heard}"`,
    ...sourceOf(line),
  });
  return false;
}

function agrees(a: Claim, b: Claim): boolean {
  const sameUnit =
    a.unit === null || b.unit === null || isSameUnit(a.unit, b.unit) || !/^(status|par)$/.test(a.kind);
  return a.kind === b.kind && sameUnit && (a.value === b.value || (a.kind === 'par' && a.value === 'PAR'));
}

/** "2201" is "Ambulance 2201" read back more briefly. */
function isSameUnit(a: string, b: string): boolean {
  return a === b || a.endsWith(` ${b}`) || b.endsWith(` ${a}`);
}

function claimsOf(line: Line): Claim[] {
  const stated = line.facts.filter(
    ({ kind, mood, value, subject, piece }) =>
      CLAIMED.test(kind) &&
      kind !== 'command' &&
      (mood === 'statement' || kind === 'request') &&
      !(kind === 'par' && value !== 'answer') &&
      !(kind === 'status' && subject === 'other') &&
      // "Central is clear" is no status.
      !(subject === 'speaker' && piece.phrase!.direct && line.speaker.role === 'dispatcher'),
  );
  const named = line.message.units.length === 1 ? line.message.units[0]! : null;
  return stated
    .flatMap((fact) => {
      const units = unitsOf(line, fact);
      const value = fact.kind === 'par' ? `PAR${fact.count === null ? '' : ` of ${fact.count}`}` : fact.value;
      return (units.length > 0 ? units : [null]).map((unit) => ({
        kind: fact.kind,
        value,
        unit: unit ?? named,
      }));
    })
    .slice(0, MAX_ITEMS);
}

/** Each number with the word that it belongs to: "division 2", "2 ambulances", "100 Main Street". */
function figuresOf({ tokens }: Message): string[] {
  const isLabel = (index: number): boolean =>
    tokens[index]?.kind === 'word' &&
    tokens[index].text.length > 3 &&
    !/^(with|have|need|that|your|copy|copies|from|requesting|more|additional|extra)$/.test(
      tokens[index].text,
    );
  return tokens
    .flatMap(({ kind, text, pause }, index) => {
      if (kind === 'address') return [text.split(' ').slice(0, 2).join(' ')];
      if (ORDINALS.includes(text) && isLabel(index + 1))
        return [`${ORDINALS.indexOf(text) + 1}. ${tokens[index + 1]!.text}`];
      if (kind !== 'number') return [];
      const noun = [index + 1, index + 2].find((at) => isLabel(at) && tokens[at]!.pause === 'none');
      return [
        ...(isLabel(index - 1) && pause === 'none' ? [`${tokens[index - 1]!.text} ${text}`] : []),
        ...(noun ? [`${text} ${tokens[noun]!.text.replace(/s$/, '')}`] : []),
      ];
    })
    .slice(0, MAX_ITEMS);
}
