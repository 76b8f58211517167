import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createDesk, nextDeadlineMs, step, viewOf } from '../../src/incident/desk.js';
import type { AlarmEvent } from '../../src/incident/events.js';
import type { Input } from '../../src/incident/inputs.js';
import { builtInProfiles } from '../../src/language/profile/load.js';
import { rulesFor, START_MS } from '../support/desk.js';

const BY_COMMAND = [
  'Command copies the mayday.',
  'Command to Truck 8, copy your mayday.',
  'Command to all units, the mayday is cleared.',
  'Command to Dispatch, clear the mayday for Engine 5.',
  'Command to all units, give me a PAR.',
  'Command to all units, evacuate the building.',
  'Command to Dispatch, clear the emergency traffic, resume normal traffic.',
  'Command to Dispatch, working fire, give me a box alarm.',
  'Command to Dispatch, terminating command.',
];
const BY_OTHERS = [
  'Mayday mayday mayday, Truck 8, second floor.',
  'Mayday mayday, Engine 5.',
  'Mayday!',
  "I'm lost.",
  'Engine 6 copies the mayday.',
  'Dispatch copies the mayday, Truck 8.',
  'Dispatch to all units, the mayday is cleared.',
  'Truck 8 to Command, cancel the mayday.',
  'Command, do you copy the mayday?',
  'Engine 6 to Command, the mayday is over.',
  'Engine 5, Truck 8, respond to 100 Cedar Street, house fire.',
  'Truck 8 on scene.',
  'Truck 8 is available.',
  'Truck 8 has a PAR of four.',
  'Engine 5 to Dispatch, emergency traffic.',
  'Dispatch from Engine 6.',
  'All units resume normal traffic.',
  'This is a drill.',
  'Readback, repeat the last message.',
  '',
];

const evidence = fc.constantFrom('none', 'none', 'none', 'weak', 'strong');
const spotted = fc.record({ mayday: evidence, emergencyTraffic: evidence });
const channel = fc.constantFrom('main', 'main', 'main', '__proto__');
const alarm = fc.integer({ min: 1, max: 4 }).map((number) => `A${number}`);
const heard = (text: fc.Arbitrary<string>) =>
  fc.record({
    type: fc.constant('heard'),
    text,
    channel,
    spotted,
    confidence: fc.constantFrom(1, 1, 0.9, 0.55, 0.2),
    emergency: fc.constantFrom(false, false, false, false, true),
    lagSeconds: fc.constantFrom(0, 0, 0, 2, 90),
  });
const action = fc.oneof(
  fc.record({ kind: fc.constantFrom('silence', 'acknowledge', 'clear'), alarm }),
  fc.record({ kind: fc.constant('judge'), alarm, mayday: fc.boolean() }),
  fc.record({
    kind: fc.constant('correct'),
    transmission: fc.nat(12).map(String),
    text: fc.constantFrom(...BY_OTHERS),
  }),
  fc.record({ kind: fc.constant('close-incident'), incident: fc.constant('I1') }),
);

/** Any mix of traffic, spotting, actions and time, including words that arrive late. */
function inputs(text: fc.Arbitrary<string>) {
  const one = fc.oneof(
    { weight: 8, arbitrary: heard(text) },
    { weight: 1, arbitrary: fc.record({ type: fc.constant('spotted'), channel, spotted }) },
    { weight: 2, arbitrary: fc.record({ type: fc.constant('action'), by: fc.constant('a person'), action }) },
    { weight: 1, arbitrary: fc.constant({ type: 'tick' }) },
  );
  return fc
    .array(fc.tuple(one, fc.constantFrom(0, 1, 4, 9, 30, 200)), { maxLength: 25, size: 'max' })
    .map((steps) => {
      let nowMs = START_MS;
      return steps.map(([input, gapSeconds], index) => {
        nowMs += gapSeconds * 1000;
        const lagSeconds = 'lagSeconds' in input ? input.lagSeconds : 0;
        const endMs = nowMs - lagSeconds * 1000;
        return {
          ...input,
          nowMs,
          id: String(index),
          transmission: String(index + 1),
          startMs: endMs,
          endMs,
          late: lagSeconds > 30,
        } as Input;
      });
    });
}

function run(profile: string, list: Input[], stored = false) {
  let state = createDesk();
  return list.map((input) => {
    const result = step(rulesFor(profile), stored ? JSON.parse(JSON.stringify(state)) : state, input);
    const before = state;
    state = result.state;
    return {
      input,
      before,
      ...result,
      maydays: result.events.filter(
        (event): event is AlarmEvent => event.type === 'alarm' && event.kind === 'mayday',
      ),
    };
  });
}

