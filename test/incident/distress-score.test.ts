import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { explain } from '../../src/incident/explain.js';
import { START_MS, TestDesk } from '../support/desk.js';
import { scratchFolder } from '../support/scratch.js';

const UNSCRIPTED = "Engine 15, I'm in the floor up to my armpits and I can't pull myself up";

describe('trouble in words that no phrase has', () => {
  it('asks a person, and is never a mayday by itself', () => {
    const desk = new TestDesk().say(UNSCRIPTED).until(120);
    expect(desk.alarms('possible-mayday')[0]).toBe('raised Engine 15 @5');
    expect(desk.alarms('mayday')).toEqual([]);
  });

  it('raises nothing when the words were poorly heard', () => {
    expect(new TestDesk().hear(5, UNSCRIPTED, { confidence: 0.5 }).find({ type: 'alarm' })).toEqual([]);
  });

  it("adds no second alarm to the same crew's mayday", () => {
    const desk = new TestDesk().say('Mayday, mayday, mayday, Engine 15.', UNSCRIPTED);
    expect(desk.find({ type: 'alarm', state: 'raised' }).map(({ kind }) => kind)).toEqual(['mayday']);
  });

  it('can be turned off in a profile', () => {
    const file = join(scratchFolder({ 'off.yaml': 'mayday: { distressScore: 1 }' }), 'off.yaml');
    expect(new TestDesk('standard', { grammars: [file] }).say(UNSCRIPTED).find({ type: 'alarm' })).toEqual(
      [],
    );
  });

  it('has its score explained', () => {
    const scoreOf = (text: string) => explain(new TestDesk().rules, text, [], START_MS).distressScore;
    expect(scoreOf(UNSCRIPTED)).toBeGreaterThan(0.9);
    expect(scoreOf('Engine 15 on scene')).toBeLessThan(0.1);
  });
});
