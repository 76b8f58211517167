import { closeIncident, ensureIncident, incidentAt } from '../../core/board.js';
import type { Desk, Procedure } from '../../core/context.js';
import { inWords, report, type Origin } from '../../core/line.js';
import { keyOf } from '../../core/state.js';
import type { ReportEvent } from '../../events.js';
import { addEcho, named } from '../exchange/echo.js';

import { reachMilestone } from './milestones.js';

const MAX_BENCHMARKS = 50;

export const benchmarks: Procedure = {
  name: 'benchmarks',
  hear(desk, line) {
    // "Strike out the box" and "terminate command" are done by being said.
    const said = line.facts.filter(
      ({ kind, mood, value }) =>
        kind === 'benchmark' &&
        (mood === 'statement' || (mood === 'order' && /^(box-struck-out|command-terminated)$/.test(value))),
    );
    const isRelayed = line.speaker.role === 'dispatcher';
    for (const fact of said.filter(
      ({ value }, index) => said.findIndex((other) => other.value === value) === index,
    )) {
      if (
        fact.subject === 'listener' &&
        fact.mood === 'statement' &&
        !line.confirms &&
        line.to?.role !== 'everyone'
      )
        continue;
      if (isRelayed && incidentAt(desk, line)?.benchmarks[keyOf(fact.value)]) continue;
      const unit = fact.units[0] ?? line.speaker.unit;
      const words =
        fact.units[0] && fact.units[0] !== line.speaker.unit
          ? `${unit}, ${inWords(fact.value)}`
          : named(line, inWords(fact.value));
      addEcho(desk, line, setBenchmark(desk, line, fact.value, unit), words);
    }
  },
};

/** The first time stands. */
export function setBenchmark(
  desk: Desk,
  origin: Origin,
  benchmark: string,
  unit: string | null,
): ReportEvent {
  const endsIncident = benchmark === 'command-terminated';
  const incident = endsIncident
    ? incidentAt(desk, origin)
    : (incidentAt(desk, origin) ?? ensureIncident(desk, origin));
  const old = incident?.benchmarks[keyOf(benchmark)];
  if (
    incident &&
    desk.atMs < (old?.atMs ?? Infinity) &&
    Object.keys(incident.benchmarks).length < MAX_BENCHMARKS
  ) {
    incident.benchmarks[keyOf(benchmark)] = { benchmark, atMs: desk.atMs, unit };
  }
  const event = report(desk, origin, { kind: 'benchmark', unit, benchmark, summary: inWords(benchmark) });
  if (incident?.closedMs === null) reachMilestone(desk, origin, benchmark);
  if (incident && endsIncident) closeIncident(desk, incident, 'Command terminated');
  return event;
}
