import { alarmsAt } from '../../core/alarms.js';
import {
  cancelTimer,
  emit,
  MINUTE_MS,
  SECOND_MS,
  setTimer,
  type Desk,
  type Procedure,
} from '../../core/context.js';
import { factsOf, report, type Line } from '../../core/line.js';
import { keyOf, type Place } from '../../core/state.js';
import { sayNow, toneOf, worded } from '../../core/voice.js';

const NAME = 'channel-conditions';
/** A condition that nobody lifts lapses, so that a forgotten one cannot silence a channel or beep for ever. */
const LONGEST_HOLD_MS = 30 * MINUTE_MS;
const LONGEST_CONDITION_MS = 12 * 60 * MINUTE_MS;

/** Held traffic and an agency's named conditions, with their marker and announcements. */
export const channelConditions: Procedure = {
  name: NAME,
  hear(desk, line) {
    for (const { value } of factsOf(line, 'weather')) {
      desk.state.severeWeatherUntilMs = value === 'severe' ? desk.atMs + LONGEST_CONDITION_MS : null;
    }
    const said = factsOf(line, 'condition', 'statement', 'order').at(-1) ?? namedToAll(desk, line);
    const key = keyOf(line.channel);
    const current = desk.state.conditions[key];
    if (!said || said.value === current?.name || desk.atMs < (current?.sinceMs ?? 0)) return;
    const condition = desk.rules.profile.conditions[said.value];
    report(desk, line, {
      kind: 'channel',
      unit: line.speaker.unit,
      value: said.value,
      summary: condition?.title ?? 'normal traffic',
    });
    lift(desk, line.channel);
    // A hold that is called for an emergency lasts just as long as the emergency does.
    const isForEmergency =
      condition?.holds &&
      alarmsAt(desk, line, 'mayday', 'emergency-traffic', 'emergency-button', 'duress', 'evacuation').some(
        ({ holds }) => holds,
      );
    if (!condition || isForEmergency || line.late) return;
    desk.state.conditions[key] = { channel: line.channel, name: said.value, sinceMs: desk.atMs };
    const place = { channel: line.channel, incident: null };
    const lapsesMs = desk.atMs + (condition.holds ? LONGEST_HOLD_MS : LONGEST_CONDITION_MS);
    setTimer(desk, `lapse:${line.channel}`, place, {
      procedure: NAME,
      name: condition.title,
      topic: 'lapse',
      dueMs: lapsesMs,
    });
    scheduleAnnouncement(desk, place);
    startMarker(desk, place);
  },
  timerDue(desk, timer) {
    if (timer.topic === 'marker') {
      if (markerSeconds(desk, timer) === undefined) return;
      sayNow(desk, timer, '', { tone: toneOf(desk, 'marker') }, 'routine');
      startMarker(desk, timer);
    } else if (timer.topic === 'announce') {
      emit(desk, timer, {
        type: 'reminder',
        kind: 'channel-condition',
        summary: `${timer.name} is still in effect`,
      });
      sayNow(
        desk,
        timer,
        worded(desk, timer, 'condition', { condition: timer.name.replace(/^The/, 'the') }),
        {},
        'routine',
      );
      scheduleAnnouncement(desk, timer);
    } else {
      emit(desk, timer, {
        type: 'reminder',
        kind: 'channel-condition',
        summary: `${timer.name} was never lifted, and has lapsed`,
      });
      lift(desk, timer.channel);
    }
  },
};

/** A message to all units that is just a condition's name: "... to all units, stand by". */
function namedToAll(
  desk: Desk,
  { to, message, uncertain, overOwnVoice }: Line,
): { value: string } | undefined {
  const value = message.body.flatMap(({ tokens }) => tokens.map(({ text }) => text)).join('-');
  const isNamed = Object.hasOwn(desk.rules.profile.conditions, value);
  return isNamed && to?.role === 'everyone' && !uncertain && !overOwnVoice ? { value } : undefined;
}

function lift(desk: Desk, channel: string): void {
  delete desk.state.conditions[keyOf(channel)];
  cancelTimer(desk, `lapse:${channel}`);
  cancelTimer(desk, `announce:${channel}`);
}

function conditionOf(
  desk: Desk,
  { channel }: Place,
): Desk['rules']['profile']['conditions'][string] | undefined {
  return desk.rules.profile.conditions[desk.state.conditions[keyOf(channel)]?.name ?? ''];
}

function scheduleAnnouncement(desk: Desk, place: Place): void {
  const condition = conditionOf(desk, place);
  if (!condition?.announceMinutes) return;
  const dueMs = desk.atMs + condition.announceMinutes * MINUTE_MS;
  setTimer(desk, `announce:${place.channel}`, place, {
    procedure: NAME,
    name: condition.title,
    topic: 'announce',
    dueMs,
  });
}

function markerSeconds(desk: Desk, place: Place): number | undefined {
  const marksEmergency = alarmsAt(
    desk,
    { channel: place.channel, incident: null },
    'mayday',
    'emergency-traffic',
  ).some(({ raisedMs }) => desk.atMs - raisedMs < LONGEST_CONDITION_MS);
  return (
    (marksEmergency ? desk.rules.profile.emergencyTraffic.markerSeconds : null) ??
    conditionOf(desk, place)?.markerSeconds
  );
}

/** Starts the short repeating tone, if the profile has one for what is now on the channel. */
export function startMarker(desk: Desk, { channel }: Place): void {
  const place = { channel, incident: null };
  const seconds = markerSeconds(desk, place);
  if (seconds === undefined || desk.state.timers[`marker:${channel}`]) return;
  const dueMs = Math.max(desk.atMs, desk.state.clockMs) + seconds * SECOND_MS;
  setTimer(desk, `marker:${channel}`, place, {
    procedure: NAME,
    name: 'Channel marker',
    topic: 'marker',
    dueMs,
  });
}
