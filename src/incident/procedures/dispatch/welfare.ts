import { hasCue } from '../../../language/reading/message.js';
import { serviceOf } from '../../../language/rules.js';
import { markOverdue, openAlarms, raise, settle } from '../../core/alarms.js';
import { findUnit, incidentAt, unitsOn } from '../../core/board.js';
import { cancelTimer, SECOND_MS, setTimer, type Desk, type Procedure } from '../../core/context.js';
import { factsOf, report, unitsOf, type Line } from '../../core/line.js';
import type { Place, Unit } from '../../core/state.js';
import { sayRoutine, worded } from '../../core/voice.js';

const NAME = 'welfare';
type Watch = 'alone' | 'police' | 'arrival' | 'recheck';

function watch(desk: Desk, place: Place, unit: string, topic: Watch): void {
  const { singleUnitSeconds, policeSeconds, policeArrivalSeconds, recheckSeconds } =
    desk.rules.profile.welfare;
  const seconds = {
    alone: singleUnitSeconds,
    police: policeSeconds,
    arrival: policeArrivalSeconds,
    recheck: recheckSeconds,
  }[topic];
  if (seconds === null) return;
  setTimer(desk, `${NAME}:${unit}`, place, {
    procedure: NAME,
    name: `Check on ${unit}`,
    unit,
    topic,
    dueMs: desk.atMs + seconds * SECOND_MS,
  });
}

function answered(desk: Desk, unit: string): void {
  cancelTimer(desk, `${NAME}:${unit}`);
  for (const alarm of openAlarms(desk, NAME)) if (alarm.unit === unit) settle(desk, alarm, unit);
}

/** Starts or ends the checks on a unit whose status has changed. */
export function watchWelfare(desk: Desk, place: Place, { name, status }: Unit): void {
  const isPolice = serviceOf(desk.rules, name) === 'police' || incidentAt(desk, place)?.category === 'police';
  const isOnItsWay = status === 'dispatched' || status === 'en-route';
  if (status === 'en-route' && desk.state.timers[`${NAME}:${name}`]?.topic === 'arrival') return;
  answered(desk, name);
  if (status === 'on-scene') watch(desk, place, name, isPolice ? 'police' : 'alone');
  else if (isPolice && isOnItsWay) watch(desk, place, name, 'arrival');
}

/** "Engine 2, checking the basement" is the crew; "Engine 2, status" is someone calling it. */
function isOwnWord({ speaker, facts, message }: Line): boolean {
  const tellsOfWork =
    /^\w+ing\b/.test(message.body[0]?.text ?? '') &&
    !hasCue(message, 'you', 'to') &&
    !/\byour\b/i.test(message.text);
  return speaker.sure || facts.length > 0 || hasCue(message, 'self') || tellsOfWork;
}

/** Checks on a unit that is alone and silent, and on police at a scene or slow to reach one. */
export const welfare: Procedure = {
  name: NAME,
  hear(desk, line) {
    const [said] = factsOf(line, NAME, 'statement', 'order').slice(-1);
    const asked = openAlarms(desk, NAME).filter(({ channel }) => channel === line.channel);
    const name =
      (said && unitsOf(line, said)[0]) ??
      line.speaker.unit ??
      (said && asked.length === 1 ? asked[0]!.unit : null);
    if (
      name === null ||
      line.uncertain ||
      line.overOwnVoice ||
      line.late ||
      line.speaker.role === 'dispatcher'
    )
      return;
    const timer = desk.state.timers[`${NAME}:${name}`];
    const isAsked = openAlarms(desk, NAME).some(({ unit }) => unit === name);
    const { singleUnitSeconds, policeSeconds } = desk.rules.profile.welfare;
    const wantsChecks = said?.value === 'for-now' && (singleUnitSeconds ?? policeSeconds) !== null;
    if ((!timer && !isAsked && !wantsChecks) || factsOf(line, NAME, 'negated').length > 0) return;
    if (said) {
      report(desk, line, {
        kind: NAME,
        unit: name,
        value: said.value,
        summary: said.value === 'for-now' ? 'OK at present' : 'OK',
      });
      answered(desk, name);
      if (wantsChecks) watch(desk, line, name, 'recheck');
    } else if ((timer?.topic === 'alone' || isAsked) && isOwnWord(line)) {
      // Any word from the unit shows that it is well, but only "OK" ends the checks.
      answered(desk, name);
      watch(desk, line, name, timer?.topic === 'alone' ? 'alone' : 'recheck');
    }
  },
  timerDue(desk, timer, key) {
    const unit = findUnit(desk.state, timer.unit);
    const incident = unit && incidentAt(desk, unit);
    if (!unit || (timer.topic === 'alone' && incident && unitsOn(desk, incident).length > 1)) return;
    const minutes = Math.round((desk.atMs - timer.fromMs) / SECOND_MS / 60);
    const summary = `Check on ${unit.name}: ${timer.topic === 'arrival' ? 'not on scene' : 'no word'} after ${minutes} minutes`;
    const open = openAlarms(desk, NAME).find((alarm) => alarm.unit === unit.name);
    if (open) markOverdue(desk, open);
    else {
      raise(desk, timer, { kind: NAME, unit: unit.name, summary });
      watch(desk, timer, unit.name, 'recheck');
    }
    sayRoutine(desk, timer, key, worded(desk, timer, 'welfare', { unit: unit.name }));
  },
};
