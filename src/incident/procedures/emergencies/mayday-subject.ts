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
    return candidates.filter(({ unit }) => unit !== null && unit === unitEnded(line, said));
  if (named.length > 0) return candidates.filter((alarm) => named.includes(alarm));
  if (isAboutAnother(desk, line, candidates)) return [];
  const ofIncident =
    candidates.length > 1 && line.speaker.commandName
      ? candidates.filter(({ incident }) => incident === line.incident)
      : candidates;
  return ofIncident.length > 1 ? [] : ofIncident;
}

/** "Ladder 2's mayday is cleared, Engine 5 is still trapped" names two and ends one. */
function unitEnded({ message: { pieces } }: Line, { piece }: Fact): string | undefined {
  const at = pieces.indexOf(piece);
  const pauseAfter = pieces.findIndex(({ pause }, index) => index > at && pause !== 'none');
  const restOfClause = pieces.slice(at + 1, pauseAfter < 0 ? undefined : pauseAfter);
  const [link, linked] = restOfClause;
  if (linked?.type === 'unit' && /^(for|from|on|with)$/.test(link!.text)) return linked.text;
  return unitsIn(piece)[0] ?? pieces.slice(0, at).findLast(({ type }) => type === 'unit')?.text;
}

/** It names the mayday of a crew that has none open. */
function isAboutAnother(desk: Desk, { message, channel }: Line, candidates: Alarm[]): boolean {
  const endedUnit = channelOf(desk, channel).ended.mayday?.unit;
  if (endedUnit && message.units.includes(endedUnit)) return true;
  return unitOfMayday(message) !== null && candidates.every(({ unit }) => unit !== null);
}
