import { ensureIncident, firstArrivalMs, incidentAt } from '../../core/board.js';
import {
  cancelTimer,
  MINUTE_MS,
  SECOND_MS,
  setTimer,
  type Desk,
  type Procedure,
} from '../../core/context.js';
import { factsOf, isFromCommand, report } from '../../core/line.js';
import type { Incident, Place } from '../../core/state.js';
import { commandTitle, remindRoutine, sayRoutine, worded } from '../../core/voice.js';
import { addEcho } from '../exchange/echo.js';

const NAME = 'elapsed-time';
const USUAL_INTERVAL_MINUTES = 10;
const STOPPED = 'timers-stopped';

/** Tells command how long the incident has run, at the profile's marks or at an interval that it asks for. */
export const elapsedTime: Procedure = {
  name: NAME,
  hear(desk, line) {
    if (factsOf(line, 'strategy').length > 0 && isFromCommand(desk, line))
      cancelTimer(desk, `strategy:${line.incident}`);
    const isPolite = /\b(can|could|would|will) (you|we|i)\b/i.test(line.message.text);
    const [asked] = line.facts.filter(
      ({ kind, mood }) =>
        kind === 'timer' && (/statement|order/.test(mood) || (mood === 'question' && isPolite)),
    );
    const isReadback = line.speaker.role === 'dispatcher' && line.to?.role !== 'assistant';
    if (
      !asked ||
      (asked.value === 'stop' && !line.incident) ||
      (isReadback && desk.state.timers[`${NAME}:${line.incident}`] && asked.value === 'start')
    )
      return;
    const incident = ensureIncident(desk, line);
    const everyMinutes = asked.count && asked.count <= 24 * 60 ? asked.count : null;
    if (asked.value === 'stop') stop(desk, incident);
    else if (everyMinutes !== null || !desk.state.timers[keyFor(incident)]) {
      const interval = everyMinutes ?? desk.rules.profile.elapsedTime.minutes[0] ?? USUAL_INTERVAL_MINUTES;
      schedule(desk, line, incident, desk.atMs, String(interval));
    }
    const summary =
      asked.value === 'stop'
        ? 'timers stopped'
        : `${everyMinutes ? `${everyMinutes} minute ` : ''}timer started`;
    addEcho(
      desk,
      line,
      report(desk, line, { kind: 'timer', unit: line.speaker.unit, value: asked.value, summary }),
      summary,
    );
  },
  timerDue(desk, timer, key) {
    const incident = incidentAt(desk, timer);
    if (!incident) return;
    if (timer.topic === 'strategy') {
      return remindRoutine(desk, timer, key, {
        kind: 'strategy',
        summary: `${commandTitle(desk, timer)} has not answered the time with its strategy`,
      });
    }
    const minutes = timer.step;
    remindRoutine(desk, timer, key, { kind: NAME, minutes, summary: `${minutes} minutes elapsed` });
    sayRoutine(desk, timer, key, worded(desk, timer, 'elapsedTime', { minutes: String(minutes) }));
    schedule(desk, timer, incident, timer.fromMs, timer.topic);
    const { strategyAnswerSeconds } = desk.rules.profile.elapsedTime;
    if (strategyAnswerSeconds === null) return;
    const dueMs = desk.atMs + strategyAnswerSeconds * SECOND_MS;
    setTimer(desk, `strategy:${incident.id}`, timer, {
      procedure: NAME,
      name: "Command's strategy",
      topic: 'strategy',
      dueMs,
    });
  },
};

export function followMilestone(desk: Desk, place: Place, incident: Incident, milestone: string): void {
  const { startsOn, endsOn, unlessStrategy, from } = desk.rules.profile.elapsedTime;
  if (endsOn.includes(milestone)) return stop(desk, incident);
  const isWanted =
    startsOn.some((name) => incident.milestones[name]) && !unlessStrategy.includes(incident.strategy ?? '');
  if (!isWanted || incident.milestones[STOPPED] || incident.milestones[NAME]) return;
  const fromMs = { start: desk.atMs, receipt: incident.openedMs, 'first-arrival': firstArrivalMs(incident) }[
    from
  ];
  // With no arrival heard, the count waits for one, unless command is evidently there.
  if (fromMs === null && incident.dispatched && !incident.command && !incident.benchmarks['#working-fire'])
    return;
  incident.milestones[NAME] = true;
  schedule(desk, place, incident, fromMs ?? desk.atMs, '');
}

function keyFor(incident: Incident): string {
  return `${NAME}:${incident.id}`;
}

function stop(desk: Desk, incident: Incident): void {
  incident.milestones[STOPPED] = true;
  cancelTimer(desk, keyFor(incident));
  cancelTimer(desk, `strategy:${incident.id}`);
}

/** Sets the first mark that is still ahead. `interval` is command's own, or empty for the profile's marks. */
function schedule(desk: Desk, place: Place, incident: Incident, fromMs: number, interval: string): void {
  const settings = desk.rules.profile.elapsedTime;
  const [marks, every] = interval ? [[], Number(interval)] : [settings.minutes, settings.thenEveryMinutes];
  const passed = (desk.atMs - fromMs) / MINUTE_MS;
  const last = marks.at(-1) ?? 0;
  const minutes =
    marks.find((mark) => mark > passed) ??
    (every && last + every * (Math.floor((passed - last) / every) + 1));
  if (!minutes) return;
  const timer = { procedure: NAME, name: `${minutes} minute mark`, fromMs, step: minutes, topic: interval };
  setTimer(desk, keyFor(incident), place, {
    ...timer,
    dueMs: Math.max(fromMs + Math.ceil(minutes * MINUTE_MS), desk.atMs + 1),
  });
}
