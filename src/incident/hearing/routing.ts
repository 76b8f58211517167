import type { Message } from '../../language/reading/message.js';
import { serviceOf } from '../../language/rules.js';
import { findUnit, incidentAt, openIncidents } from '../core/board.js';
import type { Desk } from '../core/context.js';
import type { Incident, Speaker } from '../core/state.js';

function namingWords({ rules: { lexicon } }: Desk, place: string): string[] {
  const { directions, streetEndings } = lexicon.words;
  return place
    .toLowerCase()
    .split(' ')
    .filter((word) => !directions.has(word) && !streetEndings.has(word) && !/^\d+$/.test(word));
}

/** "Main", "Main Street" and "100 North Main St" all share a name. */
export function sharesName(desk: Desk, a: string | null | undefined, b: string | null | undefined): boolean {
  if (!a || !b) return false;
  const words = namingWords(desk, b);
  return a === b || namingWords(desk, a).some((word) => words.includes(word));
}

export function isSameAddress(desk: Desk, a: string | null, b: string | null): boolean {
  return sharesName(desk, a, b) && /^\d*/.exec(a!)![0] === /^\d*/.exec(b!)![0];
}

/** The incident that a transmission belongs to: by its command's name, its units, its address, or its channel. */
export function routeToIncident(
  desk: Desk,
  channel: string,
  message: Message,
  speaker: Speaker,
): Incident | undefined {
  const open = openIncidents(desk);
  const here = open.filter(({ channels }) => channels.includes(channel));
  const name =
    message.pieces.find(({ type, text }) => type === 'command' && text)?.text ?? speaker.commandName;
  const units = [speaker.unit, ...message.units].filter((unit) => unit !== null);
  const [ofUnit] = units.flatMap(
    (unit) => incidentAt(desk, { incident: findUnit(desk.state, unit)?.incident ?? null }) ?? [],
  );
  const nearestFirst = [...(ofUnit ? [ofUnit] : []), ...here.toReversed(), ...open.toReversed()];
  const found =
    nearestFirst.find(({ command }) => command?.name === name) ??
    nearestFirst.find(({ command }) => sharesName(desk, name, command?.name)) ??
    ofUnit ??
    nearestFirst.find(({ address }) => isSameAddress(desk, message.address, address)) ??
    here.findLast(({ address }) => sharesName(desk, name || message.address, address));
  if (found) return found;

  const takesCommand = message.facts.some(({ kind }) => kind === 'command');
  const isPolice = units.length > 0 && serviceOf(desk.rules, units[0]!) === 'police';
  const candidates = here.filter(
    (incident) =>
      !(message.address && incident.address && speaker.role === 'unit') &&
      !(name && takesCommand && incident.command?.name) &&
      (units.length === 0 || isPolice === (incident.category === 'police')),
  );
  const concernsCommand = speaker.role === 'command' || message.call.to?.role === 'command';
  const commanded = concernsCommand ? candidates.findLast(({ command }) => command !== null) : undefined;
  const paged = candidates.findLast(({ id }) =>
    Object.values(desk.state.timers).some(
      (timer) => timer.incident === id && timer.unit === null && timer.procedure === 'no-response',
    ),
  );
  return commanded ?? paged ?? candidates.at(-1);
}
