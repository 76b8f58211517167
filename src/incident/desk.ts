import type { Rules } from '../language/rules.js';
import { act } from './actions.js';
import { clear, openAlarms, raise } from './core/alarms.js';
import type { Desk } from './core/context.js';
import { draftOf, own, rebase } from './core/draft.js';
import { copyOf, shifted } from './core/json.js';
import type { DeskState } from './core/state.js';
import { nextReleaseMs, releaseWaiting } from './core/voice.js';
import type { ReadbackEvent } from './events.js';
import { hear } from './hearing/hear.js';
import { hearSpotting } from './hearing/spot.js';
import { forgetOldThings } from './housekeeping.js';
import type { HealthInput, Input } from './inputs.js';
import { PROCEDURES } from './procedures/all.js';

export { refusalOf } from './actions.js';
export { hintsFor, viewOf } from './views.js';
export type { DeskState };

export function createDesk(): DeskState {
  const board = { units: {}, incidents: {}, alarms: {}, timers: {}, checklists: {}, conditions: {} };
  const counters = { incident: 0, alarm: 0, checklist: 0 };
  return {
    seq: 0,
    clockMs: 0,
    counters,
    ...board,
    channels: {},
    severeWeatherUntilMs: null,
    spots: [],
    lines: [],
  };
}

/** The whole of radio procedure, as a pure function. The state that is passed in is left as it was. */
export function step(
  rules: Rules,
  state: DeskState,
  input: Input,
): { state: DeskState; events: ReadbackEvent[] } {
  if (input.type === 'clock-step') return { state: shifted(state, input.byMs), events: [] };
  const nowMs = Math.max(state.clockMs, input.nowMs);
  if (input.type === 'tick' && nowMs < (nextDeadlineMs(state) ?? Infinity))
    return { state: { ...state, clockMs: nowMs }, events: [] };

  // A person's action is rare, and a correction may change any record, so it gets a copy of them all.
  const source = input.type === 'action' ? { ...copyOf({ ...state, lines: [] }), lines: state.lines } : state;
  const desk: Desk = { rules, state: draftOf(source), base: state, events: [], atMs: nowMs };
  // An answer that was said in time counts, even if it is recognized after the deadline.
  runDeadlines(desk, input.type === 'heard' ? Math.min(nowMs, input.endMs - 1) : nowMs);
  if (input.type === 'heard' && desk.events.length > 0) rebase(desk);
  desk.state.clockMs =
    input.type === 'heard' && !input.late
      ? Math.max(desk.state.clockMs, Math.min(nowMs, input.endMs))
      : nowMs;
  desk.atMs = input.type === 'heard' ? input.endMs : nowMs;
  if (input.type === 'heard') hear(desk, input, desk.base);
  else if (input.type === 'spotted') hearSpotting(desk, input);
  else if (input.type === 'action') act(desk, input);
  else if (input.type === 'health') noteHealth(desk, input);
  desk.atMs = Math.max(desk.atMs, desk.state.clockMs);
  releaseWaiting(desk);

  runDeadlines(desk, nowMs);
  desk.state.clockMs = nowMs;
  desk.atMs = Math.max(desk.atMs, nowMs);
  forgetOldThings(desk);
  return { state: desk.state, events: desk.events };
}

/** When the desk next needs a `tick`. */
export function nextDeadlineMs(state: DeskState): number | null {
  let earliest = Infinity;
  for (const { dueMs } of [...Object.values(state.alarms), ...Object.values(state.timers)])
    earliest = Math.min(earliest, dueMs ?? Infinity);
  for (const channel of Object.values(state.channels)) {
    if (channel.waiting.length > 0) earliest = Math.min(earliest, nextReleaseMs(state, channel));
  }
  return earliest === Infinity ? null : earliest;
}

/** Runs each deadline at its own time, alarms ahead of timers. */
function runDeadlines(desk: Desk, untilMs: number): void {
  const { state } = desk;
  for (let dueMs = nextDeadlineMs(state); dueMs !== null && dueMs <= untilMs; dueMs = nextDeadlineMs(state)) {
    desk.atMs = state.clockMs = Math.max(dueMs, state.clockMs);
    const due = Object.values(state.alarms).find((each) => each.dueMs === dueMs);
    const alarm = own(desk, 'alarms', due?.id ?? null);
    const [key, timer] = Object.entries(state.timers).find(([, each]) => each.dueMs === dueMs) ?? [];
    if (alarm) {
      Object.assign(alarm, { dueMs: null, tries: alarm.tries + 1 });
      for (const procedure of PROCEDURES) procedure.alarmDue?.[alarm.kind]?.(desk, alarm);
    } else if (key && timer) {
      delete state.timers[key];
      PROCEDURES.find(({ name }) => name === timer.procedure)?.timerDue?.(desk, timer, key);
    }
    releaseWaiting(desk);
    forgetOldThings(desk);
  }
}

/** Deafness is an alarm: one for each part, for as long as its problem lasts. */
function noteHealth(desk: Desk, { part, channel = 'system', problem }: HealthInput): void {
  const open = openAlarms(desk, 'system').find((alarm) => alarm.part === part);
  const summary = `${part}: ${problem}`;
  if (problem === null) {
    if (open) clear(desk, open, part);
  } else if (open) open.summary = summary;
  else raise(desk, { channel, incident: null }, { kind: 'system', unit: null, summary, part });
}
