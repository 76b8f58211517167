import { describe, expect, it } from 'vitest';
import type { SpottedInput } from '../../src/incident/inputs.js';
import { holdsMayday } from '../../src/language/mayday.js';
import { rulesFor, START_MS, TestDesk } from '../support/desk.js';

const CALL = 'Mayday, mayday, mayday, Truck 8, pinned on the second floor.';
const SECOND_CALL = 'Mayday, mayday, mayday, Engine 5, lost in the cellar.';
const STRONG = { mayday: 'strong', emergencyTraffic: 'none' } as const;
const WEAK = { mayday: 'weak', emergencyTraffic: 'none' } as const;

const fireground = () => new TestDesk().hear(1, 'Battalion 1 on scene, assuming Cedar Command.');
const called = () => fireground().hear(5, CALL);
const states = (desk: TestDesk) => desk.alarms('mayday').map((alarm) => alarm.split(' @')[0]);
const spot = (desk: TestDesk, at: number, transmission: string, more: Partial<SpottedInput> = {}) =>
  desk.send({
    type: 'spotted',
    nowMs: START_MS + at * 1000,
    transmission,
    channel: 'main',
    spotted: STRONG,
    ...more,
  });
const bare = (text: string) => text.toLowerCase().replace(/[.,?!]/g, '');

describe('an unanswered mayday', () => {
  it('is overdue ten seconds after it ends, and relayed to command without a "copy"', () => {
    const desk = called().until(16);
    expect(desk.alarms('mayday')).toEqual(['raised Truck 8 @5', 'overdue Truck 8 @15']);
    expect(desk.echoes.at(-1)).toMatch(/Cedar Command.*mayday.*Truck 8.*second floor/);
    expect(desk.echoes.join()).not.toMatch(/cop(y|ies)/i);
  });

  it('is one alarm however often it is repeated, and the repeats do not put off the deadline', () => {
    const desk = called().hear(9, 'Mayday, mayday, Truck 8.').hear(12, 'Mayday, mayday!').until(20);
    expect(desk.alarms('mayday')).toEqual(['raised Truck 8 @5', 'overdue Truck 8 @15']);
  });

  it('is not overdue when the answer was said in time and recognized late', () => {
    const desk = called().hear(14, 'Command copies the mayday.', { nowMs: START_MS + 17_000 });
    expect(states(desk)).toEqual(['raised Truck 8', 'acknowledged Truck 8']);
  });

  it('holds routine echoes and reminders until command ends it', () => {
    const desk = fireground().hear(2, 'Command to Dispatch, working fire.').hear(590, CALL);
    desk.hear(594, 'Command copies the mayday.').hear(598, 'Engine 6 on scene.').until(700);
    expect(desk.marks).toEqual([]);
    expect(desk.echoes.join()).not.toContain('Engine 6');
    desk.hear(710, 'Command to all units, the mayday is cleared.');
    expect(desk.marks).toEqual(['10 @710']);
    expect(desk.echoes).toContain('Engine 6 on scene, 14:09.');
  });
});

