import { describe, expect, it } from 'vitest';
import { hintsFor } from '../../src/incident/desk.js';
import { phraseListOf } from '../../src/speech/engines/vosk/phrase-list.js';
import { describeReview, reviewOf } from '../../src/incident/review.js';
import { TestDesk } from '../support/desk.js';

const PAGE = 'Engine 3, Truck 8, respond to 100 Cedar Street for a house fire.';
const working = () =>
  new TestDesk().say(
    PAGE,
    'Engine 3 on scene.',
    'Truck 8 on scene.',
    'Battalion 1 on scene, assuming Cedar Command.',
  );

describe('the order model', () => {
  it.each([
    [['Dispatch from Medic 2.', 'Go ahead.', "We're on scene."]],
    [['Medic 2 to Dispatch.', 'Medic 2.', 'On scene.']],
    [['Medic 2, Dispatch.', 'Go ahead, Medic 2.', 'Show us on scene.']],
    [['Medic 2.', 'Medic 2, go ahead.', 'On scene with PD.']],
    [['Dispatch to Medic 2.', 'Medic 2, go ahead.', 'What is your status?', "We're on scene."]],
    [['Dispatch to Medic 2.', 'Medic 2.', 'Are you on scene?', 'Affirmative, we are on scene.']],
    [['Medic 2, are you on scene?', "Yes, we're on scene."]],
    [
      [
        'Dispatch from Engine 9.',
        'Dispatch from Medic 2.',
        'Go ahead, Medic 2.',
        "We're on scene.",
        'Engine 9, go ahead.',
      ],
    ],
    [['Command from Medic 2.', 'Command, go ahead.', "We're on scene."]],
    [['Dispatch from Medic 2.', 'Dispatch.', "We're on scene."]],
    [['Dispatch from Medic 2.', 'Medic 2, Dispatch.', "We're on scene."]],
  ])('carries the speaker through %j', (lines) => {
    const desk = new TestDesk().say(...lines).until(100);
    expect(desk.reports('status')).toEqual(['Medic 2 on-scene']);
    expect(desk.alarms('call-unanswered')).toEqual([]);
  });

  it('does not carry the speaker to a much later line, another channel or a later report', () => {
    const called = () => new TestDesk().say('Dispatch from Medic 2.', 'Go ahead.');
    expect(called().hear(200, "We're on scene.").reports()).toEqual(['? on-scene']);
    expect(called().hear(12, "We're on scene.", { channel: 'tac' }).reports()).toEqual(['? on-scene']);
    expect(called().say("We're on scene.", "We're available.").reports().at(-1)).toBe('? available');
  });

  it('raises one alarm for a call that nobody answers, and ends it when someone does', () => {
    const desk = new TestDesk()
      .say('Dispatch from Medic 2.', 'Dispatch from Medic 2.', 'Engine 4 responding.')
      .hear(40, 'Medic 2, go ahead.');
    expect(desk.alarms('call-unanswered')).toEqual([
      'raised Medic 2 @25',
      'acknowledged Medic 2 @40',
      'cleared Medic 2 @40',
    ]);
  });

  it.each([
    'Command from Medic 2.',
    'Medic 2 to Command, do you copy?',
    'Dispatch to Medic 2.',
    'Medic 2, Dispatch.',
    'Medic 2 calling Dispatch, come in.',
  ])('notices that "%s" got no answer', (text) => {
    expect(new TestDesk().say(text, text).until(60).alarms('call-unanswered')).toEqual([
      'raised Medic 2 @25',
    ]);
  });

  it.each([
    "Engine 4, you're on scene, 14:00.",
    'Copy, Engine 4 on scene.',
    'Engine 4 on scene at 1400 hours.',
    'Dispatch copies Engine 4 on scene.',
    'engine four on scene fourteen hundred',
    'Engine 4, I show you on scene.',
    'Received, on scene, 14:00.',
    'Engine 4, 14:00.',
  ])('takes "%s" as a readback and no second report', (text) => {
    const desk = new TestDesk().say('Engine 4 on scene.', text).until(60);
    expect(desk.reports()).toEqual(['Engine 4 on-scene']);
    expect(desk.echoes).toHaveLength(1);
    expect(desk.view.alarms).toEqual([]);
  });

  it.each([
    ['Engine 4 on scene.', "Engine 14, you're on scene, 14:00."],
    ['Engine 4 on scene.', 'Copy, Engine 4 en route.'],
    ['Engine 4 to Dispatch, on scene.', 'Dispatch copies, Engine 5 on scene.'],
    ['Engine 4 has a PAR of four.', 'Command copies, Engine 4 has a PAR of three.'],
    ['Engine 4 to Dispatch, send two more ambulances.', 'Dispatch copies, three more ambulances.'],
    ['Engine 4 to Dispatch, the address is 120 Cedar Street.', 'Copy, 210 Cedar Street.'],
    ['Engine 4 to Dispatch, give me a second alarm.', 'Dispatch copies, third alarm.'],
    ['Command to Engine 4, go to division 2.', 'Engine 4 copies, division 3.'],
  ])('notices that "%s" was read back as "%s"', (message, readback) => {
    const desk = new TestDesk().say(message, readback);
    expect(desk.alarms('readback-mismatch')).toEqual(['raised Engine 4 @10']);
    expect(desk.find({ type: 'report', transmission: 't2' })).toEqual([]);
  });

  it('ends a mismatch when the message is read back rightly', () => {
    expect(
      new TestDesk().say(
        'Engine 4 on scene.',
        'Copy, Engine 14 on scene.',
        'Negative, Engine 4 on scene.',
        'Copy, Engine 4 on scene.',
      ).view.alarms,
    ).toEqual([]);
  });

  it.each([
    ['Engine 4 on scene.', 'Engine 5 on scene.'],
    ['Engine 4 responding.', 'Engine 5 copies, responding.'],
    ['Engine 4 responding.', 'Copy, Medic 2 is responding also.'],
    ['Engine 4 responding.', 'Engine 4 on scene.'],
    ['Engine 4 on scene at 14:00.', 'Engine 5 on scene at 14:01.'],
  ])('takes "%s" and then "%s" as two reports', (first, second) => {
    const desk = new TestDesk().say(first, second);
    expect(desk.reports()).toHaveLength(2);
    expect(desk.view.alarms).toEqual([]);
  });

  it('leaves the echo to a dispatcher who is answering, and steps in when none comes', () => {
    const desk = new TestDesk()
      .say(
        'Dispatch from Engine 4.',
        'Go ahead.',
        "We're on scene.",
        "Engine 4, you're on scene, 14:00.",
        'Medic 2 on scene.',
      )
      .until(60);
    expect(desk.find({ type: 'echo' })).toMatchObject([{ text: 'Medic 2 on scene, 14:00.', at: 31 }]);
  });

  it('does not echo what is addressed to command', () => {
    expect(new TestDesk().say('Engine 4 to Command, on scene.').echoes).toEqual([]);
  });

  it('takes back the last report on "correction"', () => {
    const desk = new TestDesk()
      .say('Engine 4 responding.')
      .hear(60, 'Engine 4 on scene.')
      .say('Correction, Engine 5 on scene.');
    expect(desk.view.units.map(({ unit, status }) => `${unit} ${status}`)).toEqual([
      'Engine 4 en-route',
      'Engine 5 on-scene',
    ]);
  });
});

