import { describe, expect, it } from 'vitest';
import { phraseListOf } from '../../src/speech/engines/vosk/phrase-list.js';
import { recognitionOf } from '../../src/speech/engines/vosk/results.js';
import { describeRecognizer } from '../support/conformance/recognizer.js';
import { HINTS, MAYDAY, ROUTINE } from '../support/engines/clips.js';
import { configuredEngine, faultless } from '../support/engines/harness.js';
import { startVoskServer, voskResult } from '../support/engines/vosk-server.js';

describeRecognizer('vosk-server', async () =>
  faultless(configuredEngine({ type: 'vosk-server', url: (await startVoskServer()).url })),
);

describe('vosk-server', () => {
  it('is sent the phrase list, unless that is turned off', async () => {
    const server = await startVoskServer();
    for (const phraseList of [true, false]) {
      const { hearing } = configuredEngine({ type: 'vosk-server', url: server.url, phraseList });
      await hearing.recognize(ROUTINE, { hints: HINTS });
    }
    const config = { sample_rate: 16_000, words: true, max_alternatives: 0 };
    expect(server.configs).toEqual([{ ...config, phrase_list: phraseListOf(HINTS) }, config]);
  });

  it('has the words from before a pause joined to the rest', async () => {
    const server = await startVoskServer();
    const early = ['command'];
    server.onAudio = (socket) => socket.send(voskResult(early.pop() ?? ''));
    const { text } = await configuredEngine({ type: 'vosk-server', url: server.url }).hearing.recognize(
      MAYDAY,
    );
    expect(text).toBe('command mayday mayday mayday');
  });

  it('is reported when it hangs up early or speaks another protocol', async () => {
    const server = await startVoskServer();
    const faultOf = async () => {
      const { hearing, problems } = configuredEngine({ type: 'vosk-server', url: server.url });
      await hearing.recognize(MAYDAY);
      return problems[0];
    };
    server.onEnd = (socket) => socket.close(1011);
    expect(await faultOf()).toMatch(/vosk-server at 127.0.0.1.*hung up before the last result \(code 1011\)/);
    server.onEnd = (socket) => socket.send('hello');
    expect(await faultOf()).toMatch(/not a transcript: hello/);
  });
});

describe("Vosk's phrase list", () => {
  it('holds the grammar, the units, the numbers and mayday, once each, and ends in [unk]', () => {
    const list = phraseListOf({
      phrases: ['on  scene', 'On-Scene', '', "i'm lost"],
      activeUnits: ['engine seven'],
    })!;
    expect(list.slice(0, 3)).toEqual(['on scene', "i'm lost", 'engine seven']);
    expect(list).toEqual(expect.arrayContaining(['mayday mayday mayday', 'seventy', 'not']));
    expect(list.at(-1)).toBe('[unk]');
  });

  it('is left out when there is no grammar', () => {
    expect(phraseListOf({ phrases: [], activeUnits: ['engine seven'] })).toBeUndefined();
  });
});

describe('an unknown word in a Vosk result', () => {
  it('is left out of the text and costs confidence, most of all inside a sentence', () => {
    const read = (text: string) => recognitionOf([voskResult(text, 1)]);
    expect(read('engine seven on scene')).toMatchObject({ confidence: 1 });
    expect(read('engine seven on scene [unk]')).toMatchObject({
      text: 'engine seven on scene',
      confidence: 0.8,
    });
    expect(read('engine seven [unk] on scene')).toMatchObject({
      text: 'engine seven on scene',
      confidence: 0.4,
    });
    expect(read('[unk] [unk]')).toBeNull();
  });
});
