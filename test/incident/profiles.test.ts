import { describe, expect, it } from 'vitest';
import { TestDesk } from '../support/desk.js';

// One test for each cell of the table in docs/profiles.md.

const page = (units: string) => `${units}, respond to 2234 Cedar Street for a structure fire.`;
const steps = (desk: TestDesk) => desk.find({ type: 'reminder', kind: 'no-response' }).map(({ at }) => at);
const prompts = (desk: TestDesk) =>
  desk
    .find({ type: 'reminder' })
    .map(({ summary }) => summary)
    .join('\n');
const tones = (desk: TestDesk) => desk.find({ type: 'echo' }).filter(({ tone }) => tone);
const markers = (desk: TestDesk) => desk.find({ type: 'echo', text: '' }).map(({ at }) => at);
const callerOf = (desk: TestDesk, call: string) =>
  desk
    .say(call)
    .find({ type: 'transmission' })
    .map(({ unit, dispatcher }) => unit ?? (dispatcher && 'dispatcher'))
    .at(-1);

describe('standard', () => {
  const desk = () => new TestDesk();

  it.each(['Dispatch', 'County', 'Control', 'Alarm', 'Central', 'Fire Alarm', 'Radio', 'Rock County'])(
    'answers to %s in both call orders',
    (name) => {
      for (const call of [
        `${name} from Engine 4.`,
        `Engine 4 to ${name}.`,
        `${name}, Engine 4.`,
        `Engine 4, ${name}.`,
      ]) {
        expect(desk().say(call, 'Go ahead.', "We're on scene.").reports()).toEqual(['Engine 4 on-scene']);
      }
    },
  );

  it('asks an unanswering unit at one minute', () => {
    expect(desk().hear(0, page('Engine 4')).until(61).alarms('no-response')).toEqual(['raised Engine 4 @60']);
  });

  it.each([
    'Engine 4, fire under control.',
    'Command to Dispatch, discontinue the elapsed time notifications.',
  ])('gives the time every 10 minutes until "%s"', (ending) => {
    expect(desk().hear(0, 'Engine 4 on scene, working fire.').hear(1300, ending).until(4000).marks).toEqual([
      '10 @600',
      '20 @1200',
    ]);
  });

  it('sounds a tone for emergency traffic and repeats it once', () => {
    const run = desk()
      .say('Engine 4 to Dispatch, emergency traffic.', 'Wires are down on the Bravo side.')
      .until(100);
    expect(tones(run)).toHaveLength(1);
    expect(run.echoes.filter((text) => text.includes('Wires are down on the Bravo side'))).toHaveLength(1);
  });

  it("knows no agency's distress codes", () => {
    expect(desk().say('Engine 4, 906.', 'Engine 4 X.', 'Engine 4 responding code 1.').view.alarms).toEqual(
      [],
    );
  });
});