describe('dispatch', () => {
  it('opens one incident for a page that is read twice', () => {
    const desk = new TestDesk().say(PAGE, 'engine three truck eight one hundred cedar street house fire');
    expect(desk.view.incidents).toMatchObject([{ address: '100 Cedar Street', nature: 'house fire' }]);
    expect(desk.reports('status')).toEqual(['Engine 3 dispatched', 'Truck 8 dispatched']);
  });

  it('takes a "copy" as an answer to the page', () => {
    expect(new TestDesk().say(PAGE, 'Engine 3 copies.').until(70).alarms('no-response')).toEqual([
      'raised Truck 8 @65',
    ]);
  });

  it.each([
    'Cancel Truck 8.',
    'Truck 8, you can cancel.',
    'Dispatch to Truck 8, disregard.',
    'Engine 3 to Dispatch, cancel all other units.',
    'Engine 3 can handle, cancel the balance.',
    'Truck 8 is cancelled.',
  ])('stops waiting for a unit after "%s"', (text) => {
    const desk = new TestDesk().say(PAGE, 'Engine 3 on scene.', text).until(200);
    expect(desk.reports('cancel')).toEqual(['Truck 8 cancel']);
    expect(desk.alarms('no-response')).toEqual([]);
  });

  it('closes when the last unit leaves, or command is terminated', () => {
    const desk = working().say('Engine 3 available.', 'Truck 8 returning.');
    expect(desk.find({ state: 'closed' })).toEqual([]);
    expect(desk.say('Battalion 1 is clear.').find({ state: 'closed' })).toHaveLength(1);
    expect(working().say('Cedar Command is terminated.').find({ state: 'closed' })).toHaveLength(1);
  });

  it('keeps two incidents on one channel apart, by unit and by the name of command', () => {
    const desk = working().say(
      'Engine 7, respond to 9 Harbor Road for a garage fire.',
      'Engine 7 on scene, working fire, Engine 7 has Harbor Road Command.',
    );
    desk
      .say(
        'Cedar Command to Dispatch, fire under control.',
        'Truck 8 has an all clear.',
        'Harbor Command to all units, give me a PAR.',
      )
      .until(700);
    expect(desk.view.incidents.map(({ benchmarks }) => benchmarks.map(({ benchmark }) => benchmark))).toEqual(
      [['under-control', 'all-clear'], ['working-fire']],
    );
    expect(desk.find({ kind: 'elapsed-time' })).toMatchObject([{ incident: 'I2' }]);
    expect(desk.alarms('par')).toEqual([]);
  });

  it('follows one incident on to another channel', () => {
    const desk = new TestDesk()
      .say(PAGE)
      .hear(20, 'Engine 3 on scene.', { channel: 'tac' })
      .hear(30, 'Medic 2 on scene.', { channel: 'tac' });
    expect(desk.view.incidents).toMatchObject([
      { channels: ['main', 'tac'], units: [{}, {}, { unit: 'Medic 2' }] },
    ]);
  });

  it('takes "arrived" as the hospital from a unit that is transporting', () => {
    expect(
      new TestDesk().say('Medic 2 transporting.').hear(600, 'Medic 2 has arrived.').reports().at(-1),
    ).toBe('Medic 2 at-hospital');
  });
});

