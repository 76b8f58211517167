import type { Fact } from '../../../language/reading/facts.js';
import { hasCue } from '../../../language/reading/message.js';
import { isDepartment, serviceOf } from '../../../language/rules.js';
import { addressForAir } from '../../../language/spoken.js';
import {
  closeIncident,
  ensureIncident,
  findUnit,
  incidentAt,
  openIncident,
  slotOf,
  unitOf,
  unitsOn,
} from '../../core/board.js';
import type { Desk, Procedure } from '../../core/context.js';
import { factsOf, inWords, report, unitsOf, type Line, type Origin } from '../../core/line.js';
import type { Incident, Unit } from '../../core/state.js';
import type { ReportEvent, Status } from '../../events.js';
import { addEcho } from '../exchange/echo.js';
import { reachMilestone } from '../fireground/milestones.js';
import { followStatus, isPagePending } from './no-response.js';
import { watchWelfare } from './welfare.js';

const COMMITTED: Status[] = [
  'dispatched',
  'crewed',
  'en-route',
  'staged',
  'on-scene',
  'transporting',
  'at-hospital',
];
const MAX_INCIDENT_UNITS = 300;

export const status: Procedure = {
  name: 'status',
  hear(desk, line) {
    const said = factsOf(line, 'status').flatMap((fact) =>
      subjectsOf(line, fact).map((unit) => ({ unit, fact })),
    );
    const done = new Set<string>();
    for (const [index, { unit, fact }] of said.entries()) {
      const value = meaningOf(desk, line, unit, fact);
      // In "in service and on our way", the unit is not free.
      const isOvertaken =
        value === 'available' &&
        said
          .slice(index + 1)
          .some((later) => later.unit === unit && /^(en-route|transporting)$/.test(later.fact.value));
      // "Available at the hospital" says where, and is one status.
      const isPlace =
        fact.piece.text.startsWith('at ') &&
        fact.piece.pause === 'none' &&
        said[index - 1]?.fact.piece.tokens.at(-1)!.end === fact.piece.tokens[0]!.start - 1;
      if (isOvertaken || isPlace || done.has(`${unit} ${value}`)) continue;
      done.add(`${unit} ${value}`);
      if (unit === null) {
        report(desk, line, {
          kind: 'status',
          unit,
          status: value,
          summary: `unknown unit ${inWords(value)}`,
        });
        line.uncertain = true;
        continue;
      }
      if (
        line.message.details['police-call'] &&
        value === 'on-scene' &&
        !findUnit(desk.state, unit)?.incident
      ) {
        openIncident(desk, line, {
          nature: 'police stop',
          category: 'police',
          address: line.message.address,
        });
      }
      const event = setStatus(desk, line, unit, value, line.message.address);
      const tags = value === 'staged' && !/\b2\b/.test(fact.piece.text) ? ['level-1-staging'] : [];
      if (!event.superseded)
        addEcho(desk, line, event, `${unit} ${inWords(value)}${destination(desk, line, value)}`, tags);
    }
  },
};

function subjectsOf(line: Line, fact: Fact): (string | null)[] {
  if (fact.subject === 'listener' && !line.confirms) return [];
  const { role } = line.speaker;
  if (fact.subject !== 'speaker') return unitsOf(line, fact);
  // "Command to Engine 5, level one" is an order, and the dispatcher has no status.
  const isOrder = role === 'command' && !hasCue(line.message, 'self') && line.to?.role !== 'dispatcher';
  if (role === 'dispatcher' || isOrder || line.message.call.from?.role === 'sector') return [];
  const isVague =
    line.speaker.unit === null &&
    (role === 'command' ||
      (!hasCue(line.message, 'self') && (fact.piece.phrase!.direct || fact.piece !== line.message.body[0])));
  return isVague ? [] : [line.speaker.unit];
}

function meaningOf(desk: Desk, line: Line, name: string | null, fact: Fact): Status {
  const unit = findUnit(desk.state, name);
  const current = !unit?.incident && isPagePending(desk, line) ? 'dispatched' : unit?.status;
  return (current && fact.piece.phrase!.after[current]) ?? (fact.value as Status);
}