describe('tempe', () => {
  const desk = () => new TestDesk('tempe');
  const fire = () =>
    desk()
      .hear(0, page('Engine 71'))
      .hear(10, 'E71 responding.')
      .hear(200, 'E71 to Alarm, on scene, working fire, assuming Cedar Command.');

  it('calls the dispatcher Alarm, sender first', () => {
    expect([callerOf(desk(), 'Engine 71, Alarm.'), callerOf(desk(), 'Alarm, Engine 71.')]).toEqual([
      'Engine 71',
      'dispatcher',
    ]);
  });

  it('reads E71 as Engine 71', () => {
    expect(desk().say('E71 staged.').reports()).toEqual(['Engine 71 staged']);
  });

  it('asks at one minute, and advises a cover unit after three tries', () => {
    const run = desk().hear(0, page('Engine 71')).until(300);
    expect(run.alarms('no-response')[0]).toBe('raised Engine 71 @60');
    expect(run.echoes).toHaveLength(3);
    expect(prompts(run)).toMatch(/cover unit[^\n]*$/);
  });

  it('gives the time at 10, 15, 20, 25 and 30 minutes from receipt', () => {
    expect(fire().until(4000).marks).toEqual(['10 @600', '15 @900', '20 @1200', '25 @1500', '30 @1800']);
  });

  it('stops at under control', () => {
    expect(fire().hear(700, 'Command to Alarm, under control.').until(4000).marks).toEqual(['10 @600']);
  });

  it('answers emergency traffic with a tone, then repeats it once', () => {
    const run = desk().say('E71 to Alarm, I have emergency traffic.', 'The rear wall is leaning.').until(100);
    expect(run.find({ type: 'echo' })).toMatchObject([
      { text: '', tone: expect.any(Array) },
      { text: expect.stringContaining('The rear wall is leaning') },
    ]);
  });

  it.each(['all clear', 'under control', 'CO below 50'])('echoes "%s" only from command', (words) => {
    const run = fire().say(`Ladder 71 to Alarm, ${words}.`);
    expect(run.echoes).toHaveLength(2);
    expect(run.say(`Command to Alarm, ${words}.`).echoes.at(-1)).toContain(words);
  });

  it('takes 906 as distress, and says nothing of it on the air', () => {
    const run = desk().say('Rescue 72, nine oh six.');
    expect([run.alarms('duress'), run.echoes]).toEqual([['raised Rescue 72 @5'], []]);
  });

  it('tracks Condition Two and Condition One', () => {
    const run = desk().say('Alarm is on Condition Two.');
    expect(run.view.channels).toMatchObject([{ condition: 'Condition Two' }]);
    expect(run.say('Alarm is on Condition One.').view.channels).toEqual([]);
  });

  it('prompts with the working-fire list, the balance, and hold and recall', () => {
    const run = fire().say(
      'Ladder 71 on scene.',
      'Command to Alarm, give me the balance of the first alarm.',
      'Command to Alarm, hold Engine 71 and recall the rest.',
    );
    expect(prompts(run)).toMatch(/Fire investigator[^]*4 engines[^]*Hold and recall/);
    expect([...run.reports('hold'), ...run.reports('release')]).toEqual([
      'Engine 71 hold',
      'Ladder 71 release',
    ]);
  });

  it.each(['261', '901-H', '918', '961', '962', '963'])('takes %s as a code and not a unit', (code) => {
    const run = desk().say(`Engine 71 to Alarm, we have a ${code}.`);
    expect([run.reports(), run.view.units.length]).toEqual([['Engine 71 code'], 1]);
  });
});