describe('the fireground', () => {
  it('keeps the size-up, strategy, command and assignments', () => {
    const desk = new TestDesk().say(
      PAGE,
      'Engine 3 on scene, two story frame, smoke showing, offensive, Engine 3 is Cedar Command.',
    );
    desk.say(
      'Command to Truck 8, ventilate the roof.',
      'Command is transferred to Battalion 1.',
      'Command to Medic 2, you are RIT on the Alpha side.',
    );
    expect(desk.view.incidents[0]).toMatchObject({
      sizeUp: 'two story frame, smoke showing',
      strategy: 'offensive',
      command: { name: 'Cedar', unit: 'Battalion 1' },
    });
    expect(desk.view.units.filter(({ assignment }) => assignment)).toMatchObject([
      { unit: 'Truck 8', assignment: 'ventilate', location: 'roof' },
      { unit: 'Medic 2', assignment: 'rit', location: 'Alpha side' },
    ]);
  });

  it.each([
    ["we're low on air", 'low-air'],
    ['zero visibility up here', 'zero-visibility'],
    ['we have fire below us', 'fire-below'],
    ['the roof is getting spongy', 'soft-floor-or-roof'],
  ])('flags "%s" quietly', (words, value) => {
    const events = working()
      .say(`Truck 8 to Command, ${words}.`)
      .events.filter(({ at, type }) => at === 25 && type !== 'transmission' && type !== 'incident');
    expect(events).toMatchObject([{ kind: 'early-warning', value, unit: 'Truck 8' }]);
  });

  it('logs and reads back requests, and sends no unit itself', () => {
    const desk = working().say(
      'Command to Dispatch, give me a second alarm and request mutual aid.',
      'Command to Dispatch, I need two more ambulances.',
    );
    expect(desk.find({ kind: 'request' }).map(({ value }) => value)).toEqual([
      'greater-alarm',
      'mutual-aid',
      'special-call',
    ]);
    expect(desk.echoes.at(-1)).toBe('Command requests two more ambulances, 14:00.');
    expect(desk.view.units).toHaveLength(3);
  });
});

describe('a roll call', () => {
  const asked = () => working().say('Command to all units, PAR check.');

  it('raises an alarm for each unit that is silent, until it answers', () => {
    const desk = asked().say('Engine 3, four.').hear(100, 'Truck 8 has a PAR of three.');
    expect(desk.alarms('par')).toEqual([
      'raised Truck 8 @85',
      'acknowledged Truck 8 @100',
      'cleared Truck 8 @100',
    ]);
    expect(desk.view.incidents[0]!.rollCall!.units.map(({ count }) => count)).toEqual([4, 3]);
  });

  it('raises one at once for a crew that is short', () => {
    expect(asked().say('Engine 3, we are missing one firefighter.').alarms('par')).toEqual([
      'raised Engine 3 @30',
    ]);
  });

  it('can go unit by unit', () => {
    const desk = asked()
      .say('Engine 3?', 'PAR of four.', 'Command to Truck 8, PAR?', 'We have PAR, three.')
      .until(200);
    expect(desk.reports('par')).toEqual(['Engine 3 par 4', 'Truck 8 par 3']);
    expect(desk.view.alarms).toEqual([]);
  });

  it('leaves out units that are on the way or have left', () => {
    const desk = working()
      .say(
        'Medic 2 responding.',
        'Truck 8 available.',
        'Command to all units, PAR check.',
        'Engine 3 has PAR.',
      )
      .until(200);
    expect(desk.alarms('par')).toEqual([]);
  });

  it('follows an evacuation, which ends when every crew is out', () => {
    const desk = working()
      .say('Command to all units, evacuate the building.', 'Engine 3 is out with a PAR of four.')
      .hear(100, 'Truck 8 has PAR.');
    expect(desk.alarms('par')[0]).toBe('raised Truck 8 @85');
    expect(desk.alarms('evacuation')).toEqual(['raised Battalion 1 @25', 'cleared Battalion 1 @100']);
  });
});