/** An agency that reads addresses twice also gives them to a unit that is setting out. */
function destination(desk: Desk, line: Line, value: Status): string {
  const address = incidentAt(desk, line)?.address;
  const isGiven =
    desk.rules.profile.voice.address === 'grouped-then-digits' &&
    (value === 'en-route' || value === 'crewed');
  return address && isGiven
    ? ` ${value === 'crewed' ? 'for' : 'to'} ${addressForAir(desk.rules, address)}`
    : '';
}

/** Word that is older than the unit's present status is logged, and rolls nothing back. */
export function setStatus(
  desk: Desk,
  origin: Origin,
  name: string,
  value: Status,
  address: string | null = null,
): ReportEvent {
  const unit = unitOf(desk, name, origin.channel);
  const isStale = desk.atMs < (unit.sinceMs ?? -Infinity);
  const previous = incidentAt(desk, unit);
  const isCommitted = COMMITTED.includes(value);
  let incident = previous;
  if (isStale) incident ??= lastIncidentOf(desk, name);
  else if (isCommitted && (!previous || value === 'dispatched')) incident = join(desk, origin, unit, address);
  if (incident)
    (incident.units[slotOf(name)] ??= { unit: unit.name, timesMs: {} }).timesMs[value] = Math.min(
      incident.units[slotOf(name)]!.timesMs[value] ?? Infinity,
      desk.atMs,
    );
  const place = { ...origin, incident: incident?.id ?? null };
  const event = report(desk, place, {
    kind: 'status',
    unit: unit.name,
    status: value,
    summary: inWords(value),
    superseded: isStale || undefined,
  });
  if (isStale) return event;

  const isChange = unit.status !== value || incident !== previous;
  if (isChange) Object.assign(unit, { status: value, sinceMs: desk.atMs });
  unit.incident = isCommitted ? (incident?.id ?? null) : null;
  if (!isCommitted || incident !== previous) Object.assign(unit, { assignment: null, location: null });
  if (incident && value === 'on-scene') arrive(desk, place, incident, unit);
  if (isChange) {
    followStatus(desk, place, unit);
    watchWelfare(desk, place, unit);
  }
  if (previous && unit.incident !== previous.id) closeIfDeserted(desk, previous);
  return event;
}

function lastIncidentOf(desk: Desk, unit: string): Incident | undefined {
  const last = Object.values(desk.state.incidents).findLast(({ units }) => units[slotOf(unit)]);
  return incidentAt(desk, { incident: last?.id ?? null });
}

function join(desk: Desk, origin: Origin, unit: Unit, address: string | null): Incident {
  const current = incidentAt(desk, origin);
  if (current && Object.keys(current.units).length >= MAX_INCIDENT_UNITS) origin.incident = null;
  const incident = ensureIncident(desk, origin, address);
  if (
    serviceOf(desk.rules, unit.name) === 'police' &&
    !incident.dispatched &&
    Object.keys(incident.units).length === 0
  )
    incident.category = 'police';
  return incident;
}

function arrive(desk: Desk, place: Origin, incident: Incident, unit: Unit): void {
  const isFireWork =
    serviceOf(desk.rules, unit.name) === 'fire' &&
    incident.category !== 'medical' &&
    incident.category !== 'police';
  reachMilestone(desk, place, isFireWork ? 'fire-arrival' : 'arrival');
}

export function closeIfDeserted(desk: Desk, incident: Incident): void {
  const units = unitsOn(desk, incident);
  // A paged department is present only through its units.
  const isWaiting = Object.values(desk.state.timers).some(
    (timer) =>
      timer.incident === incident.id && timer.procedure === 'no-response' && timer.topic !== 'cancelled',
  );
  if (
    !isWaiting &&
    units.every(({ name, status }) => status === 'dispatched' && isDepartment(desk.rules, name))
  )
    closeIncident(desk, incident, 'Every unit has left');
}