describe('acknowledging a mayday', () => {
  const answers = [
    'Command copies the mayday.',
    'Command copies.',
    'Command copy mayday, Truck 8.',
    'Command, copy your mayday.',
    'Cedar Command copies Truck 8, pinned on the second floor.',
    'Truck 8 from Command, I copy your mayday.',
    'Truck 8, Command, copy your mayday, RIT is on the way.',
    'Truck 8, this is Command, go ahead with your mayday.',
    'Truck 8, Command copies, stay put.',
    'Command to Truck 8, received, what is your air?',
    'Command to Truck 8, RIT is coming to you.',
    'Command acknowledges the mayday from Truck 8.',
    'Command has the mayday, Truck 8, second floor.',
    'This is Command, I copy the mayday.',
    'Battalion 1 copies the mayday.',
    'Command to all units, we have a mayday, clear the channel.',
    'Dispatch from Command, I have the mayday, give me a second alarm.',
    'Command to the unit calling mayday, go ahead.',
    'Command to all units, emergency traffic, we have a firefighter down.',
    'Command copies mayday, mayday, Truck 8, second floor.',
  ];
  it.each([...answers, ...answers.map(bare)])('"%s" does it', (text) => {
    const desk = called().hear(9, text).until(60);
    expect(states(desk)).toEqual(['raised Truck 8', 'acknowledged Truck 8']);
    expect(desk.alarms('possible-mayday')).toEqual([]);
  });

  const others = [
    'Engine 6 copies the mayday.',
    'Engine 6 to Command, I copy the mayday.',
    'Command from Engine 6, copy the mayday, we are going in.',
    'Command, Engine 6, copy the mayday.',
    'Command, Engine 6 copies the mayday.',
    'Dispatch copies the mayday.',
    'Dispatch to Truck 8, copy your mayday.',
    'Dispatch to Command, did you copy the mayday from Truck 8?',
    'Dispatch to Command, you have a mayday from Truck 8.',
    'Command, do you copy the mayday?',
    'Command, did you hear that mayday?',
    'Command, Truck 8 has a mayday.',
    'Command, you have a mayday.',
    'Does Command copy the mayday?',
    'Copy the mayday.',
    'Copy, Truck 8.',
    'Command to Engine 6, stretch a second line.',
    'Command copies, Engine 6, water on the fire.',
    'Command to Dispatch, was that a mayday?',
    'Command to Truck 8, I did not copy, say again.',
    'Last unit, this is Command, say again.',
    'Truck 8 to Command, do you copy?',
    'RIT to Command, we copy the mayday.',
    "Engine 6 to Command, there's a mayday on the second floor.",
    "RIT to Command, we have the downed firefighter, he's out of air.",
    'Division 2 copies the mayday.',
    'Engine 6 to Truck 8, Command copies your mayday.',
    'Command has not acknowledged the mayday.',
    'Command is not answering the mayday.',
    'Command is aware, Engine 6 copies the mayday.',
  ];
  it.each([...others, ...others.map(bare)])('"%s" does not, and is no second mayday', (text) => {
    const desk = called().hear(9, text).until(16);
    expect(states(desk)).toEqual(['raised Truck 8', 'overdue Truck 8']);
    expect(desk.alarms('possible-mayday')).toEqual([]);
  });

  it('needs words that were heard well', () => {
    const desk = called().hear(9, 'command copies the mayday', { confidence: 0.62 }).until(16);
    expect(states(desk)).toEqual(['raised Truck 8', 'overdue Truck 8']);
  });

  it("is refused from another unit's radio, and from the caller's own", () => {
    const roster = [
      { unit: 'Engine 6', radios: ['606'] },
      { unit: 'Battalion 1', radios: ['101'] },
    ];
    const desk = new TestDesk('standard', { roster })
      .hear(1, 'Battalion 1 has command.')
      .hear(5, CALL, { radio: '808' });
    desk
      .hear(7, 'Command copies the mayday.', { radio: '606' })
      .hear(8, 'Command copies the mayday.', { radio: '808' });
    expect(states(desk)).toEqual(['raised Truck 8']);
    expect(states(desk.hear(9, 'Copy the mayday.', { radio: '101' }))).toContain('acknowledged Truck 8');
  });

  it("is refused from another incident's command", () => {
    const desk = new TestDesk().say(
      'Engine 1, Truck 8, respond to 10 Cedar Street, house fire.',
      'Engine 2, respond to 90 Harbor Road, car fire.',
    );
    desk.say(
      'Engine 1 on scene, assuming Cedar Command.',
      'Engine 2 on scene, assuming Harbor Command.',
      CALL,
      'Harbor Command copies the mayday.',
    );
    expect(states(desk)).toEqual(['raised Truck 8']);
  });

  it('is not done by silencing, which a later deadline undoes', () => {
    const desk = called().act({ kind: 'silence', alarm: 'A1' });
    expect(desk.view.alarms[0]).toMatchObject({ state: 'raised', silencedBy: 'dispatcher-1' });
    expect(desk.until(16).view.alarms[0]).toMatchObject({ state: 'overdue', silencedBy: null });
  });
});

