import type { Rules } from '../../language/rules.js';
import type { AlarmKind, ReadbackEvent } from '../events.js';
import { own, type Tables } from './draft.js';
import type { Line } from './line.js';
import {
  entry,
  keyOf,
  type Alarm,
  type Body,
  type Channel,
  type DeskState,
  type Place,
  type Timer,
} from './state.js';

export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;

/** One step in the making: a draft of the state, and the events so far. */
export interface Desk {
  rules: Rules;
  state: DeskState;
  /** The tables whose records the draft shares. */
  base: Tables;
  events: ReadbackEvent[];
  /** The time that events are stamped with. */
  atMs: number;
}

/** Every procedure has this form. */
export interface Procedure {
  name: string;
  hear?: (desk: Desk, line: Line) => void;
  /** One of its timers ran out, and has been removed. */
  timerDue?: (desk: Desk, timer: Timer, key: string) => void;
  /** The deadline of an alarm of one of these kinds passed, and has been removed. */
  alarmDue?: Partial<Record<AlarmKind, (desk: Desk, alarm: Alarm) => void>>;
}

type AnyBody<Event = ReadbackEvent> = Event extends unknown ? Body<Event> : never;

export function emit<Event extends AnyBody>(desk: Desk, place: Place, body: Event): Event & ReadbackEvent {
  const drill = place.drill ?? entry(desk.state.incidents, place.incident)?.drill;
  const stamp = {
    seq: ++desk.state.seq,
    type: body.type,
    time: new Date(desk.atMs).toISOString(),
    channel: place.channel,
    ...(place.incident ? { incident: place.incident } : {}),
    ...(drill ? { drill } : {}),
  };
  const event = Object.assign(stamp, definedOnly(body)) as Event & ReadbackEvent;
  desk.events.push(event);
  return event;
}

/** Without the keys that JSON would drop, so that a stored copy equals the original. */
export function definedOnly<Value extends object>(value: Value): Value {
  return Object.fromEntries(Object.entries(value).filter(([, item]) => item !== undefined)) as Value;
}

export function placeOf({ channel, incident, drill }: Place): Place {
  return { channel, incident, ...(drill ? { drill } : {}) };
}

export function channelOf(desk: Desk, name: string): Channel {
  return (
    own(desk, 'channels', keyOf(name)) ??
    (desk.state.channels[keyOf(name)] = {
      name,
      activeMs: desk.atMs,
      exchange: null,
      messages: [],
      lastWords: null,
      dispatcherEchoedMs: null,
      waiting: [],
      echoes: [],
      ended: {},
    })
  );
}

/** Whether something said at `earlierMs` is still part of the same conversation at `laterMs`. */
export function isWithinExchange(desk: Desk, earlierMs: number, laterMs: number): boolean {
  return laterMs - earlierMs <= desk.rules.profile.calls.exchangeSeconds * SECOND_MS;
}

export function setTimer(
  desk: Desk,
  key: string,
  place: Place,
  timer: Pick<Timer, 'procedure' | 'name' | 'dueMs'> & Partial<Timer>,
): void {
  desk.state.timers[key] = { fromMs: desk.atMs, unit: null, step: 0, topic: '', ...timer, ...placeOf(place) };
}

/** Also drops whatever the timer left waiting for a held channel. */
export function cancelTimer(desk: Desk, key: string): void {
  delete desk.state.timers[key];
  for (const { name, waiting } of Object.values(desk.state.channels)) {
    if (waiting.length > 0) channelOf(desk, name).waiting = waiting.filter((each) => each.key !== key);
  }
}