const profile = fc.constantFrom(...builtInProfiles());
const traffic = inputs(fc.constantFrom(...BY_COMMAND, ...BY_OTHERS));
const check = (list: fc.Arbitrary<Input[]>, holds: (profile: string, list: Input[]) => void) =>
  fc.assert(fc.property(profile, list, holds), { seed: 7, numRuns: 200 });

describe('for any order of inputs', () => {
  it('only command or a named person acknowledges or clears a mayday', () => {
    let answers = 0;
    check(traffic, (name, list) => {
      for (const { input, maydays, before, state } of run(name, list)) {
        const ended = Object.values(before.alarms).filter(
          ({ kind, id }) => kind === 'mayday' && !state.alarms[id],
        );
        expect(ended.map(({ id }) => id)).toEqual(
          maydays.filter((event) => event.state === 'cleared').map(({ id }) => id),
        );
        if (!maydays.some((event) => event.state === 'acknowledged' || event.state === 'cleared')) continue;
        answers++;
        const isRestored = input.type === 'action' && input.action.kind === 'correct' && ended.length === 0;
        const isPerson = input.type === 'action' && /^(acknowledge|clear)$/.test(input.action.kind);
        const isCommand =
          input.type === 'heard' && BY_COMMAND.includes(input.text) && input.confidence >= 0.9;
        expect(isPerson || isCommand || isRestored).toBe(true);
      }
    });
    expect(answers).toBeGreaterThan(20);
  });

  it('every open mayday becomes overdue on time', () => {
    check(traffic, (name, list) => {
      const dueBy = new Map<string, number>();
      for (const { input, maydays, state } of run(name, list)) {
        // Ten seconds from when the desk could know, and ten more while the caller may still be talking.
        for (const { id } of maydays.filter((event) => event.state === 'raised'))
          dueBy.set(id, input.nowMs + (input.type === 'spotted' ? 20_000 : 10_000));
        for (const { id, kind, state: alarmState, transmissions } of Object.values(state.alarms)) {
          if (kind !== 'mayday' || alarmState !== 'raised') continue;
          if (input.type === 'heard' && transmissions[0] === input.id) dueBy.set(id, input.nowMs + 10_000);
          expect(input.nowMs).toBeLessThan(dueBy.get(id)!);
          expect(nextDeadlineMs(state)).toBeLessThanOrEqual(dueBy.get(id)!);
        }
      }
    });
  });

  it('a clear call leaves a mayday open', () => {
    check(traffic, (name, list) => {
      const nowMs = (list.at(-1)?.nowMs ?? START_MS) + 1000;
      const call = {
        type: 'heard',
        id: 'last',
        nowMs,
        startMs: nowMs,
        endMs: nowMs,
        channel: 'main',
        confidence: 1,
        text: 'Mayday mayday mayday, Rescue 99.',
      } as const;
      const { state } = run(name, [...list, call]).at(-1)!;
      expect(
        Object.values(state.alarms).filter(({ kind, unit }) => kind === 'mayday' && unit === 'Rescue 99'),
      ).toMatchObject([{ state: expect.stringMatching(/raised|overdue/) }]);
    });
  });

  it('the same inputs give the same events, also through a stored state, which is never changed', () => {
    check(traffic, (name, list) => {
      const steps = run(name, list);
      const events = steps.flatMap((each) => each.events);
      const again = run(name, list, true);
      expect(JSON.stringify(again.flatMap((each) => each.events))).toBe(JSON.stringify(events));
      expect(JSON.stringify(again.map(({ state }) => state))).toBe(
        JSON.stringify(steps.map(({ state }) => state)),
      );
      expect(events.map(({ seq }) => seq)).toEqual(events.map((_, index) => index + 1));
    });
  });

  it('any jumble of radio words is logged, and leaves a desk that can be shown', () => {
    const words = [
      ...new Set([...BY_COMMAND, ...BY_OTHERS].join(' ').split(' ')),
      'correction',
      'one',
      'oh',
      "'s",
      'x',
      '10-33',
      'from',
      'and',
      'constructor',
    ];
    const jumble = fc.oneof(
      fc.array(fc.constantFrom(...words), { maxLength: 12 }).map((list) => list.join(' ')),
      fc.string({ unit: 'binary' }),
    );
    check(inputs(jumble), (name, list) => {
      for (const { input, events, state } of run(name, list)) {
        expect(events.filter(({ type }) => type === 'transmission')).toHaveLength(
          input.type === 'heard' ? 1 : 0,
        );
        expect(viewOf(rulesFor(name), state).alarms).toHaveLength(Object.keys(state.alarms).length);
      }
    });
  });
});