describe('washtenaw', () => {
  const desk = (settings = {}) => new TestDesk('washtenaw', settings);
  const fire = (words = 'offensive working fire') =>
    desk().hear(100, `Central from Engine 1-4, on scene, ${words}, Engine 1-4 is Cedar Command.`);

  it('calls the dispatcher Central, receiver first', () => {
    expect([callerOf(desk(), 'Central, Engine 1-4.'), callerOf(desk(), 'Engine 1-4, Central.')]).toEqual([
      'Engine 1-4',
      'dispatcher',
    ]);
    expect(fire().echoes[0]).toMatch(/^Central/);
  });

  it('writes units with hyphens', () => {
    expect(desk().say('engine one four on scene', 'engine fourteen one on scene').reports()).toEqual([
      'Engine 1-4 on-scene',
      'Engine 14-1 on-scene',
    ]);
  });

  it('follows the career ladder, and the on-call one by the roster', () => {
    expect(steps(desk().hear(0, page('Engine 1-4')).until(900))).toEqual([80, 120]);
    expect(
      steps(
        desk({ roster: [{ unit: 'Engine 1-4', staffing: 'On call' }] })
          .hear(0, page('Engine 1-4'))
          .until(900),
      ),
    ).toEqual([300, 420, 600]);
  });

  it('gives the time every 10 minutes from an offensive working fire or hazmat, and expects the strategy', () => {
    expect(fire().until(1400).marks).toEqual(['10 @700', '20 @1300']);
    expect(fire('working hazmat incident').until(800).marks).toEqual(['10 @700']);
    expect(fire('working fire, defensive').until(1400).marks).toEqual([]);
    expect(fire().until(800).find({ type: 'reminder', kind: 'strategy' })).toHaveLength(1);
    expect(
      fire()
        .hear(710, 'Central from Command, still offensive.')
        .until(800)
        .find({ type: 'reminder', kind: 'strategy' }),
    ).toEqual([]);
  });

  it.each(['under control', 'you can discontinue the notifications'])('stops at "%s"', (words) => {
    expect(fire().hear(800, `Central from Command, ${words}.`).until(3000).marks).toEqual(['10 @700']);
  });

  it("runs emergency traffic through tone, go-ahead, repeat, command's answer and clearing", () => {
    const run = fire().say(
      'Central from Ladder 2-1, emergency traffic.',
      'Ladder 2-1 has a live wire across the driveway.',
    );
    run.say(
      'Command copies the live wire.',
      'Central from Ladder 2-1, clear the emergency traffic.',
      'Central from Command, clear the emergency traffic.',
    );
    expect(run.alarms('emergency-traffic')).toEqual([
      'raised Ladder 2-1 @105',
      'acknowledged Ladder 2-1 @115',
      'cleared Ladder 2-1 @125',
    ]);
    expect(run.echoes.slice(1).join('\n')).toMatch(
      /go ahead.*\n.*Ladder 2-1 has a live wire across the driveway.*\n.*acknowledge.*\n.*is cleared/,
    );
    expect(tones(run)).toMatchObject([{ at: 105 }]);
  });

  it('makes emergency traffic overdue when command does not answer', () => {
    expect(
      fire()
        .say('Central from Ladder 2-1, emergency traffic, the roof is sagging.')
        .until(200)
        .alarms('emergency-traffic')
        .at(-1),
    ).toBe('overdue Ladder 2-1 @125');
  });

  it('does not echo level 1 staging or priority traffic', () => {
    const run = desk().say('Central from Ladder 2-1, level 1.', 'Ladder 2-1, priority traffic.');
    expect([run.reports(), run.echoes]).toEqual([['Ladder 2-1 staged', 'Ladder 2-1 priority-traffic'], []]);
    expect(run.say('Central from Engine 3-1, level 2.').echoes).toHaveLength(1);
  });

  it('takes X after a unit as distress', () => {
    expect(desk().say('central from engine fourteen one x').alarms('duress')).toEqual([
      'raised Engine 14-1 @5',
    ]);
  });

  it('tries three times after the button, and then holds the crew unsafe', () => {
    const run = desk().hear(0, '', { emergency: true, radio: '4411' }).until(100);
    expect(run.echoes.filter((text) => text.includes('status'))).toHaveLength(3);
    expect(run.view.alarms).toMatchObject([{ state: 'overdue', summary: expect.stringContaining('unsafe') }]);
  });

  it('holds traffic and resumes it', () => {
    const run = desk().say('All units hold your traffic.', 'Central from Medic 3-1, available.');
    expect(run.echoes).toEqual([]);
    expect(run.say('All units resume normal traffic.').echoes).toHaveLength(1);
  });

  it('prompts with the working-fire list, a full box, a PAR on a status change and the needs of a CAN report', () => {
    const run = fire().say(
      'Central from Command, give me a second alarm.',
      'Command from Ladder 2-1, we are exiting the building.',
      'Command from Engine 3-1, CAN report, heavy smoke, pulling ceilings.',
    );
    expect(prompts(run)).toMatch(
      /standard notifications[^]*Fill the first box before[^]*carry a PAR[^]*its needs/,
    );
    const proper = fire().say(
      'Central from Command, fill the box and give me a second alarm.',
      'Command from Ladder 2-1, exiting the building with a PAR of three.',
    );
    expect(prompts(proper)).not.toMatch(/before a greater|carry a PAR/);
  });
});

