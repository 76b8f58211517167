import childProcess from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { parseConfig } from '../../src/config/config.js';
import { checkVoice } from '../../src/outputs/system-voice/check.js';
import { createVoice } from '../../src/outputs/system-voice/create-voice.js';
import { speakWithSay } from '../../src/outputs/system-voice/say.js';
import { synthesizeTone } from '../../src/signal/synthesize.js';
import { encodeWav } from '../../src/signal/wav.js';
import { describeVoice } from '../support/conformance/voice.js';
import { closedAfterTest } from '../support/engines/harness.js';
import { scratchFolder } from '../support/scratch.js';

const { platform } = process;
const { spawn } = childProcess;

afterEach(() => {
  Object.defineProperty(process, 'platform', { value: platform });
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

/** The real `say` package runs; the program that it starts is replaced by one that writes a tone as long as the text. */
function pretendToBe(system: 'darwin' | 'win32') {
  Object.defineProperty(process, 'platform', { value: system });
  const calls: { command: string; args: string[]; input: string }[] = [];
  vi.spyOn(childProcess, 'spawn').mockImplementation(((command: string, args: string[]) => {
    const call = { command, args, input: '' };
    calls.push(call);
    const child = spawn(process.execPath, ['-e', '']);
    const record = (text: string, file: string) =>
      writeFileSync(file, encodeWav(synthesizeTone([{ hz: 440, ms: 60 * text.length }])));
    if (system === 'darwin') record(args.at(-4)!, args.at(-2)!);
    child.stdin.end = ((text: string) =>
      record((call.input = text), /WaveFile\('(.*?)'\)/.exec(args[0]!)![1]!)) as never;
    return child;
  }) as never);
  return calls;
}

function systemVoice(name?: string) {
  const problems: (string | null)[] = [];
  const voice = createVoice(
    parseConfig({ voice: { type: 'system', name, timeoutSeconds: 60 } }),
    (_part, problem) => problems.push(problem),
  );
  return { voice: closedAfterTest(voice), problems };
}

describeVoice('the built-in voice', () => createVoice(parseConfig({})));

for (const system of ['darwin', 'win32'] as const) {
  describeVoice(`say for ${system}, over a stand-in program`, () => {
    pretendToBe(system);
    const { voice, problems } = systemVoice();
    onTestFinished(() => expect(problems).toEqual([]));
    return voice;
  });
}

describe('heard text', () => {
  const HEARD = `--help'); & calc $(date) [[volm 0]] José’s "truck"`;
  const PLAIN = "help' calc date volm 0 Jose's truck";

  it('reaches macOS as one argument that is no option and holds no voice command', async () => {
    const calls = pretendToBe('darwin');
    await systemVoice('Samantha').voice.speak(HEARD);
    expect(calls).toMatchObject([
      { command: 'say', args: ['-v', 'Samantha', PLAIN, '-o', expect.any(String), expect.any(String)] },
    ]);
  });

  it('reaches PowerShell only on standard input', async () => {
    const calls = pretendToBe('win32');
    await systemVoice('Microsoft Zira Desktop').voice.speak(HEARD);
    expect(calls).toMatchObject([{ command: 'powershell', input: PLAIN }]);
    expect(calls[0]!.args.join()).not.toMatch(/calc|truck/);
  });
});

describe('a system voice', () => {
  it('is refused a name or a temporary folder that PowerShell would misread', async () => {
    expect(() => parseConfig({ voice: { type: 'system', name: "Zira'); calc; ('" } })).toThrow(
      'name of a voice',
    );
    const utterance = { words: 'hello', file: "C:\\Users\\O'Neil\\speech.wav" };
    await expect(speakWithSay('win32', utterance, new AbortController().signal)).rejects.toThrow('set TEMP');
  });

  it.each([
    ['linux', /apt install festival/],
    ['darwin', /no such file/],
  ])('that is missing on %s gives way to the built-in one, and says why', async (system, expected) => {
    Object.defineProperty(process, 'platform', { value: system });
    vi.stubEnv('PATH', join(scratchFolder(), 'empty'));
    const { voice, problems } = systemVoice();
    expect((await voice.speak('Medic three.')).samples.length).toBeGreaterThan(8000);
    expect(problems).toEqual([expect.stringMatching(expected)]);
  });
});

describe('the check of the voice', () => {
  it('passes a built-in voice in any letter case, and lists the choices for an unknown one', async () => {
    expect(await checkVoice(parseConfig({ voice: { name: 'RMS' } }))).toMatchObject({ ok: true });
    const unknown = await checkVoice(parseConfig({ voice: { name: 'Samantha' } }));
    expect(unknown).toMatchObject({ ok: false, detail: expect.stringContaining('slt, rms, awb, kal16') });
  });
});
