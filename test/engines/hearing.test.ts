import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseConfig } from '../../src/config/config.js';
import { checkEngines } from '../../src/speech/engines/checks.js';
import { createHearing } from '../../src/speech/hearing.js';
import { jsonLines, readback } from '../support/cli.js';
import { describeRecognizer } from '../support/conformance/recognizer.js';
import { describeSpotter } from '../support/conformance/spotter.js';
import { MAYDAY } from '../support/engines/clips.js';
import { closedAfterTest, eventually, speechOf } from '../support/engines/harness.js';
import { sendJson, startWhisperServer, transcribe } from '../support/engines/whisper-server.js';
import { scratchFolder } from '../support/scratch.js';
import { encodeWav } from '../../src/signal/wav.js';

const builtin = () => createHearing(parseConfig({ speech: { workers: 1 } }));
describeRecognizer('the built-in model', builtin);
describeSpotter('the built-in model', builtin);

async function serverThatSays(text: string) {
  const server = await startWhisperServer();
  server.answer = (_request, response) => sendJson(response, 200, { text });
  return { server, engine: { type: 'openai', url: server.url, timeoutSeconds: 60 } as const };
}

describe('a configured engine', () => {
  it('gives way to the built-in recognizer while it is down, and takes over again', async () => {
    const { server, engine } = await serverThatSays('');
    server.answer = (_request, response) => sendJson(response, 500, { detail: 'out of memory' });
    const health: unknown[] = [];
    const hearing = closedAfterTest(
      createHearing(parseConfig({ speech: { engine } }), (...change) => health.push(change)),
    );
    expect((await hearing.recognize(MAYDAY)).text).toContain('mayday');
    server.answer = transcribe;
    await eventually(() =>
      expect(health).toEqual([
        ['engine', expect.stringContaining('out of memory')],
        ['engine', null],
      ]),
    );
    expect((await hearing.recognize(MAYDAY)).confidence).toBeCloseTo(Math.exp(-0.1) * 0.98);
  });

  it('cannot hide a mayday by mishearing it, because the built-in spotter still runs', async () => {
    const { engine } = await serverThatSays('Have a nice day.');
    const folder = scratchFolder({
      'readback.yaml': JSON.stringify({ speech: { engine } }),
      'call.wav': encodeWav(MAYDAY),
    });
    const { stdout } = await readback(['replay', 'call.wav', '--config', 'readback.yaml', '--json'], {
      cwd: folder,
    });
    const events = jsonLines(stdout);
    expect(events).toContainEqual(
      expect.objectContaining({ type: 'transmission', text: expect.stringMatching(/nice day/i) }),
    );
    expect(events).toContainEqual(
      expect.objectContaining({ type: 'alarm', kind: expect.stringMatching(/mayday$/), state: 'raised' }),
    );
  });

  it.each([
    [{ type: 'vosk-server', url: 'localhost:2700' }, 'like ws://'],
    [{ type: 'openai', url: 'http://me:sesame@127.0.0.1' }, 'not inside the address'],
    [{ type: 'vosk' }, 'model'],
  ])('is refused when it is written as %j', (engine, reason) => {
    expect(() => speechOf({ engine: engine as never })).toThrow(reason);
  });
});

describe('the checks of the engines', () => {
  it('say what each one heard, or why it could not, with no fallback to hide it', async () => {
    const { server, engine } = await serverThatSays('Mayday!');
    const porcupine = { keywordFile: join(scratchFolder(), 'mayday.ppn') };
    expect(await checkEngines(parseConfig({ speech: { engine, porcupine } }))).toMatchObject([
      { name: 'built-in recognizer', ok: true, detail: expect.stringContaining('mayday') },
      { ok: true, detail: expect.stringMatching(/^heard "Mayday!" in \d+ ms$/) },
      { name: 'Porcupine', ok: false, detail: expect.stringContaining('READBACK_PORCUPINE_KEY') },
    ]);
    server.stop();
    const [, stopped] = await checkEngines(parseConfig({ speech: { engine } }));
    expect(stopped).toMatchObject({ ok: false, detail: expect.stringContaining('is the server running?') });
  });
});

describe('readback worker', () => {
  it.each([
    [[], 'give --nats URL'],
    [['--nats', 'http://127.0.0.1'], '--nats: write an address like nats://'],
    [['--nats', 'nats://127.0.0.1:1', '--workers', 'many'], '--workers: write a whole number from 1 to 64'],
  ])('refuses the flags %j in one line', async (flags, reason) => {
    const { code, stderr } = await readback(['worker', ...flags]);
    expect({ code, lines: stderr.trim().split('\n') }).toEqual({
      code: 2,
      lines: [expect.stringContaining(reason)],
    });
  });
});
