import { join } from 'node:path';
import { BuiltinKeyword, getBuiltinKeywordPath } from '@picovoice/porcupine-node';
import { describe, expect, it, onTestFinished } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { toPcm16 } from '../../src/signal/audio.js';
import { createPorcupine } from '../../src/speech/engines/porcupine/spotter.js';
import { withExtraSpotter } from '../../src/speech/engines/with-extra-spotter.js';
import type { Evidence, Spotter } from '../../src/speech/recognizer.js';
import { describeSpotter } from '../support/conformance/spotter.js';
import { MAYDAY } from '../support/engines/clips.js';
import { closedAfterTest, hearingThatSays, speechOf, type SpeechInput } from '../support/engines/harness.js';
import { scratchFolder } from '../support/scratch.js';

const STAND_IN = {
  library: packagePath('test/fixtures/engines/porcupine-library.cjs'),
  accessKey: 'good-key',
};

function open(settings: Partial<SpeechInput['porcupine']>) {
  const folder = scratchFolder({ 'mayday.ppn': toPcm16(MAYDAY.samples.subarray(16 * 512, 17 * 512)) });
  const porcupine = { keywordFile: join(folder, 'mayday.ppn'), timeoutSeconds: 60, ...settings };
  const problems: (string | null)[] = [];
  const spotter = createPorcupine(speechOf({ porcupine }).porcupine!, (problem) => problems.push(problem));
  return { spotter: closedAfterTest(spotter), problems };
}

async function faultOf(settings: Parameters<typeof open>[0]) {
  const { spotter, problems } = open(settings);
  expect((await spotter.spot(MAYDAY)).mayday).toBe('none');
  return problems[0];
}

describeSpotter('Porcupine over a stand-in library', () => {
  const { spotter, problems } = open(STAND_IN);
  onTestFinished(() => expect(problems).toEqual([]));
  return spotter;
});

describe('Porcupine', () => {
  it('gives weak evidence unless it is trusted with a full alarm', async () => {
    expect((await open(STAND_IN).spotter.spot(MAYDAY)).mayday).toBe('weak');
    expect((await open({ ...STAND_IN, alarm: 'mayday' }).spotter.spot(MAYDAY)).mayday).toBe('strong');
  });

  it('says where a missing key or keyword file comes from', async () => {
    expect(await faultOf({})).toMatch(/READBACK_PORCUPINE_KEY.*Picovoice Console/);
    expect(await faultOf({ ...STAND_IN, keywordFile: 'absent.ppn' })).toMatch(
      /absent.ppn does not exist.*Picovoice Console/,
    );
  });

  it('names the kind of refusal when a key is refused', async () => {
    expect(await faultOf({ ...STAND_IN, accessKey: 'expired' })).toMatch(
      /ActivationRefusedError.*key was refused/,
    );
  });

  // A key that does not parse is refused before the library would contact Picovoice.
  it('loads the real library and reports its errors, without the key, which the library quotes', async () => {
    expect(await faultOf({ accessKey: 'not-a-key' })).toMatch(/Keyword file .* has incorrect format/);
    const keywordFile = getBuiltinKeywordPath(BuiltinKeyword.PORCUPINE);
    const fault = await faultOf({ accessKey: 'not-a-key', keywordFile });
    expect(fault).toMatch(/^Porcupine is not listening: .*Failed to parse AccessKey `\*\*\*`/);
  });
});

describe('an extra spotter', () => {
  const spotting = (mayday: Evidence) => ({ mayday, emergencyTraffic: 'weak' as const });
  const combine = (own: Evidence, spot: Spotter['spot']) =>
    withExtraSpotter(
      {
        ...hearingThatSays(''),
        spot: async () => spotting(own),
        recognize: async () => ({ text: '', confidence: 0, alternatives: [], spotted: spotting(own) }),
      },
      { spot, close: async () => {} },
    );

  it.each([
    ['none', 'weak', 'weak'],
    ['weak', 'none', 'weak'],
    ['weak', 'strong', 'strong'],
    ['strong', 'weak', 'strong'],
  ] as const)('with built-in evidence %s and its own %s gives %s', async (own, extra, expected) => {
    const hearing = combine(own, async () => ({ mayday: extra, emergencyTraffic: 'none' }));
    expect(await hearing.spot(MAYDAY)).toEqual(spotting(expected));
    expect((await hearing.recognize(MAYDAY)).spotted).toEqual(spotting(expected));
  });

  it('is not waited for when the built-in spotter is sure', async () => {
    expect(await combine('strong', () => new Promise(() => {})).spot(MAYDAY)).toEqual(spotting('strong'));
  });
});
