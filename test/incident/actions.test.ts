import { describe, expect, it } from 'vitest';
import { refusalOf } from '../../src/incident/desk.js';
import type { Action } from '../../src/incident/inputs.js';
import { START_MS, TestDesk } from '../support/desk.js';

const CALL = 'Mayday, mayday, mayday, Truck 8.';
const fix = (transmission: string, text: string): Action => ({ kind: 'correct', transmission, text });
const board = (desk: TestDesk) =>
  desk.view.units.filter(({ status }) => status).map(({ unit, status }) => `${unit} ${status}`);

describe('correcting a line', () => {
  it('moves a status to the right unit, at the time that it was said', () => {
    const desk = new TestDesk()
      .say('Engine 4 responding.', 'Engine 14 responding.')
      .hear(90, 'Engine 4 on scene.')
      .until(120)
      .act(fix('t3', 'Engine 14 on scene.'));
    expect(board(desk)).toEqual(['Engine 4 en-route', 'Engine 14 on-scene']);
    expect(desk.view.incidents[0]!.units.map(({ times }) => times['on-scene'])).toEqual([
      undefined,
      '2030-01-01T14:01:30.000Z',
    ]);
    expect(desk.events.slice(-3)).toMatchObject([
      { type: 'action', by: 'dispatcher-1' },
      { kind: 'retracted', unit: 'Engine 4' },
      { status: 'on-scene', transmission: 't3' },
    ]);
  });

  it('leaves what later lines did, and can itself be corrected', () => {
    const desk = new TestDesk()
      .say('Engine 4 responding.', 'Engine 4 on scene.')
      .act(fix('t1', 'Engine 5 responding.'))
      .act(fix('t1', 'Engine 6 responding.'));
    expect(board(desk)).toEqual(['Engine 4 on-scene', 'Engine 6 en-route']);
  });

  it('restarts the timers that a false benchmark stopped', () => {
    const desk = new TestDesk()
      .say('Engine 4 on scene, working fire.', 'Engine 4, fire under control.')
      .act(fix('t2', 'Engine 4, fire not under control.'));
    expect(desk.until(700).marks).toEqual(['10 @605']);
    expect(desk.view.incidents[0]!.benchmarks).toHaveLength(1);
  });

  it('reopens an incident that a false line closed, and closes one that a false line opened', () => {
    const desk = new TestDesk()
      .say('Engine 4 on scene.', 'Engine 4 available.')
      .act(fix('t2', 'Engine 4, is PD available?'));
    expect(desk.view.incidents).toMatchObject([{ closed: null }]);
    expect(
      new TestDesk().say('Engine 4 on scene.').act(fix('t1', 'Radio check.')).view.incidents[0]!.closed,
    ).not.toBeNull();
  });

  it("mends a dispatch's address and units", () => {
    const desk = new TestDesk()
      .say('Engine 4, respond to 100 Cedar Street, car fire.')
      .act(fix('t1', 'Engine 5, respond to 900 Cedar Street, car fire.'))
      .until(70);
    expect(desk.view.incidents).toMatchObject([
      { address: '900 Cedar Street', units: [{ unit: 'Engine 5' }] },
    ]);
    expect(desk.alarms('no-response')).toEqual(['raised Engine 5 @65']);
  });

  it('keeps the speaker that the exchange gave', () => {
    const desk = new TestDesk()
      .say('Dispatch from Medic 2.', 'Go ahead.', 'Mumble.', 'Engine 4 responding.')
      .act(fix('t3', "We're on scene."));
    expect(board(desk)).toContain('Medic 2 on-scene');
  });

  it('raises a mayday that was missed, with time for command to answer', () => {
    const desk = new TestDesk().say('Made a truck eight.').until(60).act(fix('t1', CALL)).until(75);
    expect(desk.alarms('mayday')).toEqual(['raised Truck 8 @5', 'overdue Truck 8 @70']);
  });

  it('never drops a mayday, and says so', () => {
    const desk = new TestDesk().say(CALL).act(fix('t1', 'Truck 8 on scene.')).until(20);
    expect(desk.alarms('mayday')).toEqual(['raised Truck 8 @5', 'overdue Truck 8 @15']);
    expect(desk.find({ kind: 'mayday-kept' })).toHaveLength(1);
  });

  it('gives a mayday its right unit without a second alarm', () => {
    expect(new TestDesk().say(CALL).act(fix('t1', 'Mayday, mayday, Truck 18.')).view.alarms).toMatchObject([
      { id: 'A1', unit: 'Truck 18' },
    ]);
  });

  it('reopens a mayday that command did not really answer or end', () => {
    const answered = new TestDesk()
      .say(CALL, 'Command copies the mayday.')
      .until(30)
      .act(fix('t2', 'Command, did you copy the mayday?'));
    expect(answered.alarms('mayday').slice(2)).toEqual(['raised Truck 8 @30', 'overdue Truck 8 @30']);
    const ended = new TestDesk().say(
      CALL,
      'Command copies the mayday.',
      'Command to all units, the mayday is cleared.',
    );
    expect(
      ended.act(fix('t3', 'Command to all units, the mayday is not cleared.')).view.alarms,
    ).toMatchObject([{ id: 'A1', state: 'acknowledged' }]);
  });

  it('says nothing more of an alarm when the meaning is the same', () => {
    const desk = new TestDesk().say(
      CALL,
      'Command copies the mayday.',
      'Command to all units, mayday cleared.',
    );
    desk.act(fix('t3', 'Command to all units, the mayday is cleared.'));
    expect(desk.alarms('mayday')).toHaveLength(3);
    expect(desk.view.alarms).toEqual([]);
  });

  it('clears a lesser alarm that the line raised by mistake, and keeps one that is still meant', () => {
    const raised = () => new TestDesk().say('Engine 4 to Dispatch, emergency traffic.');
    expect(raised().act(fix('t1', 'Engine 4 to Dispatch, heavy traffic.')).view.alarms).toEqual([]);
    expect(raised().act(fix('t1', 'Engine 5 to Dispatch, emergency traffic.')).view.alarms).toMatchObject([
      { kind: 'emergency-traffic', unit: 'Engine 5' },
    ]);
  });

  it('works on a line that the desk has forgotten, given its time', () => {
    const desk = new TestDesk().say(
      'Engine 4 responding.',
      'Engine 4 on scene.',
      ...Array<string>(201).fill('Testing.'),
    );
    expect(refusalOf(desk.rules, desk.state, fix('t2', 'Engine 5 on scene.'))).toMatch(
      /no recent transmission/,
    );
    desk.act({
      kind: 'correct',
      transmission: 't2',
      text: 'Engine 5 on scene.',
      original: { channel: 'main', endMs: START_MS + 10_000 },
    });
    expect(board(desk)).toEqual(['Engine 4 en-route', 'Engine 5 on-scene']);
  });
});

