import { fillWording, type Wording } from '../../language/profile/wording.js';
import { withoutNames } from '../../language/reading/names.js';
import { spokenForm } from '../../language/spoken.js';
import type { EchoEvent, ReminderEvent, Tone } from '../events.js';
import { channelOf, definedOnly, emit, placeOf, type Desk } from './context.js';
import { copyOf } from './json.js';
import { entry, keyOf, type Body, type Channel, type DeskState, type Place, type Waiting } from './state.js';

const MAX_WAITING = 30;
const MAX_ECHOES_KEPT = 8;

const clocks = new Map<string, Intl.DateTimeFormat>();

/** Such as 14:20, in the agency's time zone. */
export function clockTime({ rules: { timeZone } }: Desk, atMs: number): string {
  if (!clocks.has(timeZone)) {
    clocks.set(
      timeZone,
      new Intl.DateTimeFormat('en-GB', { timeZone, hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }),
    );
  }
  return clocks.get(timeZone)!.format(atMs);
}

export function commandTitle(desk: Desk, place: Place): string {
  const name = entry(desk.state.incidents, place.incident)?.command?.name;
  return name ? `${name} Command` : 'Command';
}

/** One of the profile's sentences with its blanks filled. */
export function worded(
  desk: Desk,
  place: Place,
  wording: Wording,
  values: Record<string, string | null> = {},
): string {
  const { profile } = desk.rules;
  const condition = desk.state.conditions[keyOf(place.channel)];
  const givesTimes = profile.conditions[condition?.name ?? '']?.times ?? true;
  return fillWording(profile.wording[wording], {
    dispatcher: profile.calls.dispatcher[0],
    command: commandTitle(desk, place),
    time: givesTimes ? clockTime(desk, desk.atMs) : null,
    ...values,
  });
}

export function toneOf(desk: Desk, name: string | null, sets = 1): Tone | undefined {
  const tone = desk.rules.profile.tones[name ?? ''];
  return (
    tone && Array.from({ length: sets }, (_, set) => (set > 0 ? [{ hz: 0, ms: 400 }, ...tone] : tone)).flat()
  );
}

type Extras = Pick<EchoEvent, 'tone' | 'local' | 'transmission' | 'alarm'>;

function echoOf(
  desk: Desk,
  place: Place,
  words: string,
  priority: EchoEvent['priority'],
  extras: Extras,
): Body<EchoEvent> {
  const injured = Object.values(desk.state.alarms).flatMap(({ details }) => details.name ?? []);
  const isDrill = place.drill ?? entry(desk.state.incidents, place.incident)?.drill;
  const text = (isDrill && words ? 'This is a drill. ' : '') + withoutNames(words, injured);
  return definedOnly({ type: 'echo', text, spoken: spokenForm(desk.rules, text), priority, ...extras });
}

/** Speaks at once, whatever holds the channel. */
export function sayNow(
  desk: Desk,
  place: Place,
  words: string,
  extras: Extras = {},
  priority: EchoEvent['priority'] = 'emergency',
): void {
  if (words || extras.tone) send(desk, place, echoOf(desk, place, words, priority, extras));
}

/** Speaks when the channel is not held. A later echo with the same key takes its place. */
export function sayRoutine(
  desk: Desk,
  place: Place,
  key: string,
  words: string,
  extras: Extras = {},
  notBeforeMs = desk.atMs,
): void {
  if (words)
    queue(desk, {
      ...placeOf(place),
      key,
      event: echoOf(desk, place, words, 'routine', extras),
      notBeforeMs,
    });
}

export function remindRoutine(
  desk: Desk,
  place: Place,
  key: string,
  reminder: Omit<Body<ReminderEvent>, 'type'>,
): void {
  queue(desk, {
    ...placeOf(place),
    key,
    event: definedOnly({ type: 'reminder', ...reminder }),
    notBeforeMs: desk.atMs,
  });
}

function queue(desk: Desk, waiting: Waiting): void {
  const channel = channelOf(desk, waiting.channel);
  const others = channel.waiting.filter(
    ({ key, event }) => key !== waiting.key || event.type !== waiting.event.type,
  );
  channel.waiting = [...others, waiting].slice(-MAX_WAITING);
}

export function isHeld(desk: Desk, channel: string): boolean {
  const condition = desk.rules.profile.conditions[desk.state.conditions[keyOf(channel)]?.name ?? ''];
  return (
    condition?.holds === true ||
    Object.values(desk.state.alarms).some((alarm) => alarm.holds && alarm.channel === channel)
  );
}

/** Sends whatever has waited long enough on a free channel. */
export function releaseWaiting(desk: Desk): void {
  for (const channel of Object.values(desk.state.channels)) {
    if (channel.waiting.length === 0 || isHeld(desk, channel.name)) continue;
    const ready = channel.waiting.filter(({ notBeforeMs }) => notBeforeMs <= desk.atMs);
    channelOf(desk, channel.name).waiting = channel.waiting.filter((waiting) => !ready.includes(waiting));
    for (const waiting of ready) send(desk, waiting, waiting.event);
  }
}

/** When the next echo stops waiting for the human dispatcher. Those that wait for a held channel have no time. */
export function nextReleaseMs(state: DeskState, channel: Channel): number {
  return Math.min(
    ...channel.waiting.map(({ notBeforeMs }) => (notBeforeMs > state.clockMs ? notBeforeMs : Infinity)),
  );
}

function send(desk: Desk, place: Place, event: Waiting['event']): void {
  emit(desk, place, copyOf(event));
  if (event.type !== 'echo' || !event.text) return;
  const channel = channelOf(desk, place.channel);
  channel.echoes = [
    ...channel.echoes,
    { text: event.text, atMs: Math.max(desk.atMs, desk.state.clockMs) },
  ].slice(-MAX_ECHOES_KEPT);
}
