import { describe, expect, it, onTestFinished } from 'vitest';
import { parseConfig } from '../../src/config/config.js';
import { checkVoice } from '../../src/outputs/system-voice/check.js';
import { createVoice } from '../../src/outputs/system-voice/create-voice.js';
import { describeVoice } from '../support/conformance/voice.js';

const configOf = (name: string) => parseConfig({ voice: { type: 'system', name, timeoutSeconds: 60 } });

describeVoice('the real Festival', () => {
  const problems: unknown[] = [];
  onTestFinished(() => expect(problems).toEqual([]));
  return createVoice(configOf('kal_diphone'), (_part, problem) => problems.push(problem));
});

describe('a Festival voice', () => {
  it.each([
    ['absent_voice', 'Festival has no voice absent_voice'],
    ['kal) (quit', 'not the name of a Festival voice'],
  ])('named "%s" fails its check with the reason', async (name, reason) => {
    expect(await checkVoice(configOf(name))).toMatchObject({
      ok: false,
      detail: expect.stringContaining(reason),
    });
  });
});
