import { foldName } from '../../../common/loose-names.js';
import { isDepartment, rosterEntryOf } from '../../../language/rules.js';
import { addressForAir } from '../../../language/spoken.js';
import { markOverdue, openAlarms, raise, settle } from '../../core/alarms.js';
import { findUnit, incidentAt, slotOf } from '../../core/board.js';
import { cancelTimer, emit, SECOND_MS, setTimer, type Desk, type Procedure } from '../../core/context.js';
import { affirms, type Line } from '../../core/line.js';
import type { Place, Unit } from '../../core/state.js';
import { sayRoutine, worded } from '../../core/voice.js';

const NAME = 'no-response';

function keyFor(place: Place, unit: string | null): string {
  return `${NAME}:${unit === null ? place.incident : slotOf(unit)}`;
}

/** Starts the profile's ladder of that name, if it has one. A null unit stands for a page that named none. */
export function startLadder(desk: Desk, place: Place, unit: string | null, ladder: string): void {
  const [first] = desk.rules.profile.ladders[ladder] ?? [];
  if (!first) return;
  const timer = { procedure: NAME, name: `Answer from ${unit ?? 'any unit'}`, unit, topic: ladder };
  setTimer(desk, keyFor(place, unit), place, { ...timer, dueMs: desk.atMs + first.seconds * SECOND_MS });
}

/** By the kind of alarm, then the roster, then the words of the page, then the profile. */
export function ladderFor(
  desk: Desk,
  place: Place,
  unit: string | null,
  spoken: string | null = null,
): string {
  const { ladders, staffing } = desk.rules.profile;
  const isSevere = desk.atMs < (desk.state.severeWeatherUntilMs ?? 0);
  const boxes = incidentAt(desk, place)?.milestones['box-alarm']
    ? [isSevere ? 'box-alarm-severe-weather' : '', 'box-alarm']
    : [];
  const said = Object.keys(ladders).find((name) => foldName(spoken ?? '').includes(foldName(name)));
  const usual = unit === null || isDepartment(desk.rules, unit) ? staffing.departments : staffing.units;
  return (
    [...boxes, unit && rosterEntryOf(desk.rules, unit)?.staffing, said].find(
      (name) => name && Object.hasOwn(ladders, name),
    ) ?? usual
  );
}

export function isPagePending(desk: Desk, place: Place): boolean {
  const incident = incidentAt(desk, place);
  const units = Object.values(incident?.units ?? {});
  return (
    incident?.dispatched === true &&
    units.every(({ timesMs }) => !timesMs['on-scene']) &&
    (units.length === 0 || units.some(({ unit }) => isDepartment(desk.rules, unit)))
  );
}

export function stopLadder(desk: Desk, place: Place, unit: string | null, by: string): void {
  cancelTimer(desk, keyFor(place, unit));
  for (const alarm of openAlarms(desk, NAME)) {
    if (alarm.unit === unit && (unit !== null || alarm.incident === place.incident)) settle(desk, alarm, by);
  }
}

/** Any change of status answers a page, for the unit and for a department that was paged with no unit named. */
export function followStatus(desk: Desk, place: Place, unit: Unit): void {
  stopLadder(desk, place, unit.name, unit.name);
  if (unit.status === 'dispatched') return;
  const members = Object.values(incidentAt(desk, place)?.units ?? {});
  const departments = members.filter(
    (member) => isDepartment(desk.rules, member.unit) && !member.timesMs.crewed,
  );
  const wasPagedItself = members.some((member) => member.unit === unit.name && member.timesMs.dispatched);
  // With several departments paged, a unit that was named itself answers only for itself.
  if (place.incident && (!wasPagedItself || departments.length === 1)) {
    for (const name of [null, ...departments.slice(0, 1).map((member) => member.unit)])
      stopLadder(desk, place, name, unit.name);
  }
  if (unit.status === 'crewed') startLadder(desk, place, unit.name, 'crewed');
}

/** Each agency's steps for a unit that does not answer its dispatch. */
export const noResponse: Procedure = {
  name: NAME,
  hear(desk, line) {
    const { unit } = line.speaker;
    if (unit !== null && isAnswer(desk, line, unit)) stopLadder(desk, line, unit, unit);
  },
  timerDue(desk, timer, key) {
    const steps = desk.rules.profile.ladders[timer.topic] ?? [];
    const [step, next] = steps.slice(timer.step);
    const status = findUnit(desk.state, timer.unit)?.status;
    const hasMovedOn =
      timer.unit !== null && timer.topic !== 'cancelled' && status !== 'dispatched' && status !== 'crewed';
    if (!step || hasMovedOn) return;
    const summary = `No answer from ${timer.unit ?? 'any unit'}: ${step.advice}`;
    const open = openAlarms(desk, NAME).find(
      ({ unit, incident }) => unit === timer.unit && incident === timer.incident,
    );
    if (open) markOverdue(desk, Object.assign(open, { summary, silencedBy: null }));
    else if (step.alarm) raise(desk, timer, { kind: NAME, unit: timer.unit, summary });
    emit(desk, timer, { type: 'reminder', kind: NAME, unit: timer.unit, summary });
    if (step.ask) {
      const address = incidentAt(desk, timer)?.address;
      const values = {
        unit: timer.unit ?? 'any unit',
        address: address ? addressForAir(desk.rules, address) : null,
      };
      sayRoutine(
        desk,
        timer,
        key,
        worded(
          desk,
          timer,
          timer.step === 0 && /^(cancelled|crewed)$/.test(timer.topic) ? 'welfare' : 'noResponse',
          values,
        ),
      );
    }
    if (next)
      setTimer(desk, key, timer, {
        ...timer,
        step: timer.step + 1,
        dueMs: timer.fromMs + next.seconds * SECOND_MS,
      });
  },
};

/** "Engine 4 copies" answers a page as well as a status does. A crewed unit must still go en route. */
function isAnswer(desk: Desk, line: Line, unit: string): boolean {
  const timer = desk.state.timers[keyFor(line, unit)];
  if (
    line.uncertain ||
    line.overOwnVoice ||
    findUnit(desk.state, unit)?.status === 'crewed' ||
    desk.atMs <= (timer?.fromMs ?? 0)
  )
    return false;
  return line.speaker.sure || affirms(line) || line.message.pieces.some(({ type }) => type === 'self');
}
