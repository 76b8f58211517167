import type { DistressWeights } from './distress-score.js';
import { compileGrammar, type Grammar } from './grammar/compile.js';
import type { Layer } from './profile/load.js';
import type { Profile } from './profile/schema.js';
import type { RosterEntry } from './roster.js';
import type { Service } from './vocabulary.js';
import { unitNamed } from './words/entities.js';
import { buildLexicon, NameList, type Lexicon } from './words/lexicon.js';
import { tokenize, wordsOf } from './words/tokens.js';
import { unitKey } from './words/unit-key.js';

export interface Roster {
  entries: readonly RosterEntry[];
  /** Under the key of each unit's name and aliases. */
  byKey: ReadonlyMap<string, RosterEntry>;
  byRadio: ReadonlyMap<string, RosterEntry>;
  names: NameList<string>;
}

/** All that the desk knows about an agency. It never changes once built. */
export interface Rules {
  profile: Profile;
  grammar: Grammar;
  lexicon: Lexicon;
  distressWeights: DistressWeights;
  roster: Roster;
  streets: readonly string[];
  dispatcherWords: ReadonlySet<string>;
  timeZone: string;
  /** The channels whose echoes go on the air, where a unit can be asked to say again. */
  onAirChannels: readonly string[];
}

export function buildRules(
  { profile, layers }: { profile: Profile; layers: readonly Layer[] },
  local: Pick<Rules, 'distressWeights' | 'streets' | 'timeZone' | 'onAirChannels'>,
): Rules {
  const grammar = compileGrammar(profile, layers);
  return {
    ...local,
    profile,
    grammar,
    lexicon: buildLexicon(profile, local.streets, grammar),
    roster: { entries: [], byKey: new Map(), byRadio: new Map(), names: new NameList() },
    dispatcherWords: new Set(profile.calls.dispatcher.flatMap((name) => wordsOf(name))),
  };
}

/** Adds units to the roster. Entries for one unit are merged, and a radio stays with the first unit to list it. */
export function withRoster(rules: Rules, added: readonly (Partial<RosterEntry> & { unit: string })[]): Rules {
  const units = new Map<string, RosterEntry>();
  for (const { aliases = [], radios = [], ...entry } of [...rules.roster.entries, ...added]) {
    const unit = spelling(rules, entry.unit);
    const old = units.get(unitKey(unit));
    units.set(unitKey(unit), {
      unit: old?.unit ?? unit,
      service: old?.service ?? entry.service,
      staffing: old?.staffing ?? entry.staffing,
      aliases: [...new Set([...(old?.aliases ?? []), ...aliases])],
      radios: [...new Set([...(old?.radios ?? []), ...radios])],
    });
  }
  const entries = [...units.values()];
  const byKey = new Map<string, RosterEntry>();
  const names = new NameList<string>();
  for (const entry of entries) {
    for (const name of [entry.unit, ...entry.aliases]) {
      const owner = units.get(unitKey(name)) ?? entry;
      byKey.set(unitKey(spelling(rules, name)), owner).set(unitKey(name), owner);
      const words = wordsOf(name, rules.lexicon.rewrites);
      // The console's own radios may be listed, but "Dispatch" and "Command" are roles and not units.
      const isRole = words.every((word) => word === 'command' || rules.dispatcherWords.has(word));
      if (isRole || /^\d{1,2}$/.test(name)) continue;
      names.add(words, owner.unit);
      names.add(
        words.flatMap((word) => (/^\d+$/.test(word) ? [...word] : [word])),
        owner.unit,
      );
    }
  }
  const radios = entries
    .toReversed()
    .flatMap((entry) => entry.radios.map((radio) => [radioKey(radio), entry] as const));
  return { ...rules, roster: { entries, byKey, byRadio: new Map(radios), names } };
}

/** "E71" and "ENGINE 71" are logged as Engine 71; a name that says more, such as its town, is kept whole. */
function spelling(rules: Rules, name: string): string {
  const plain = name.trim().replace(/\s+/g, ' ');
  const hasTown = rules.lexicon.towns.at(tokenize(plain), 0) !== undefined;
  return (hasTown ? undefined : unitNamed(rules, plain)) ?? plain;
}

export function radioKey(radio: string): string {
  return radio
    .trim()
    .toLowerCase()
    .replace(/^0+(?=.)/, '');
}

export function rosterEntryOf(rules: Rules, unit: string): RosterEntry | undefined {
  return rules.roster.byKey.get(unitKey(unit));
}

export function serviceOf(rules: Rules, unit: string): Service {
  const type = rules.profile.unitTypes[unit.replace(/ \S+$/, '')];
  return rosterEntryOf(rules, unit)?.service ?? type?.service ?? 'fire';
}

/** A whole town's service, such as "Oakdale Fire", for which any of its units may answer. */
export function isDepartment(rules: Rules, unit: string): boolean {
  return rules.profile.units.departments.some((kind) => unit.endsWith(` ${kind}`));
}
