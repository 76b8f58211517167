import { describe, expect, it } from 'vitest';
import { spokenWords } from '../../src/language/spoken.js';
import { builtInProfiles } from '../../src/language/profile/load.js';
import { START_MS, TestDesk } from '../support/desk.js';

const CALL = 'Mayday, mayday, mayday, Truck 8, second floor.';
const roster = [
  { unit: 'Engine 4', radios: ['7004'], aliases: ['Big Red'] },
  { unit: 'Medic 615' },
  { unit: 'Dispatch', radios: ['1'] },
];
const late = (nowSeconds: number) => ({ late: true, nowMs: START_MS + nowSeconds * 1000 });

describe('a roster', () => {
  it('names the speaker by radio ID or alias', () => {
    const desk = new TestDesk('standard', { roster })
      .hear(5, "We're responding.", { radio: '0007004' })
      .say('Big Red on scene.');
    expect(desk.reports()).toEqual(['Engine 4 en-route', 'Engine 4 on-scene']);
  });

  it("knows the dispatcher's own radio", () => {
    const desk = new TestDesk('standard', { roster })
      .say('Engine 4 on scene.')
      .hear(8, 'Engine 4, on scene.', { radio: '1' });
    expect(desk.find({ id: 't2' })).toMatchObject([{ dispatcher: true, confirms: 't1' }]);
  });

  it('tells a unit from the house number after it', () => {
    const desk = new TestDesk('standard', { roster }).say(
      'medic six fifteen forty two harbor road chest pain',
    );
    expect(desk.view.incidents).toMatchObject([
      { address: '42 Harbor Road', units: [{ unit: 'Medic 615' }] },
    ]);
  });

  it('makes a unit that is not on it need more confidence', () => {
    const desk = new TestDesk('standard', { roster }).hear(5, 'engine forty on scene', { confidence: 0.75 });
    expect(desk.hear(50, 'engine four on scene', { confidence: 0.75 }).reports()).toEqual([
      'Engine 4 on-scene',
    ]);
  });
});

describe('a doubtful transcript', () => {
  it('is logged and marked, and changes nothing', () => {
    const desk = new TestDesk().hear(5, 'engine four on scene', { confidence: 0.4 });
    expect(desk.events).toMatchObject([
      { type: 'transmission', uncertain: true, text: 'Engine 4 on scene', heard: 'engine four on scene' },
    ]);
    expect(desk.view.units).toEqual([]);
  });

  it.each(['engine five on scene', 'engine four in service', 'engine four not on scene'])(
    'is one with the credible alternative "%s"',
    (text) => {
      expect(
        new TestDesk()
          .hear(5, 'engine four on scene', { alternatives: [{ text, confidence: 0.4 }] })
          .reports(),
      ).toEqual([]);
    },
  );

  it.each([
    ['mayday ninety four', 0.7, 'none', 'possible-mayday'],
    ['mayday ninety four', 0.7, 'weak', 'mayday'],
    ['mayday', 0.95, 'none', 'mayday'],
    ['mayday mayday', 0.7, 'none', 'mayday'],
    ["mayday i'm trapped", 0.7, 'none', 'mayday'],
  ])('takes "%s" at confidence %d with %s spotting for a %s', (text, confidence, mayday, kind) => {
    const desk = new TestDesk().hear(5, text, { confidence, spotted: { mayday, emergencyTraffic: 'none' } });
    expect(desk.view.alarms.map((alarm) => alarm.kind)).toEqual([kind]);
  });

  it('is one of middling confidence, unless a roster bears it out', () => {
    const reportsOn = (desk: TestDesk) =>
      desk.hear(5, 'engine four on scene', { confidence: 0.62 }).reports();
    expect(reportsOn(new TestDesk())).toEqual([]);
    expect(reportsOn(new TestDesk('standard', { roster }))).toHaveLength(1);
  });

  it.each([
    ['medic twenty two dispatch on scene', ['Medic 20'], 'Medic 20'],
    ['medic one two dispatch on scene', ['Medic 1'], 'Medic 1'],
    ['medic twenty two dispatch on scene', ['Medic 20', 'Medic 22'], 'Medic 22'],
  ])('is not "%s", where the roster %j tells "two" from "to"', (text, roster, unit) => {
    expect(new TestDesk('standard', { roster }).say(text).reports()).toEqual([`${unit} on-scene`]);
  });

  it('is one whose unit is a listed one with a digit too many, unless it was typed', () => {
    const reportsAt = (confidence) =>
      new TestDesk('standard', { roster: ['Engine 12'] })
        .hear(5, 'Engine 128 on scene', { confidence })
        .reports();
    expect([reportsAt(0.95), reportsAt(1)]).toEqual([[], ['Engine 128 on-scene']]);
  });

  it('is not one whose alternatives mean the same, or are faint', () => {
    const alternatives = [
      { text: 'engine four on the scene', confidence: 0.4 },
      { text: 'engine five on scene', confidence: 0.05 },
    ];
    expect(new TestDesk().hear(5, 'engine four on scene', { alternatives }).reports()).toEqual([
      'Engine 4 on-scene',
    ]);
  });

  it('gets a "say again" only where echoes go on the air', () => {
    const channels = [{ name: 'main', echo: 'auto', transmit: { type: 'usrp' } }] as const;
    const echoesOf = (desk: TestDesk) => desk.hear(5, 'engine four on scene', { confidence: 0.4 }).echoes;
    expect(echoesOf(new TestDesk('standard', { channels: [...channels] }))).toEqual([
      'Dispatch did not get that. Say again.',
    ]);
    expect(echoesOf(new TestDesk())).toEqual([]);
  });

  it("takes its status from the dispatcher's readback", () => {
    const desk = new TestDesk()
      .hear(5, 'and for unseen', { confidence: 0.3 })
      .say("Engine 4, you're on scene, 14:00.");
    expect(desk.reports()).toEqual(['Engine 4 on-scene']);
  });
});

