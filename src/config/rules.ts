import { readCsvFile, recordsOf } from '../common/csv-file.js';
import { InputError } from '../common/input-error.js';
import { foldName } from '../common/loose-names.js';
import { readDistressWeights } from '../language/distress-score.js';
import { MAX_ROSTER_UNITS, MAX_STREETS } from '../language/limits.js';
import { loadProfile } from '../language/profile/load.js';
import { readRosterFile } from '../language/roster.js';
import { buildRules, radioKey, rosterEntryOf, withRoster, type Rules } from '../language/rules.js';
import type { Config } from './config.js';

/** Reads the profile, grammars, roster and streets that a configuration names. */
export function loadRules(config: Config, profileOverride?: string): Rules {
  const loaded = loadProfile(profileOverride ?? config.profile, config.grammars);
  if (config.assistantName) loaded.profile.calls.assistant = [config.assistantName];
  const rules = buildRules(loaded, {
    distressWeights: readDistressWeights(),
    streets: typeof config.streets === 'string' ? readStreets(config.streets) : config.streets,
    timeZone: config.timeZone,
    onAirChannels: config.channels
      .filter(({ echo }) => echo === 'auto' || echo === 'confirm')
      .map(({ name }) => name),
  });
  const { roster = [] } = config;
  const place = typeof roster === 'string' ? roster : 'roster';
  const entries = typeof roster === 'string' ? readRosterFile(roster) : roster;
  if (entries.length > MAX_ROSTER_UNITS)
    throw new InputError(place, `more than the limit of ${MAX_ROSTER_UNITS} units`);
  const ladders = Object.keys(rules.profile.ladders);
  const checked = entries.map((entry) => {
    const staffing = ladders.find((name) => foldName(name) === foldName(entry.staffing ?? ''));
    if (staffing ?? !entry.staffing) return { ...entry, staffing };
    throw new InputError(
      place,
      `${entry.unit}: the staffing "${entry.staffing}" is not one of ${ladders.join(', ')}`,
    );
  });
  return checkedRoster(withRoster(rules, checked), place);
}

/** A radio or an alias that two units share would put one crew's mayday under the other's name. */
function checkedRoster(rules: Rules, place: string): Rules {
  for (const entry of rules.roster.entries) {
    const claims = [
      ...entry.radios.map((radio) => [`radio ${radio}`, rules.roster.byRadio.get(radioKey(radio))] as const),
      ...entry.aliases.map((alias) => [`the name "${alias}"`, rosterEntryOf(rules, alias)] as const),
    ];
    const [what, other] = claims.find(([, owner]) => owner !== entry) ?? [];
    if (other) throw new InputError(place, `${what} is given to both ${other.unit} and ${entry.unit}`);
  }
  return rules;
}

function readStreets(path: string): string[] {
  const rows = readCsvFile(path);
  if (rows.length > MAX_STREETS) throw new InputError(path, `more than the limit of ${MAX_STREETS} streets`);
  const records = recordsOf(rows, { street: ['street', 'streets', 'street name', 'name'] }, 'street');
  return (records?.map(({ values }) => values.street) ?? rows.map(({ cells }) => cells[0]!)).filter(Boolean);
}
