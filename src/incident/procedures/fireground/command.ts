import { isAny, isPhrase, type Piece } from '../../../language/reading/pieces.js';
import { ensureIncident, slotOf, unitOf } from '../../core/board.js';
import type { Desk, Procedure } from '../../core/context.js';
import { report, unitsOf, type Line } from '../../core/line.js';
import { addEcho } from '../exchange/echo.js';

/** Who has command, and what it is called. */
export const command: Procedure = {
  name: 'command',
  hear(desk, line) {
    if (line.uncertain || line.overOwnVoice || line.confirms || line.to?.role === 'assistant') return;
    const { pieces } = line.message;
    const claims = pieces.flatMap((piece, index) =>
      piece.type === 'command' ? (claimAt(line, index) ?? []) : [],
    );
    const claim = claims.at(-1);
    if (claim) takeCommand(desk, line, claim.unit, claims.findLast(({ name }) => name)?.name ?? null);
  },
};

function claimAt(line: Line, index: number): { unit: string | null; name: string } | undefined {
  const { pieces, facts } = line.message;
  const { text: name, pause, tokens } = pieces[index]!;
  const after = pieces.slice(index + 1).filter((piece) => !isAny(piece, 'is', 'glue', 'will-be'));
  const before = pieces
    .slice(0, index)
    .filter((piece) => piece.type !== 'glue' && piece.text !== 'in' && piece.text !== 'of');
  const isStated = (piece: Piece | undefined, value: string): boolean =>
    isPhrase(piece, 'command', value) &&
    facts.some((fact) => fact.piece === piece && fact.mood === 'statement');
  const receiver = (rest: Piece[]): string | undefined =>
    rest[0]?.type === 'to' ? rest.slice(1, 4).find(({ type }) => type === 'unit')?.text : undefined;
  if (tokens.at(-1)!.asked) return undefined;

  const handedTo = isStated(after[0], 'transfer')
    ? receiver(after.slice(1))
    : isStated(before.at(-1), 'transfer')
      ? receiver(after)
      : undefined;
  if (handedTo) return { unit: handedTo, name };
  // "Cedar Command is now Battalion 2" names the holder last.
  if (after[0]?.type === 'unit' && after.length === 1 && pieces[index + 1]!.text === 'is')
    return { unit: after[0].text, name };
  // "Show Battalion 5 in command".
  const [asks, shown, link] = pieces.slice(Math.max(0, index - 3), index);
  if (
    /\b(show|mark|put|log)$/.test(asks?.text ?? '') &&
    shown?.type === 'unit' &&
    /^(in|as)$/.test(link?.text ?? '')
  )
    return { unit: shown.text, name };
  const verb = before.at(-1);
  if (verb?.type === 'and' && pieces[index - 1]!.text === 'in' && isPhrase(before.at(-2), 'status'))
    return { unit: line.speaker.unit, name };
  if (pause === 'none' && isStated(verb, 'take')) {
    const fact = facts.find(({ piece }) => piece === verb)!;
    // "Battalion 1, take command" is an order until it is read back.
    const isOrder = /^(take|assume|establish)$/.test(verb!.text) && !isAny(before.at(-2), 'will-be');
    return isOrder || fact.subject === 'listener'
      ? undefined
      : { unit: unitsOf(line, fact)[0] ?? line.speaker.unit, name };
  }
  if (isStated(after[0], 'take') && after[0]!.text.endsWith('ed'))
    return { unit: after[2]?.type === 'unit' ? after[2].text : line.speaker.unit, name };
  const isCall = line.message.call.pieces.includes(pieces[index]!);
  if (
    isCall ||
    pause !== 'none' ||
    !isAny(verb, 'is', 'will-be') ||
    (verb!.pause !== 'none' && before.length > 1 && verb!.type === 'is')
  )
    return undefined;
  const subject = before.at(-2);
  const isOpen =
    before.slice(-4).some((piece) => isAny(piece, 'question', 'if', 'unsure', 'not')) ||
    isAny(after[0], 'if', 'later', 'tag');
  if (
    isOpen ||
    !(isAny(subject, 'unit', 'self', 'and', 'phrase') || verb!.type === 'will-be') ||
    isAny(subject, 'you')
  )
    return undefined;
  return {
    unit: subject?.type === 'unit' && verb!.pause === 'none' ? subject.text : line.speaker.unit,
    name,
  };
}

function takeCommand(desk: Desk, line: Line, unit: string | null, name: string | null): void {
  const incident = ensureIncident(desk, line, line.message.address);
  const old = incident.command;
  if (line.late && old) return;
  incident.command = { name: name ?? old?.name ?? null, unit: unit ?? old?.unit ?? null };
  if (unit !== null && unitOf(desk, unit, line.channel).incident === null) {
    unitOf(desk, unit, line.channel).incident = incident.id;
    incident.units[slotOf(unit)] ??= { unit, timesMs: {} };
  }
  const title = `${incident.command.name ?? ''} Command`.trim();
  const isTransfer = !!old?.unit && unit !== null && old.unit !== unit;
  const summary = isTransfer ? `takes ${title} from ${old.unit}` : `has ${title}`;
  const event = report(desk, line, { kind: 'command', unit, value: title, summary });
  addEcho(desk, line, event, unit ? `${unit} ${summary}` : `${title} established`);
}
