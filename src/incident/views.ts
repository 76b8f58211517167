import { likelyWords } from '../language/hints.js';
import type { Rules } from '../language/rules.js';
import { spokenUnit } from '../language/spoken.js';
import type { Hints } from '../speech/recognizer.js';
import { copyOf } from './core/json.js';
import { inWords } from './core/line.js';
import { entry, type Alarm, type DeskState, type Incident } from './core/state.js';
import type { AlarmView, DeskView, IncidentView } from './view.js';

const MAX_ACTIVE_UNITS = 60;

function iso(ms: number): string {
  return new Date(ms).toISOString();
}

function isoOrNull(ms: number | null): string | null {
  return ms === null ? null : iso(ms);
}

export function viewOf(rules: Rules, state: DeskState): DeskView {
  const alarms = Object.values(state.alarms);
  const held = alarms
    .filter(({ holds }) => holds)
    .map(({ channel, kind, raisedMs }) => ({
      channel,
      condition: `Held for ${inWords(kind)}`,
      since: iso(raisedMs),
    }));
  const conditions = Object.values(state.conditions).map(({ channel, name, sinceMs }) => ({
    channel,
    condition: rules.profile.conditions[name]?.title ?? name,
    since: iso(sinceMs),
  }));
  return {
    incidents: Object.values(state.incidents).map((incident) => incidentView(state, incident)),
    units: Object.values(state.units).map(
      ({ name, status, sinceMs, heardMs, channel, incident, assignment, location }) => ({
        unit: name,
        status,
        since: isoOrNull(sinceMs),
        lastHeard: isoOrNull(heardMs),
        channel,
        incident,
        assignment,
        location,
      }),
    ),
    alarms: alarms.map((alarm) => alarmView(state, alarm)),
    checklists: Object.values(state.checklists).map(({ id, title, incident, alarm, items }) => ({
      id,
      title,
      incident,
      alarm,
      items: copyOf(items),
    })),
    channels: [...held, ...conditions].filter(
      ({ channel }, index, all) => all.findIndex((other) => other.channel === channel) === index,
    ),
  };
}

function incidentView(state: DeskState, incident: Incident): IncidentView {
  const { id, reference, address, nature, drill, strategy, sizeUp, rollCall } = incident;
  return {
    ...{ id, reference, address, nature, drill, strategy, sizeUp },
    channels: [...incident.channels],
    opened: iso(incident.openedMs),
    closed: isoOrNull(incident.closedMs),
    command: copyOf(incident.command),
    units: Object.values(incident.units).map(({ unit, timesMs }) => ({
      unit,
      times: Object.fromEntries(Object.entries(timesMs).map(([status, ms]) => [status, iso(ms)])),
    })),
    benchmarks: Object.values(incident.benchmarks).map(({ benchmark, atMs, unit }) => ({
      benchmark,
      time: iso(atMs),
      unit,
    })),
    timers: Object.values(state.timers)
      .filter((timer) => timer.incident === id)
      .map(({ name, dueMs }) => ({ name, due: iso(dueMs) })),
    rollCall: rollCall && {
      requested: iso(rollCall.requestedMs),
      due: iso(rollCall.dueMs),
      units: copyOf(Object.values(rollCall.units)),
    },
  };
}

function alarmView(desk: DeskState, alarm: Alarm): AlarmView {
  const { id, kind, state, channel, incident, unit, summary, silencedBy, late, acknowledged } = alarm;
  return {
    ...{ id, kind, state, channel, incident, unit, summary, silencedBy, late },
    raised: iso(alarm.raisedMs),
    due: state === 'raised' && alarm.stage === null ? isoOrNull(alarm.dueMs) : null,
    part: kind === 'system' ? alarm.part : null,
    acknowledged: acknowledged && { time: iso(acknowledged.atMs), by: acknowledged.by },
    transmissions: [...alarm.transmissions],
    details: { ...alarm.details },
    drill: alarm.drill ?? entry(desk.incidents, incident)?.drill ?? false,
  };
}

/** What the recognizer should favour now. `phrases` is the same array for as long as the rules are. */
export function hintsFor(rules: Rules, state: DeskState): Hints {
  const active = Object.values(state.units)
    .filter(({ incident }) => incident !== null)
    .sort((a, b) => b.activeMs - a.activeMs);
  return {
    ...likelyWords(rules),
    activeUnits: active.slice(0, MAX_ACTIVE_UNITS).flatMap(({ name }) => spokenUnit(rules, name)),
  };
}
