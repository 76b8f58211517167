import { MAX_NAME_LENGTH, MAX_TEXT_LENGTH } from '../language/limits.js';
import type { Rules } from '../language/rules.js';
import { unitNamed } from '../language/words/entities.js';
import { acknowledge, clear } from './core/alarms.js';
import { closeIncident, findUnit, openIncident, openIncidents } from './core/board.js';
import { emit, type Desk } from './core/context.js';
import { inWords, report } from './core/line.js';
import { entry, type DeskState, type Place } from './core/state.js';
import { correct } from './correction.js';
import type { Action, ActionInput } from './inputs.js';
import { setBenchmark } from './procedures/fireground/benchmarks.js';
import { sendUnits } from './procedures/dispatch/dispatch.js';
import { raiseMayday } from './procedures/emergencies/mayday-alarm.js';
import { endMayday } from './procedures/emergencies/mayday-answer.js';
import { setStatus } from './procedures/dispatch/status.js';

/** Why an action cannot be done, or null if it can. */
export function refusalOf(rules: Rules, state: DeskState, action: Action): string | null {
  const names = 'units' in action ? action.units : 'unit' in action ? [action.unit] : [];
  if (names.some((name) => !/[\p{L}\d]/u.test(name) || name.length > MAX_NAME_LENGTH))
    return `a unit's name needs a letter or digit, and ${MAX_NAME_LENGTH} characters at most`;
  if ('alarm' in action) {
    const alarm = entry(state.alarms, action.alarm);
    if (!alarm) return `there is no open alarm ${action.alarm}`;
    return action.kind === 'judge' && alarm.kind !== 'possible-mayday'
      ? `alarm ${alarm.id} is not a possible mayday`
      : null;
  }
  if (
    action.kind === 'set-benchmark' &&
    !rules.profile.phrases.some(({ kind, value }) => kind === 'benchmark' && value === action.benchmark)
  ) {
    return `the profile has no benchmark "${action.benchmark}"`;
  }
  if ('incident' in action) {
    const incident = entry(state.incidents, action.incident);
    if (!incident) return `there is no incident ${action.incident}`;
    return incident.closedMs !== null && action.kind !== 'set-benchmark'
      ? `incident ${incident.id} is closed`
      : null;
  }
  if (action.kind === 'check-item') {
    return entry(state.checklists, action.checklist)?.items[action.item]
      ? null
      : `there is no item ${action.item} on a checklist ${action.checklist}`;
  }
  if (action.kind !== 'correct') return null;
  if (action.text.length > MAX_TEXT_LENGTH)
    return `the text is longer than the limit of ${MAX_TEXT_LENGTH} characters`;
  return action.original || state.lines.some(({ id }) => id === action.transmission)
    ? null
    : `there is no recent transmission ${action.transmission}`;
}

/** Does what a named person or machine asked, and logs it under that name. */
export function act(desk: Desk, { by, action }: ActionInput): void {
  const { state, rules } = desk;
  if (refusalOf(rules, state, action) !== null) return;
  const log = (place: Place, summary: string, more: { alarm?: string } = {}): void => {
    emit(desk, place, { type: 'action', kind: action.kind, by, summary, ...more });
  };
  const spelled = (name: string): string =>
    findUnit(state, name)?.name ?? unitNamed(rules, name) ?? name.trim();
  const placeOfIncident = (id: string): Place => ({
    channel: state.incidents[id]!.channels[0]!,
    incident: id,
  });

  switch (action.kind) {
    case 'silence':
    case 'acknowledge':
    case 'clear':
    case 'judge':
      return actOnAlarm(desk, action, by, log);
    case 'correct':
      return correct(desk, action, by);
    case 'open-incident': {
      const { channel, address = null, nature = null, reference = null } = action;
      // A CAD system that sends a call twice means one incident.
      const known = openIncidents(desk).find(
        (incident) => reference !== null && incident.reference === reference,
      );
      const place: Place = { channel, incident: known?.id ?? null };
      if (!known) openIncident(desk, place, { address, nature, reference, dispatched: true });
      log(place, `opened incident ${place.incident}`);
      return sendUnits(desk, place, action.units.map(spelled));
    }
    case 'assign-units':
      log(placeOfIncident(action.incident), `assigned ${action.units.map(spelled).join(', ')}`);
      return sendUnits(desk, placeOfIncident(action.incident), action.units.map(spelled));
    case 'close-incident':
      log(placeOfIncident(action.incident), `closed incident ${action.incident}`);
      return closeIncident(desk, state.incidents[action.incident]!, `Closed by ${by}`);
    case 'set-status': {
      const unit = spelled(action.unit);
      const here = openIncidents(desk).findLast(({ channels }) => channels.includes(action.channel));
      const place = {
        channel: action.channel,
        incident: findUnit(state, unit)?.incident ?? here?.id ?? null,
      };
      log(place, `set ${unit} ${inWords(action.status)}`);
      return void setStatus(desk, place, unit, action.status);
    }
    case 'set-benchmark':
      log(placeOfIncident(action.incident), `marked ${inWords(action.benchmark)}`);
      return void setBenchmark(desk, placeOfIncident(action.incident), action.benchmark, null);
    case 'check-item': {
      const checklist = state.checklists[action.checklist]!;
      const item = checklist.items[action.item]!;
      item.done = action.done;
      return log(checklist, `${action.done ? 'ticked' : 'unticked'} "${item.text}"`);
    }
  }
}

function actOnAlarm(
  desk: Desk,
  action: Extract<Action, { alarm: string }>,
  by: string,
  log: (place: Place, summary: string, more: { alarm: string }) => void,
): void {
  const alarm = desk.state.alarms[action.alarm]!;
  const verdict = action.kind === 'judge' && action.mayday ? 'confirmed' : 'dismissed';
  const verb = {
    silence: 'silenced',
    acknowledge: 'recorded the answer to',
    clear: 'cleared',
    judge: verdict,
  }[action.kind];
  log(alarm, `${verb} the ${inWords(alarm.kind)} alarm${alarm.unit ? ` for ${alarm.unit}` : ''}`, {
    alarm: alarm.id,
  });
  if (action.kind === 'silence') alarm.silencedBy = by;
  else if (action.kind === 'acknowledge') acknowledge(desk, alarm, by);
  else if (alarm.kind === 'mayday') endMayday(desk, alarm, by);
  else clear(desk, alarm, by);
  if (verdict === 'dismissed') return;
  const source = { ...alarm, id: alarm.transmissions[0]! };
  const mayday = raiseMayday(desk, source, undefined, alarm.details);
  mayday.transmissions = [...alarm.transmissions];
  report(desk, source, {
    kind: 'mayday',
    unit: mayday.unit,
    summary: mayday.summary,
    alarm: mayday.id,
    details: { ...mayday.details },
  });
}
