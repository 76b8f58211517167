import { unitOfMayday } from '../../../language/mayday.js';
import type { Fact } from '../../../language/reading/facts.js';
import { unitsIn } from '../../../language/reading/message.js';
import { channelOf, type Desk } from '../../core/context.js';
import type { Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';

/** Which of the candidates a line is about. With two open and neither named, it is about neither. */
export function maydaysMeant(
  desk: Desk,
  line: Line,
  open: Alarm[],
  candidates: Alarm[],
  said: Fact | undefined,
): Alarm[] {
  if (/\b(both|all) mayday/.test(said?.piece.text ?? '')) return candidates;
  const named = open.filter(({ unit }) => unit !== null && line.message.units.includes(unit));
  if (said?.value === 'clear' && named.length > 1)
    return candidates.filter(({ unit }) => unit !== null && unitsEnded(line, said).includes(unit));
  if (named.length > 0) return candidates.filter((alarm) => named.includes(alarm));
  if (isAboutAnother(desk, line, candidates, said)) return [];
  const ofIncident =
    candidates.length > 1 && line.speaker.commandName
      ? candidates.filter(({ incident }) => incident === line.incident)
      : candidates;
  return ofIncident.length > 1 ? [] : ofIncident;
}

/** "Ladder 2's mayday is cleared, Engine 5 is still trapped" names two and ends one. */
function unitsEnded({ message: { pieces } }: Line, { piece }: Fact): string[] {
  const at = pieces.indexOf(piece);
  const pauseAfter = pieces.findIndex(({ pause }, index) => index > at && pause !== 'none');
  const restOfClause = pieces.slice(at + 1, pauseAfter < 0 ? undefined : pauseAfter);
  const [link, linked] = restOfClause;
  if (linked?.type === 'unit' && /^(for|from|on|with)$/.test(link!.text)) return [linked.text];
  if (unitsIn(piece).length > 0) return unitsIn(piece);
  const before = pieces.slice(0, at).findLast(({ type }) => type === 'unit');
  return before ? [before.text] : [];
}

/** It names the mayday of a crew that has none open. */
function isAboutAnother(desk: Desk, line: Line, candidates: Alarm[], said: Fact | undefined): boolean {
  const endedUnit = channelOf(desk, line.channel).ended.mayday?.unit;
  if (endedUnit && line.message.units.includes(endedUnit)) return true;
  const namesCrew = unitOfMayday(line.message) !== null || (said !== undefined && hasOwner(line, said));
  return namesCrew && candidates.every(({ unit }) => unit !== null);
}

/** "Your mayday, Engine 5", "Engine 5 mayday is cleared" and "Engine 5 is out, resume traffic". */
function hasOwner({ message: { pieces, call, units }, speaker }: Line, { kind, piece }: Fact): boolean {
  if (kind !== 'mayday') return units.some((unit) => unit !== speaker.unit);
  const at = pieces.indexOf(piece);
  const [before, last] = [pieces[at - 1], pieces.at(-1)!];
  if (piece.text.startsWith('your '))
    return last === pieces[at + 1] && last.type === 'unit' && last.text !== speaker.unit;
  return (
    piece.pause === 'none' &&
    piece.text.startsWith('mayday') &&
    before?.type === 'unit' &&
    !call.pieces.includes(before)
  );
}