describe('rutland', () => {
  const desk = () => new TestDesk('rutland');
  const PAGE = 'Fire Alarm dispatching Barre Fire to 12 Cedar Street for a house fire.';
  const fire = () =>
    desk()
      .hear(0, PAGE)
      .hear(60, '27C2 responding.')
      .hear(300, '27C2 to Fire Alarm, on scene, smoke showing.');

  it('calls the dispatcher Fire Alarm, sender first', () => {
    expect([callerOf(desk(), '5C, Fire Alarm.'), callerOf(desk(), 'Fire Alarm, 5C.')]).toEqual([
      '5C',
      'dispatcher',
    ]);
  });

  it('knows call signs and towns', () => {
    expect(
      desk()
        .say('twenty seven charlie two responding', 'five c responding', 'Oakham EMS responding.')
        .reports(),
    ).toEqual(['27C2 en-route', '5C en-route', 'Oakham EMS en-route']);
  });

  it('advises mutual aid and a re-tone at three minutes, unless any unit of the town signs on', () => {
    expect(desk().hear(0, PAGE).until(400).alarms('no-response')).toEqual(['raised Barre Fire @180']);
    expect(fire().alarms('no-response')).toEqual([]);
  });

  it('gives the time every 20 minutes from the first arrival', () => {
    expect(fire().hear(500, '27C2, working fire.').until(3000).marks).toEqual(['20 @1500', '40 @2700']);
  });

  it.each(['under control', 'rescue complete', 'discontinue the twenty minute marks'])(
    'stops at "%s"',
    (words) => {
      expect(fire().hear(1600, `27C2 to Fire Alarm, ${words}.`).until(5000).marks).toEqual(['20 @1500']);
    },
  );

  it('marks the channel during a Code 1, which ends only after confirmation', () => {
    const run = desk().say(
      '27C2 to Fire Alarm, Code 1.',
      'Fire Alarm to all units, cancel Code 1.',
      'Fire Alarm to 27C2, permission to clear the Code 1?',
    );
    expect(run.view.alarms).toHaveLength(1);
    run
      .hear(22, '27C2 to Fire Alarm, you may clear the Code 1.')
      .hear(28, 'Fire Alarm to all units, cancel Code 1, resume normal traffic.')
      .until(100);
    expect(run.alarms('emergency-traffic').at(-1)).toBe('cleared 27C2 @28');
    expect(markers(run)).toEqual([15, 25]);
  });

  it('takes "affirmative" as the confirmation that the dispatcher asked for', () => {
    const run = desk().say(
      'Fire Alarm to all units, Code 1 for Barre Fire.',
      'Fire Alarm to 5C, permission to clear the Code 1?',
      'Affirmative.',
    );
    expect(run.say('Fire Alarm to all units, cancel Code 1.').view.alarms).toEqual([]);
  });

  it('announces a mayday as a Code 1', () => {
    const run = desk().say(
      'Mayday mayday mayday, 27C2.',
      'Fire Alarm to all units, Code 1 for Barre Fire, mayday from 27C2.',
    );
    expect(tones(run)[0]!.text).toMatch(/Code 1.*27C2/);
    expect(run.view.alarms).toHaveLength(1);
  });

  it('gives no times under a priority traffic condition', () => {
    const run = desk().say(
      'All units, operate under the priority traffic condition.',
      '5C on scene.',
      'The priority traffic condition is lifted.',
      '5C available.',
    );
    expect(run.echoes).toEqual(['Fire Alarm has 5C on scene.', 'Fire Alarm has 5C available, 14:00 hours.']);
  });

  it("takes the ten seconds after the button as that crew's open microphone", () => {
    const run = desk()
      .hear(0, '', { emergency: true, radio: '9', radioAlias: '27C2' })
      .hear(9, 'I cannot get out.');
    expect(run.alarms('possible-mayday')).toEqual(['raised 27C2 @9']);
  });

  it('marks a priority traffic condition every 10 s and announces it every 30 minutes', () => {
    const run = desk().hear(0, 'Attention all units, we are under a priority traffic condition.').until(3700);
    expect(markers(run).slice(0, 3)).toEqual([10, 20, 30]);
    expect(
      run
        .find({ type: 'echo' })
        .filter(({ text }) => text)
        .map(({ at }) => at),
    ).toEqual([1800, 3600]);
  });

  it('holds echoes on "all units stand by"', () => {
    expect(desk().say('Fire Alarm to all units, stand by.', '5C on scene.').echoes).toEqual([]);
    expect(
      desk().say('All units stand by.', '5C on scene.', 'All units resume normal traffic.').echoes,
    ).toHaveLength(1);
  });

  it('repeats the first size-up, and offers tactical channels in order', () => {
    const run = fire().say(
      '5C on scene, fire showing.',
      'Fire Alarm dispatching Oakham Fire to 7 Harbor Road for a barn fire.',
    );
    expect(run.echoes.filter((text) => text.startsWith('All responding'))).toEqual([
      expect.stringContaining('smoke showing'),
    ]);
    expect(prompts(run)).toMatch(/Tac 1\n.*Tac 2/);
  });
});

