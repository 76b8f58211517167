import type { Message } from '../../language/reading/message.js';
import { rosterEntryOf, type Rules } from '../../language/rules.js';

/** What acting on a reading would do to the board. */
function claimsOf({ facts, call }: Message): string[] {
  return facts
    .filter(({ kind, mood }) => mood === 'statement' && /^(status|benchmark|par|command)$/.test(kind))
    .map(({ value, units, count }) => [value, count, units.length > 0 ? units : call.from?.name].join());
}

function offRoster(rules: Rules, { units }: Message): string[] {
  return rules.roster.entries.length > 0 ? units.filter((unit) => !rosterEntryOf(rules, unit)) : [];
}

/** The word after a unit is easily heard as one more digit: "Engine 12 out" as "Engine 12 8 out". */
function isOneDigitTooLong(rules: Rules, unit: string): boolean {
  return /\d-?\d$/.test(unit) && rosterEntryOf(rules, unit.replace(/-?\d$/, '')) !== undefined;
}

/** A wrong status is worse than none: says whether the words are too doubtful to act on. */
export function isDoubtful(
  rules: Rules,
  message: Message,
  confidence: number,
  alternatives: readonly Message[],
): boolean {
  const limits = rules.profile.confidence;
  if (confidence < (rules.roster.entries.length > 0 ? limits.report : limits.noRoster)) return true;
  const strangers = offRoster(rules, message);
  if (strangers.length > 0 && confidence < limits.offRoster) return true;
  if (confidence < 1 && strangers.some((unit) => isOneDigitTooLong(rules, unit))) return true;
  const claims = claimsOf(message);
  return alternatives.some((other) => {
    const otherUnit = other.units.length > 0 && message.units.some((unit) => !other.units.includes(unit));
    const denies =
      other.facts.some(({ mood }) => mood !== 'statement') && claimsOf(other).length < claims.length;
    return (
      otherUnit ||
      denies ||
      (claims.length > 0 &&
        claimsOf(other).some((claim) => !claims.includes(claim)) &&
        claims.some((claim) => !claimsOf(other).includes(claim)))
    );
  });
}