describe('other actions', () => {
  const opened = () =>
    new TestDesk().act(
      { kind: 'open-incident', channel: 'main', address: '5 Cedar Street', units: ['e4'], reference: 'F-1' },
      'cad',
    );

  it('open an incident once for each reference, and wait for its units', () => {
    const desk = opened()
      .act({ kind: 'open-incident', channel: 'main', units: ['Engine 4'], reference: 'F-1' })
      .act({ kind: 'assign-units', incident: 'I1', units: ['Medic 2'] });
    expect(desk.view.incidents).toMatchObject([
      { reference: 'F-1', units: [{ unit: 'Engine 4' }, { unit: 'Medic 2' }] },
    ]);
    expect(desk.say('Medic 2 responding.').until(61).alarms('no-response')).toEqual(['raised Engine 4 @60']);
  });

  it('set a status and a benchmark, tick a checklist and close the incident', () => {
    const desk = opened()
      .act({ kind: 'set-status', unit: 'Engine 4', status: 'on-scene', channel: 'main' })
      .act({ kind: 'set-benchmark', incident: 'I1', benchmark: 'working-fire' });
    expect(
      desk
        .act({ kind: 'check-item', checklist: 'C1', item: 1, done: true })
        .view.checklists[0]!.items.map(({ done }) => done),
    ).toEqual([false, true, false, false]);
    expect(desk.until(601).act({ kind: 'close-incident', incident: 'I1' }).until(2000).marks).toEqual([
      '10 @600',
    ]);
  });

  it("record command's answer and the end of a mayday under the person's name", () => {
    const desk = new TestDesk()
      .say(CALL)
      .act({ kind: 'acknowledge', alarm: 'A1' })
      .until(60)
      .act({ kind: 'clear', alarm: 'A1' }, 'supervisor');
    expect(desk.find({ type: 'alarm' }).map(({ state, by }) => [state, by])).toEqual([
      ['raised', undefined],
      ['acknowledged', 'dispatcher-1'],
      ['cleared', 'supervisor'],
    ]);
  });

  it.each<Action>([
    { kind: 'clear', alarm: '__proto__' },
    { kind: 'judge', alarm: 'A1', mayday: false },
    { kind: 'close-incident', incident: 'constructor' },
    { kind: 'check-item', checklist: 'C1', item: 99, done: true },
    { kind: 'set-status', unit: ' ', status: 'staged', channel: 'main' },
    fix('t1', 'x'.repeat(4001)),
  ])('refuse an impossible $kind with a reason, and change nothing', (action) => {
    const desk = new TestDesk().say(CALL);
    const count = desk.events.length;
    expect(refusalOf(desk.rules, desk.state, action)).toBeTypeOf('string');
    expect(desk.act(action).events).toHaveLength(count);
  });
});