describe('northern-middlesex', () => {
  const desk = () => new TestDesk('northern-middlesex');

  it('calls the dispatcher Radio, sender first', () => {
    expect([callerOf(desk(), 'Engine 4, Radio.'), callerOf(desk(), 'Radio, Engine 4.')]).toEqual([
      'Engine 4',
      'dispatcher',
    ]);
  });

  it('knows a portable by its initial', () => {
    expect(desk().say('S2 on scene.', 'l seven on scene').reports()).toEqual([
      'Squad 2 on-scene',
      'Ladder 7 on-scene',
    ]);
  });

  it('tries twice in two minutes, then advises the phone, the next unit and the chief', () => {
    const run = desk().hear(0, page('Engine 4')).until(400);
    expect(run.alarms('no-response')[0]).toBe('raised Engine 4 @120');
    expect(prompts(run)).toMatch(/again\n.*phone.*\n.*next closest.*chief/);
  });

  it('gives the time every 10 minutes once command asks, until told to stop', () => {
    const run = desk()
      .hear(0, 'Engine 4 on scene, working fire, assuming command.')
      .hear(5, 'Ladder 2 on scene.')
      .hear(900, 'Command to Radio, set a 10 minute timer.');
    run
      .hear(1600, 'Command to Radio, under control.')
      .hear(2200, 'Command to Radio, the benchmarks are no longer needed.');
    expect(run.until(5000).marks).toEqual(['10 @1500', '20 @2100']);
  });

  it('uses the high-low tone for emergencies, and three sets of it for an evacuation', () => {
    const [mayday] = tones(desk().say('Mayday mayday, Engine 4.'));
    const [evacuation] = tones(desk().say('Command to Radio, emergency evacuation.'));
    const highs = (echo: typeof mayday) =>
      (echo!.tone as { hz: number }[]).filter(({ hz }) => hz === 1500).length;
    expect([highs(mayday), highs(evacuation)]).toEqual([3, 9]);
  });

  it('does not echo single units going en route on a multi-unit call', () => {
    expect(desk().say(page('Engine 4, Engine 5, Ladder 2'), 'Engine 4 en route.').echoes).toEqual([]);
    expect(desk().say(page('Engine 4'), 'Engine 4 en route.').echoes).toHaveLength(1);
  });

  it('takes "officer needs help" as distress', () => {
    expect(desk().say('Unit 12, officer needs help.').alarms('duress')).toEqual(['raised Unit 12 @5']);
  });

  it('checks on a single unit that is silent for 15 minutes on scene', () => {
    expect(desk().hear(0, 'Engine 4 on scene.').until(1000).alarms('welfare')).toEqual([
      'raised Engine 4 @900',
    ]);
    expect(
      desk()
        .hear(0, 'Engine 4 on scene.')
        .hear(600, 'Engine 4 to Radio, still checking the boiler.')
        .until(1600)
        .alarms('welfare'),
    ).toEqual(['raised Engine 4 @1500']);
    expect(desk().say('Engine 4 on scene.', 'Ladder 2 on scene.').until(2000).alarms('welfare')).toEqual([]);
  });

  it('checks again every 4 minutes after "OK at present", until "OK"', () => {
    const run = desk()
      .hear(0, 'Engine 4 on scene.')
      .hear(910, 'Engine 4, OK at present.')
      .hear(1160, "We're OK.")
      .until(5000);
    expect(run.alarms('welfare').filter((alarm) => alarm.startsWith('raised'))).toEqual([
      'raised Engine 4 @900',
      'raised Engine 4 @1150',
    ]);
    expect(run.view.alarms).toEqual([]);
  });

  it('checks on police after 4 minutes on scene or at a stop, or 20 without arriving', () => {
    expect(desk().hear(0, 'Cruiser 12 on scene.').until(300).alarms('welfare')).toEqual([
      'raised Cruiser 12 @240',
    ]);
    expect(
      desk().hear(0, 'Car 7 to Radio, traffic stop, Cedar and Fifth.').until(300).alarms('welfare'),
    ).toEqual(['raised Car 7 @240']);
    expect(
      desk()
        .hear(0, 'Unit 12, respond to 5 Cedar Street for a prowler.')
        .hear(20, 'Unit 12 en route.')
        .until(1300)
        .alarms('welfare'),
    ).toEqual(['raised Unit 12 @1200']);
  });

  it('offers the mayday package and a second channel', () => {
    const run = desk().say(
      'Mayday mayday, Engine 4.',
      'Command to Radio, I have a mayday, send the mayday package.',
    );
    expect(run.view.checklists).toHaveLength(1);
    expect(prompts(run)).toMatch(/second fireground channel.*3 engines, 1 truck, 1 rescue/);
  });

  it('waits for cancelled units to acknowledge', () => {
    const run = desk()
      .say(
        page('Engine 4, Engine 5, Ladder 2'),
        'Engine 4 on scene, cancel Engine 5 and Ladder 2.',
        'Engine 5, clear to cancel.',
      )
      .until(200);
    expect(run.alarms('no-response')).toEqual(['raised Ladder 2 @70']);
  });

  it('repeats the first size-up', () => {
    expect(desk().say('Engine 4 on scene, three story brick, nothing showing.').echoes[0]).toMatch(
      /^All responding units.*three story brick, nothing showing/,
    );
  });

  it('takes "blackout" as under control', () => {
    expect(desk().say('Engine 4 to Radio, blackout.').reports()).toEqual(['Engine 4 under-control']);
  });
});

