import { parseConfig, type ConfigInput } from '../../src/config/config.js';
import { loadRules } from '../../src/config/rules.js';
import { createDesk, step, viewOf } from '../../src/incident/desk.js';
import type { ReadbackEvent } from '../../src/incident/events.js';
import type { Action, HeardInput, Input } from '../../src/incident/inputs.js';
import type { Rules } from '../../src/language/rules.js';

/** 14:00 UTC. */
export const START_MS = Date.UTC(2030, 0, 1, 14);

const loaded = new Map<string, Rules>();

export function rulesFor(profile = 'standard', settings: ConfigInput = {}) {
  const key = JSON.stringify([profile, settings]);
  if (!loaded.has(key)) loaded.set(key, loadRules(parseConfig({ timeZone: 'UTC', ...settings }), profile));
  return loaded.get(key)!;
}

/** So that a step which changes the state it was given throws. */
function frozen<Value>(value: Value): Value {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

export type TimedEvent = ReadbackEvent & Record<string, unknown> & { at: number };

/** A desk to talk to. Times are seconds from the start, and lines are named t1, t2 and so on. */
export class TestDesk {
  state = createDesk();
  events: TimedEvent[] = [];
  at = 0;
  readonly rules: Rules;
  private lines = 0;

  constructor(profile = 'standard', settings: ConfigInput = {}) {
    this.rules = rulesFor(profile, settings);
  }

  send(input: Input) {
    const result = step(this.rules, frozen(this.state), input);
    this.state = result.state;
    this.at = Math.max(this.at, (input.nowMs - START_MS) / 1000);
    const timed = result.events.map((event) => ({
      ...event,
      at: (Date.parse(event.time) - START_MS) / 1000,
    }));
    this.events.push(...(timed as TimedEvent[]));
    return this;
  }

  hear(at: number, text: string, more: Partial<HeardInput> = {}) {
    const endMs = START_MS + at * 1000;
    const id = `t${++this.lines}`;
    return this.send({
      type: 'heard',
      id,
      nowMs: endMs,
      startMs: endMs,
      endMs,
      channel: 'main',
      text,
      confidence: 1,
      ...more,
    });
  }

  /** Each line comes five seconds after the last. */
  say(...lines: string[]) {
    for (const text of lines) this.hear(this.at + 5, text);
    return this;
  }

  until(at: number) {
    return this.send({ type: 'tick', nowMs: START_MS + at * 1000 });
  }

  act(action: Action, by = 'dispatcher-1') {
    return this.send({ type: 'action', nowMs: START_MS + this.at * 1000, by, action });
  }

  get view() {
    return viewOf(this.rules, this.state);
  }

  find(pattern: Record<string, unknown>) {
    return this.events.filter((event) =>
      Object.entries(pattern).every(([key, value]) => event[key] === value),
    );
  }

  /** Such as `raised Ladder 2 @5`. */
  alarms(kind: string) {
    return this.find({ type: 'alarm', kind }).map(({ state, unit, at }) => `${state} ${unit ?? '?'} @${at}`);
  }

  /** Such as `Engine 4 on-scene`. */
  reports(kind?: string) {
    return this.find({ type: 'report', ...(kind ? { kind } : {}) }).map((event) =>
      [event.unit ?? '?', event.status ?? event.benchmark ?? event.kind, event.count]
        .filter((part) => part != null)
        .join(' '),
    );
  }

  get echoes() {
    return this.find({ type: 'echo' })
      .map(({ text }) => text as string)
      .filter(Boolean);
  }

  /** Such as `10 @600`. */
  get marks() {
    return this.find({ type: 'reminder', kind: 'elapsed-time' }).map(
      ({ minutes, at }) => `${minutes} @${at}`,
    );
  }
}