describe('a drill', () => {
  it('runs in full, with every event marked', () => {
    const desk = new TestDesk().say('This is a drill.', 'Mayday mayday mayday, Truck 8.').until(30);
    expect(desk.events.every(({ drill }) => drill)).toBe(true);
    expect(desk.echoes[0]).toMatch(/^This is a drill/);
  });

  it('does not mark a real incident on the same channel', () => {
    const desk = working()
      .hear(200, 'This is a drill. Engine 9, respond to 5 Harbor Road, structure fire.')
      .say('Mayday mayday mayday, Truck 8.');
    expect(desk.view.incidents.map(({ drill }) => drill)).toEqual([false, true]);
    expect(desk.view.alarms.find(({ kind }) => kind === 'mayday')!.drill).toBe(false);
  });
});

describe('hands-free questions', () => {
  it.each([
    ["Readback, what's the status of Engine 3?", /Engine 3 on scene since 14:00/],
    ['read back who is on scene', /Engine 3, Truck 8, Battalion 1/],
    ["Command to Readback, who's missing from the PAR?", /waiting for Truck 8\.$/],
    ['Readback, elapsed time?', /2 minutes/],
    ['Readback, repeat the last message.', /Engine 3 has a PAR of four/],
    ['Readback, is Medic 9 on scene?', /no status for Medic 9/],
  ])('"%s" is answered and reports nothing', (question, answer) => {
    const desk = working()
      .hear(130, 'Command to all units, PAR check.')
      .say('Engine 3 has a PAR of four.', question);
    expect(desk.echoes.at(-1)).toMatch(answer);
    expect(desk.find({ type: 'report', transmission: 't7' })).toEqual([]);
  });

  it('start and stop timers, under a name of your own', () => {
    const desk = new TestDesk('standard', { assistantName: 'Sparky' })
      .say('Engine 3 on scene.', 'Sparky, start a five minute timer.')
      .hear(700, 'Sparky, stop the timer.');
    expect(desk.until(2000).marks).toEqual(['5 @310', '10 @610']);
  });
});

describe('the review', () => {
  it('gives times to acknowledge, lapses and the share of reports echoed', () => {
    const desk = working()
      .say('Dispatch from Medic 2.')
      .until(50)
      .say('Command to all units, PAR check.', 'Engine 3 to Command, PAR of four.');
    desk
      .hear(120, 'Mayday mayday, Truck 8.')
      .hear(134, 'Command copies the mayday.')
      .say('Engine 9 on scene.');
    expect(describeReview(reviewOf(desk.events))).toEqual([
      'Mayday, Truck 8: overdue, acknowledged after 14 s, still open',
      'Unanswered calls: Medic 2 called Dispatch and got no answer',
      'Missed roll calls (1 held): Truck 8 has not answered the roll call',
      'Unanswered dispatches: none',
      'Wrong readbacks: none',
      'Reports echoed: 4 of 5 (80%), 0 by the dispatcher',
    ]);
  });
});

describe('hints for the recognizer', () => {
  it('hold the grammar, the roster, the streets and the units now at work, in spoken form', () => {
    const desk = new TestDesk('standard', { roster: ['Medic 615'], streets: ['Quarry Hill Road'] }).say(
      'Engine 71 responding.',
      'Engine 9 available.',
    );
    const { phrases, activeUnits } = hintsFor(desk.rules, desk.state);
    expect(phrases).toEqual(
      expect.arrayContaining([
        'mayday',
        'en route',
        'under control',
        'medic six fifteen',
        'quarry hill road',
      ]),
    );
    expect(phrases.filter((phrase) => !/^[a-z' ]+$/.test(phrase))).toEqual([]);
    expect(activeUnits).toEqual(['engine seventy one', 'engine seven one']);
  });

  it('list the words of distress apart, so that no recognizer leans towards them', () => {
    const desk = new TestDesk();
    const { phrases, distressWords } = hintsFor(desk.rules, desk.state);
    expect(phrases.filter((phrase) => /way out|buried|can not breathe/.test(phrase))).toEqual([]);
    expect(phraseListOf(hintsFor(desk.rules, desk.state))).toEqual(
      expect.arrayContaining(['buried', 'breathe']),
    );
    expect(distressWords).toContain('buried');
  });
});