describe('signalling', () => {
  it('raises the emergency button with no speech, once, and tells command at once', () => {
    const desk = new TestDesk('standard', { roster })
      .hear(5, '', { emergency: true, radio: '7004' })
      .hear(7, '', { emergency: true, radio: '7004' });
    expect(desk.alarms('emergency-button')).toEqual(['raised Engine 4 @5']);
    expect(desk.find({ type: 'echo' })).toMatchObject([
      { at: 5, text: expect.stringMatching(/Command.*Engine 4/) },
    ]);
    expect(desk.say('Engine 4, accidental activation, we are OK.').view.alarms).toEqual([]);
  });

  it('takes an MDC-1200 burst as an emergency or as the speaker', () => {
    const burst = (meaning: 'id' | 'emergency') => ({
      signalling: [{ kind: 'mdc-1200' as const, radio: '7004', meaning }],
    });
    const desk = new TestDesk('standard', { roster })
      .hear(5, 'On scene.', burst('id'))
      .hear(9, '', burst('emergency'));
    expect(desk.reports()).toEqual(['Engine 4 on-scene', 'Engine 4 emergency-button']);
  });

  it('takes high-low tones as an evacuation only while crews are at work', () => {
    const tones = { signalling: [{ kind: 'high-low' as const, frequenciesHz: [800, 1500], seconds: 3 }] };
    const desk = new TestDesk().hear(5, '', tones).say('Engine 4 on scene.').hear(20, '', tones);
    expect(desk.alarms('evacuation')).toEqual(['raised ? @20']);
  });

  it('logs an encrypted call as unheard, and still honours its emergency flag', () => {
    const desk = new TestDesk().hear(5, '', { encrypted: true, emergency: true, confidence: 0 });
    expect(desk.events[0]).toMatchObject({ encrypted: true, unheard: true });
    expect(desk.alarms('emergency-button')).toHaveLength(1);
  });
});

describe('a late upload', () => {
  it('is logged at its true time and rolls no status back', () => {
    const desk = new TestDesk().hear(100, 'Engine 4 on scene.').hear(20, 'Engine 4 responding.', late(120));
    expect(desk.find({ status: 'en-route' })).toMatchObject([{ at: 20, superseded: true }]);
    expect(desk.view.units).toMatchObject([{ status: 'on-scene' }]);
    expect(Object.keys(desk.view.incidents[0]!.units[0]!.times)).toEqual(['on-scene', 'en-route']);
    expect(desk.echoes).toHaveLength(1);
  });

  it('still alarms on a mayday, marked late', () => {
    const desk = new TestDesk().hear(20, CALL, late(120)).until(140);
    expect(desk.find({ type: 'alarm' })).toMatchObject([
      { at: 20, late: true },
      { at: 130, state: 'overdue' },
    ]);
  });

  it('cannot answer or end a mayday that came after it', () => {
    const desk = new TestDesk()
      .hear(50, CALL)
      .hear(40, 'Command copies the mayday.', late(52))
      .hear(45, 'Command to all units, the mayday is cleared.', late(53));
    expect(desk.view.alarms).toMatchObject([{ state: 'raised' }]);
  });
});