describe('clearing a mayday', () => {
  const answered = () => called().hear(9, 'Command copies the mayday.');
  const endings = [
    'Command to all units, the mayday is cleared.',
    'Command to Dispatch, clear the mayday, Truck 8 is out.',
    'Dispatch from Cedar Command, you can cancel the mayday.',
    'All units from Command, mayday is over, resume normal traffic.',
    'Command is clearing the mayday.',
    'Dispatch, Command, the mayday has been resolved.',
    'All units, this is Command, the firefighter is out, mayday terminated.',
    "Battalion 1 to Dispatch, Truck 8's mayday is cleared.",
    'Command to all units, the mayday for Truck 8 is cleared.',
    'Command to all units, all clear on the mayday.',
  ];
  it.each([...endings, ...endings.map(bare)])('"%s" does it', (text) => {
    const desk = answered().hear(60, text).hear(65, 'Dispatch copies, the mayday is cleared.');
    expect(states(desk)).toEqual(['raised Truck 8', 'acknowledged Truck 8', 'cleared Truck 8']);
    expect(desk.view.alarms).toEqual([]);
  });

  const others = [
    'Truck 8 to Command, cancel the mayday, we are out.',
    'Command, Truck 8, cancel my mayday.',
    'Command, cancel the mayday, I found the door.',
    'Engine 6 to Command, the mayday is over, we have him.',
    'Dispatch to all units, the mayday is cleared.',
    'Dispatch to Command, is the mayday cleared?',
    'Command, is the mayday over?',
    'Command, can we clear the mayday?',
    'Command to Dispatch, the mayday is not cleared.',
    'Command to Dispatch, do not clear the mayday.',
    'Command to all units, stay off the air until the mayday is cleared.',
    'Command to Dispatch, I will clear the mayday when he is out.',
    'Command to all units, resume normal traffic.',
    'Command to Dispatch, fire is under control, terminating command.',
    'The mayday is cleared.',
  ];
  it.each([...others, ...others.map(bare)])('"%s" does not', (text) => {
    expect(states(answered().hear(60, text))).toEqual(['raised Truck 8', 'acknowledged Truck 8']);
  });

  it('can follow a call and a go-ahead', () => {
    expect(
      states(answered().say('Dispatch from Command.', 'Go ahead, Command.', 'The mayday is cleared.')),
    ).toContain('cleared Truck 8');
  });

  it('leaves a new call from the same crew to raise a new alarm', () => {
    expect(states(answered().say('Command to all units, the mayday is cleared.', CALL)).at(-1)).toBe(
      'raised Truck 8',
    );
  });
});

describe('two maydays', () => {
  it('are answered and ended one at a time', () => {
    const desk = called().hear(7, SECOND_CALL).hear(10, 'Command copies the mayday from Engine 5.').until(18);
    desk.say(
      'Command to Truck 8, copy your mayday.',
      'Command to all units, the Engine 5 mayday is cleared.',
    );
    expect(states(desk)).toEqual([
      'raised Truck 8',
      'raised Engine 5',
      'acknowledged Engine 5',
      'overdue Truck 8',
      'acknowledged Truck 8',
      'cleared Engine 5',
    ]);
  });

  it('both stay open when command does not say which it means', () => {
    const desk = called().hear(7, SECOND_CALL).hear(9, 'Command to all units, the mayday is cleared.');
    expect(desk.view.alarms).toHaveLength(2);
  });

  it('are both answered by "both maydays"', () => {
    const desk = called().hear(7, SECOND_CALL).hear(9, 'Command copies both maydays.');
    expect(desk.view.alarms.map(({ state }) => state)).toEqual(['acknowledged', 'acknowledged']);
  });

  it('are told apart by their radios when no unit is named', () => {
    const desk = new TestDesk()
      .hear(5, 'Mayday mayday', { radio: '1' })
      .hear(7, 'Mayday mayday', { radio: '2' })
      .hear(9, 'Mayday', { radio: '1' });
    expect(desk.view.alarms).toHaveLength(2);
  });

  it('include a nameless call that comes after the first was answered', () => {
    expect(states(called().say('Command copies the mayday.', 'Mayday, mayday, mayday!')).at(-1)).toBe(
      'raised ?',
    );
  });
});

describe("a mayday's details", () => {
  it('are gathered across transmissions, with the last known assignment, and the name is never spoken', () => {
    const desk = fireground().say(
      'Command to Truck 8, primary search, division 2.',
      'Mayday mayday mayday, Truck 8.',
    );
    desk.hear(13, 'Firefighter Okafor, rear bedroom, 800 PSI, I need a ladder.').until(40);
    expect(desk.view.alarms[0]!.details).toEqual({
      location: 'rear bedroom',
      name: 'Okafor',
      assignment: 'last known: primary search',
      air: '800 PSI',
      needs: 'need a ladder',
    });
    desk.say('Engine 6 to Dispatch, emergency traffic, Okafor is out and badly burned.');
    expect(desk.echoes.at(-1)).toContain('(name withheld) is out');
    expect(desk.echoes.join()).not.toContain('Okafor');
  });

  it('take the unit from a later transmission, or from the radio', () => {
    expect(
      new TestDesk().say('Mayday mayday mayday', "This is Engine 5, we're trapped.").view.alarms,
    ).toMatchObject([{ unit: 'Engine 5' }]);
    expect(
      new TestDesk().hear(5, 'Mayday mayday', { radio: '7', radioAlias: 'E12 Officer' }).alarms('mayday'),
    ).toEqual(['raised Engine 12 @5']);
  });
});

