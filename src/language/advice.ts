import { readMessage } from './reading/message.js';
import type { Rules } from './rules.js';
import { spokenUnit } from './spoken.js';

/** What the desk itself announces to prompts and timers, besides the values of phrases. */
const HAPPENINGS =
  /^(mayday|duress|button-unanswered|arrival|fire-arrival|status-change-without-par|can-without-needs|(fire|hazmat|rescue|medical|police|other)-dispatch)$/;

/** Things in valid rules that are probably not what their author meant. */
export function adviceOn(rules: Rules): string[] {
  const { profile, roster } = rules;
  const values = new Set(profile.phrases.map(({ value }) => value));
  const triggers = [
    ...profile.elapsedTime.startsOn,
    ...profile.elapsedTime.endsOn,
    ...Object.values(profile.prompts).flatMap((prompt) => (prompt ? [...prompt.on, ...prompt.unless] : [])),
  ];
  const unheard = roster.entries.filter(({ unit, aliases }) =>
    [unit, ...aliases]
      .flatMap((name) => spokenUnit(rules, name))
      .every((spoken) => !readMessage(rules, `${spoken} on scene`).units.includes(unit)),
  );
  return [
    ...[...new Set(triggers)]
      .filter((name) => !values.has(name) && !HAPPENINGS.test(name))
      .map((name) => `nothing in the grammar gives "${name}", so what waits for it never happens`),
    ...unheard
      .filter(({ radios }) => radios.length === 0)
      .map(({ unit }) => `"${unit}" cannot be recognized when spoken; give it an alias in words`),
  ];
}