describe('rock-county', () => {
  const desk = () => new TestDesk('rock-county');
  const BOX = 'Rock County to all locals, box alarm for a barn fire at 70 Harbor Road, Tender 5 respond.';
  const fire = () =>
    desk()
      .hear(0, page('Engine 26'))
      .hear(9, 'Engine 26 en route.')
      .hear(100, 'Engine 26 on scene, working fire, assuming command.');

  it.each(['Rock County', 'Dispatch'])('calls the dispatcher %s, sender first', (name) => {
    expect([callerOf(desk(), `Engine 26, ${name}.`), callerOf(desk(), `${name}, Engine 26.`)]).toEqual([
      'Engine 26',
      'dispatcher',
    ]);
  });

  it('knows JC5 and 2201', () => {
    expect(desk().say('john charles five en route', 'twenty two oh one en route').reports()).toEqual([
      'JC5 en-route',
      '2201 en-route',
    ]);
  });

  it('has a ladder each for full-time, volunteer, crewed and box-alarm units', () => {
    expect(steps(desk().hear(0, page('Engine 26')).until(900))).toEqual([90, 120]);
    expect(steps(desk().hear(0, page('Clinton Fire')).until(900))).toEqual([75, 480]);
    expect(steps(desk().hear(0, page('Clinton Fire')).hear(30, '2201 in service.').until(900))).toEqual([
      150,
    ]);
    expect(steps(desk().hear(0, BOX).until(900))).toEqual([300]);
    expect(steps(desk().hear(0, 'All units, severe weather warning.').hear(0, BOX).until(900))).toEqual([
      600,
    ]);
  });

  it('times a box alarm at 10, 20 and 30 minutes and then every 30, from the first arrival', () => {
    expect(fire().until(2000).marks).toEqual([]);
    expect(fire().hear(200, 'Command to Rock County, requesting a box alarm.').until(5600).marks).toEqual([
      '10 @700',
      '20 @1300',
      '30 @1900',
      '60 @3700',
      '90 @5500',
    ]);
  });

  it('stops only when the box is struck out', () => {
    const run = fire()
      .say('Command to Rock County, give me a box alarm.')
      .hear(800, 'Command, under control.')
      .hear(1400, 'Command to Rock County, strike out the box.');
    expect(run.until(5000).marks).toEqual(['10 @700', '20 @1300']);
  });

  it('repeats emergency traffic, and an evacuation on every channel of the incident', () => {
    const run = fire().hear(110, 'Engine 26 to Dispatch, emergency traffic, the floor has a hole in it.', {
      channel: 'red',
    });
    expect(run.echoes.at(-1)).toContain('the floor has a hole in it');
    run.hear(120, 'Command to all units, evacuate the building.', { channel: 'red' });
    expect(
      run
        .find({ type: 'echo', at: 120 })
        .filter(({ text }) => /evacuate/.test(text as string))
        .map(({ channel }) => channel),
    ).toEqual(['red', 'main']);
  });

  it.each(['10-33', '10-78'])('takes %s as distress', (code) => {
    expect(desk().say(`2201 to Rock County, ${code}.`).alarms('duress')).toEqual(['raised 2201 @5']);
  });

  it('holds the channel for emergency traffic only', () => {
    expect(desk().say('Rock County to all units, emergency traffic only.', 'JC5 on scene.').echoes).toEqual(
      [],
    );
  });

  it('reads an address twice, grouped and then in digits', () => {
    expect(desk().say(page('Engine 26'), 'Engine 26 en route.').find({ type: 'echo' })[0]!.spoken).toContain(
      'twenty two thirty four Cedar Street, that is two two three four Cedar Street',
    );
  });

  it('prompts for the details of a box alarm and for the duty officer', () => {
    expect(prompts(fire().say('Command to Rock County, I need a box alarm.'))).toMatch(
      /Box number.*duty officer/,
    );
  });

  it('takes "in service" after a page as crewed', () => {
    const run = desk()
      .say(page('Engine 26'), 'Engine 26 in service.')
      .hear(60, 'Engine 26, 10-23.')
      .hear(600, 'Engine 26 in service.');
    expect(run.reports('status').slice(1)).toEqual([
      'Engine 26 crewed',
      'Engine 26 on-scene',
      'Engine 26 available',
    ]);
  });

  it('spells with the Adam-Boy alphabet', () => {
    expect(desk().say('JC5, 10-8.').find({ type: 'echo' })[0]!.spoken).toMatch(
      /^John Charles five available/,
    );
  });

  it('marks a radio drill as a drill', () => {
    expect(desk().say(`This is a radio drill. ${BOX}`).view.incidents).toMatchObject([
      { drill: true, address: '70 Harbor Road' },
    ]);
  });
});