describe('the spotter', () => {
  it('and the transcript raise one alarm, whose deadline runs from the end of the transmission', () => {
    const desk = spot(spot(new TestDesk(), 2, 't1'), 3, 't1')
      .hear(8, CALL, { spotted: STRONG })
      .until(30);
    expect(desk.alarms('mayday')).toEqual(['raised ? @2', 'overdue Truck 8 @18']);
  });

  it('makes a mayday overdue although the microphone stays open', () => {
    expect(spot(new TestDesk(), 2, 't1').until(600).alarms('mayday')).toEqual([
      'raised ? @2',
      'overdue ? @22',
    ]);
  });

  it('raises a mayday that the transcript missed, and a possible one on weak evidence', () => {
    expect(
      new TestDesk().hear(5, 'made a truck eight', { spotted: STRONG, confidence: 0.3 }).alarms('mayday'),
    ).toEqual(['raised Truck 8 @5']);
    expect(new TestDesk().hear(5, '', { spotted: WEAK }).alarms('possible-mayday')).toEqual(['raised ? @5']);
  });

  it('replaces its weak alarm when the evidence grows', () => {
    expect(spot(spot(new TestDesk(), 2, 't1', { spotted: WEAK }), 3, 't1').view.alarms).toMatchObject([
      { kind: 'mayday' },
    ]);
    expect(spot(new TestDesk(), 2, 't1', { spotted: WEAK }).hear(4, CALL).view.alarms).toMatchObject([
      { kind: 'mayday', unit: 'Truck 8' },
    ]);
  });

  it('raises nothing when it hears command say the word', () => {
    const desk = spot(called(), 8, 't3')
      .hear(9, 'command copies the mayday', { spotted: STRONG, confidence: 0.9 })
      .until(60);
    expect(desk.view.alarms).toMatchObject([{ kind: 'mayday', state: 'acknowledged' }]);
  });

  it('still finds a second mayday, by its words or by an open microphone', () => {
    const answered = () => spot(called().hear(8, 'Command copies the mayday.'), 20, 't4');
    expect(answered().hear(23, SECOND_CALL, { spotted: STRONG }).view.alarms).toHaveLength(2);
    expect(
      answered().hear(23, 'made aid we fell', { spotted: STRONG, confidence: 0.4 }).view.alarms,
    ).toHaveLength(2);
    expect(answered().until(40).alarms('possible-mayday')).toEqual(['raised ? @30']);
  });

  it('does not raise again what a person has already dismissed', () => {
    const desk = spot(new TestDesk(), 2, 't1', { spotted: WEAK }).act({
      kind: 'judge',
      alarm: 'A1',
      mayday: false,
    });
    expect(desk.hear(5, 'maybe today', { spotted: WEAK }).view.alarms).toEqual([]);
  });
});

describe('doubtful words', () => {
  it('give a possible mayday at low confidence, or from another reading alone', () => {
    expect(new TestDesk().hear(5, 'mayday', { confidence: 0.3 }).view.alarms).toMatchObject([
      { kind: 'possible-mayday' },
    ]);
    const alternatives = [{ text: 'mayday engine four', confidence: 0.1 }];
    expect(new TestDesk().hear(5, 'maybe engine four', { alternatives }).view.alarms).toMatchObject([
      { kind: 'possible-mayday' },
    ]);
  });

  it('are not raised by a bare word in a faint reading, or by weak wording that was poorly heard', () => {
    const alarmsOn = (text, more) => new TestDesk().hear(5, text, more).view.alarms.map(({ kind }) => kind);
    expect(alarmsOn('day they', { alternatives: [{ text: 'mayday', confidence: 0.15 }] })).toEqual([]);
    expect(alarmsOn('day they', { alternatives: [{ text: 'mayday', confidence: 0.4 }] })).toEqual([
      'possible-mayday',
    ]);
    expect(alarmsOn('we are in trouble', { confidence: 0.3 })).toEqual([]);
    expect(alarmsOn('we are in trouble', { confidence: 0.6 })).toEqual(['possible-mayday']);
    expect(alarmsOn('we are trapped', { confidence: 0.3 })).toEqual(['possible-mayday']);
    expect(alarmsOn('may they may they', { confidence: 0.3 })).toEqual(['possible-mayday']);
  });

  it("become a mayday on a person's yes", () => {
    const desk = new TestDesk()
      .say("Engine 5, I'm lost in the attic.")
      .act({ kind: 'judge', alarm: 'A1', mayday: true })
      .until(20);
    expect(desk.view.alarms).toMatchObject([
      { kind: 'mayday', unit: 'Engine 5', state: 'overdue', details: { location: 'attic' } },
    ]);
  });

  it('count as a mayday in a recording only when the evidence is strong', () => {
    const holds = (text: string, confidence: number, spotted?: typeof STRONG | typeof WEAK) =>
      holdsMayday(rulesFor(), { text, confidence, spotted });
    expect([holds('mayday mayday', 0.9), holds('', 0, STRONG)]).toEqual([true, true]);
    expect([holds('mayday', 0.2), holds('engine four on scene', 1, WEAK)]).toEqual([false, false]);
  });
});
