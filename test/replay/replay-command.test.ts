import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { packagePath } from '../../src/common/package-path.js';
import { secondsOf } from '../../src/signal/audio.js';
import { readAudioFile } from '../../src/signal/decode.js';
import { encodeMdc } from '../../src/signal/signalling/mdc.js';
import { synthesizeTone } from '../../src/signal/synthesize.js';
import { encodeWav } from '../../src/signal/wav.js';
import { jsonLines, readback } from '../support/cli.js';
import { scratchFolder } from '../support/scratch.js';
import { sequence } from '../support/speech.js';

const MAYDAY = readFileSync(packagePath('audio/self-test/mayday.wav'));
const FIRE = [
  '[14:02:07] Engine 7 responding',
  '[14:06:30] Engine 7 on scene',
  '[14:10:00] Mayday mayday mayday, Engine 7, trapped in the basement',
].join('\n');

describe('replay', () => {
  test('the log has times, units, words, meaning, alarms, unit times and a review', async () => {
    const { code, stdout, stderr } = await readback(['replay', 'fire.txt'], {
      cwd: scratchFolder({ 'fire.txt': FIRE }),
      env: { FORCE_COLOR: '0' },
    });
    expect({ code, stderr }).toEqual({ code: 0, stderr: '' });
    expect(stdout).toMatch(/^14:06:30 +Engine 7 +Engine 7 on scene\n +→ .*on scene/im);
    expect(stdout).toMatch(/^14:06:30 +Readback +“.*Engine 7.*14:06/m);
    expect(stdout).toMatch(/^14:10:00 +!! ALARM +.*mayday/im);
    expect(stdout).toMatch(/^14:10:10 +OVERDUE/m);
    expect(stdout).toMatch(/Unit +En route +On scene\n +Engine 7 +14:02:07 +14:06:30/);
    expect(stdout).toMatch(/Procedure review[^]+Alarms still open/);
    expect(stdout).not.toContain('\x1b');
  });

  test('alarms are coloured on request, and typed text cannot steer the terminal', async () => {
    const cwd = scratchFolder({
      'fire.jsonl': JSON.stringify({ at: 1, channel: '\x1b[2J', text: 'mayday mayday mayday \x1b[2J' }),
    });
    const { stdout } = await readback(['replay', 'fire.jsonl'], {
      cwd,
      env: { FORCE_COLOR: '1', NO_COLOR: '' },
    });
    expect(stdout).toContain('\x1b[41m');
    expect(stdout).not.toContain('\x1b[2J');
  });

  test('--echo-dir writes each echo as speech', async () => {
    const cwd = scratchFolder({ 'fire.txt': 'Engine 7 on scene' });
    const { stdout } = await readback(['replay', 'fire.txt', '--json', '--echo-dir', 'out/echoes'], { cwd });
    const echoes = jsonLines(stdout).filter(({ type }) => type === 'echo');
    expect(readdirSync(join(cwd, 'out/echoes'))).toHaveLength(echoes.length);
    expect(secondsOf(await readAudioFile(join(cwd, echoes[0].file)))).toBeGreaterThan(1);
  });

  test('tones and MDC-1200 are named in the log, and the roster names the radio', async () => {
    const page = synthesizeTone([
      { hz: 600, ms: 1000 },
      { hz: 900, ms: 3000 },
    ]);
    const cwd = scratchFolder({
      'page.wav': encodeWav(sequence(page, 2, encodeMdc('1A2B', 'emergency'), 1)),
      'units.csv': 'unit,radio\nLadder 3,1A2B',
    });
    const { stdout } = await readback(['replay', 'page.wav', '--roster', 'units.csv'], {
      cwd,
      env: { FORCE_COLOR: '0' },
    });
    expect(stdout).toContain('♪ two-tone page 600/900 Hz, 4 s');
    expect(stdout).toMatch(/Ladder 3 +♪ MDC-1200 EMERGENCY 1A2B[^]+!! ALARM/);
  });

  test('each bad file gets one line, the rest is heard, and the exit code is 2', async () => {
    const cwd = scratchFolder({
      'empty.wav': '',
      'page.mp3': '<html>',
      'bad.jsonl': '{"at":',
      'cut.wav': MAYDAY.subarray(0, 40_000),
    });
    const files = ['gone.wav', 'empty.wav', 'page.mp3', 'bad.jsonl', 'cut.wav'];
    const { code, stdout, stderr } = await readback(['replay', ...files, '--json'], { cwd });
    expect(code).toBe(2);
    expect(
      stderr
        .trim()
        .split('\n')
        .map((line) => line.split(':')[1]?.trim()),
    ).toEqual(files);
    expect(jsonLines(stdout)).toContainEqual(
      expect.objectContaining({ type: 'alarm', kind: 'mayday', state: 'raised' }),
    );
  });

  test.each([
    [['--until', 'soon'], 'Give a number of seconds'],
    [['--until', '1e12'], 'limit of 31 days'],
    [['--profile', 'nowhere'], 'nowhere'],
    [['--roster', 'gone.csv'], 'gone.csv: no such file'],
    [['--config', 'bad.yaml'], 'bad.yaml:1'],
    [['--echo-dir', 'fire.txt'], 'fire.txt: a file of that name is in the way'],
  ])('%j is refused in one line', async (flags, cause) => {
    const cwd = scratchFolder({ 'fire.txt': FIRE, 'bad.yaml': 'profil: tempe' });
    const { code, stdout, stderr } = await readback(['replay', 'fire.txt', ...flags], { cwd });
    expect({ code, stdout }).toEqual({ code: 2, stdout: '' });
    expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(cause)]);
  });
});

test('transcribe gives one line a file, in order, and goes on past a bad one', async () => {
  const cwd = scratchFolder({
    'calls/1.wav': MAYDAY,
    'calls/2.wav': 'junk',
    'calls/10.wav': encodeWav(sequence(2)),
  });
  const { code, stdout, stderr } = await readback(['transcribe', 'calls', '--json'], { cwd });
  expect(jsonLines(stdout)).toMatchObject([
    { file: join('calls', '1.wav'), text: expect.stringContaining('mayday'), mayday: true, seconds: 3.67 },
    { file: join('calls', '10.wav'), text: '', mayday: false, seconds: 2 },
  ]);
  expect(code).toBe(2);
  expect(stderr).toMatch(/^readback: calls.2\.wav: this is not a WAV.*\n$/);
});