describe('our own voice', () => {
  const traffic = [
    'Engine 4, Truck 8, respond to 100 Cedar Street, house fire.',
    'Engine 4 on scene, smoke showing, working fire, assuming Cedar Command.',
    'Command to Dispatch, give me a second alarm.',
    'Command to all units, give me a PAR.',
    'Engine 6 to Dispatch, emergency traffic, wires are down on the Delta side.',
    'Command to Dispatch, clear the emergency traffic.',
    'Command to all units, evacuate the building.',
    'Readback, what is the status of Engine 4?',
    CALL,
  ];

  it.each(builtInProfiles())('changes nothing when every echo comes back unmarked, under %s', (profile) => {
    const run = (hearsItself: boolean) => {
      const desk = new TestDesk(profile);
      let heard = 0;
      for (let at = 1; at < 200; at++) {
        if (at % 15 === 0 && traffic[at / 15 - 1]) desk.hear(at, traffic[at / 15 - 1]!);
        else if (hearsItself && desk.echoes[heard])
          desk.hear(at, spokenWords(desk.rules, desk.echoes[heard++]!), { confidence: 0.9 });
        else desk.until(at);
      }
      return desk.events
        .filter(({ type }) => type !== 'transmission')
        .map(({ at, type, summary, text, state }) => [at, type, state, summary ?? text].join(' '));
    };
    expect(run(true).join('\n')).toBe(run(false).join('\n'));
  });

  it('is no acknowledgment, even when garbled into one', () => {
    const desk = new TestDesk().hear(5, CALL).until(16);
    desk.hear(20, 'command copies a mayday truck eight', {
      duringOwnEcho: desk.echoes[0]!,
      spotted: { mayday: 'strong', emergencyTraffic: 'none' },
    });
    expect(desk.view.alarms).toMatchObject([{ state: 'overdue' }]);
    expect(desk.find({ id: 't2' })).toMatchObject([{ ownVoice: true }]);
  });

  it('does not hide a mayday spoken over a routine echo, or over a relay', () => {
    const desk = new TestDesk().say('Engine 4 on scene.');
    desk
      .hear(8, 'engine four on scene mayday mayday truck eight', { duringOwnEcho: desk.echoes[0]! })
      .until(19);
    desk.hear(23, 'dispatch to command a mayday was sent mayday mayday engine five trapped', {
      duringOwnEcho: desk.echoes.at(-1)!,
    });
    expect(desk.view.alarms.map(({ unit }) => unit)).toEqual(['Truck 8', 'Engine 5']);
  });

  it('is not confused with command repeating our words', () => {
    const desk = new TestDesk()
      .hear(5, CALL)
      .hear(20, 'Command copies, a mayday was sent by Truck 8, second floor, and has had no answer.');
    expect(desk.view.alarms).toMatchObject([{ state: 'acknowledged' }]);
  });
});

describe('the clock and the system', () => {
  it('gives times in the configured zone', () => {
    expect(
      new TestDesk('standard', { timeZone: 'America/Phoenix' })
        .say('Engine 4 on scene.')
        .find({ type: 'echo' }),
    ).toMatchObject([
      { text: 'Engine 4 on scene, 07:00.', spoken: 'Engine four on scene, zero seven hundred.' },
    ]);
  });

  it.each([3600, -3600])('keeps a deadline at its distance when the clock is stepped by %i s', (seconds) => {
    const desk = new TestDesk()
      .hear(5, CALL)
      .send({ type: 'clock-step', nowMs: START_MS + (6 + seconds) * 1000, byMs: seconds * 1000 });
    expect(
      desk
        .until(30 + seconds)
        .alarms('mayday')
        .at(-1),
    ).toBe(`overdue Truck 8 @${15 + seconds}`);
  });

  it('raises one system alarm for as long as a part is deaf', () => {
    const desk = new TestDesk();
    for (const problem of [null, 'no audio', 'no audio', null])
      desk.send({ type: 'health', nowMs: START_MS, part: 'feed', problem });
    expect(desk.alarms('system')).toEqual(['raised ? @0', 'cleared ? @0']);
  });

  it('finds a mayday at the end of a line that is past the length limit', () => {
    expect(new TestDesk().say(`${'and so on '.repeat(20_000)}mayday`).alarms('mayday')).toHaveLength(1);
  });
});
