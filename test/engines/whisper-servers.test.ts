import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { encodeWav } from '../../src/signal/wav.js';
import { endpointOf, type WhisperSettings } from '../../src/speech/engines/whisper/request.js';
import { recognitionOf } from '../../src/speech/engines/whisper/transcript.js';
import { describeRecognizer } from '../support/conformance/recognizer.js';
import { HINTS, MAYDAY, MAYDAY_WORDS, ROUTINE } from '../support/engines/clips.js';
import { configuredEngine, faultless, speechOf } from '../support/engines/harness.js';
import { sendJson, startWhisperServer, transcribe } from '../support/engines/whisper-server.js';

afterEach(() => void vi.unstubAllEnvs());

describeRecognizer('an OpenAI-compatible server', async () =>
  faultless(configuredEngine({ type: 'openai', url: (await startWhisperServer()).url })),
);
describeRecognizer('a whisper.cpp server', async () =>
  faultless(configuredEngine({ type: 'whisper.cpp', url: (await startWhisperServer('/inference')).url })),
);

describe('a request to a transcription server', () => {
  it('carries the WAV, the model, the key and a prompt with the units but no status', async () => {
    vi.stubEnv('READBACK_ENGINE_KEY', 'sesame');
    const server = await startWhisperServer();
    await configuredEngine({ type: 'openai', url: server.url, model: 'large' }).hearing.recognize(ROUTINE, {
      hints: HINTS,
    });
    const { authorization, fields, wav } = server.requests[0]!;
    expect(authorization).toBe('Bearer sesame');
    expect(wav.equals(encodeWav(ROUTINE))).toBe(true);
    expect(fields).toEqual({
      model: 'large',
      language: 'en',
      temperature: '0',
      response_format: 'verbose_json',
      prompt: 'Fire department radio: engine seven.',
    });
  });

  it('spares whisper.cpp its language detection and sends no key when there is none', async () => {
    const server = await startWhisperServer('/inference');
    await configuredEngine({ type: 'whisper.cpp', url: server.url }).hearing.recognize(ROUTINE);
    expect(server.requests).toMatchObject([
      { authorization: undefined, fields: { no_language_probabilities: 'true' } },
    ]);
  });

  it.each([
    ['openai', '', '/v1/audio/transcriptions'],
    ['openai', '/v1/', '/v1/audio/transcriptions'],
    ['openai', '/openai/v1', '/openai/v1/audio/transcriptions'],
    ['openai', '/v1/audio/transcriptions?version=2', '/v1/audio/transcriptions?version=2'],
    ['whisper.cpp', '/', '/inference'],
    ['whisper.cpp', '/v1/audio/transcriptions', '/v1/audio/transcriptions'],
  ] as const)('goes, for %s at "%s", to %s', (type, path, route) => {
    const { engine } = speechOf({ engine: { type, url: `http://127.0.0.1:9000${path}` } });
    expect(endpointOf(engine as WhisperSettings).href).toBe(`http://127.0.0.1:9000${route}`);
  });

  it('changes for good to plain JSON when the model has no verbose form', async () => {
    const server = await startWhisperServer();
    server.answer = (request, response) =>
      request.fields.response_format === 'json'
        ? transcribe(request, response)
        : sendJson(response, 400, { error: { param: 'response_format', code: 'unsupported_value' } });
    const hearing = faultless(configuredEngine({ type: 'openai', url: server.url }));
    await hearing.recognize(ROUTINE);
    expect(await hearing.recognize(MAYDAY)).toMatchObject({ text: MAYDAY_WORDS, confidence: 0.75 });
    expect(server.requests.map(({ fields }) => fields.response_format)).toEqual([
      'verbose_json',
      'json',
      'json',
    ]);
  });
});

describe("a transcription server's fault", () => {
  it.each([
    ['a wrong key', 403, '{"detail":"sesame is wrong"}', /HTTP 403.*READBACK_ENGINE_KEY.*\*\*\* is wrong/],
    ['a missing model', 404, '{"detail":"not installed"}', /HTTP 404.*model.*not installed/],
    ['a plain-text refusal', 400, 'Invalid request', /HTTP 400 Invalid request/],
    ['an error sent as a success', 200, '{"error":"failed to read audio data"}', /failed to read audio data/],
    ['a web page', 200, '<html>\n<body>\u001b[2J', /not a transcript: <html> <body> \[2J$/],
    ['an oversized answer', 200, ' '.repeat(2 ** 21), /larger than the limit of 1 MiB/],
    ['a redirect', 307, '', /HTTP 307/],
  ])('is named in one line for %s', async (_fault, status, body, expected) => {
    const server = await startWhisperServer();
    server.answer = (_request, response) =>
      void response.writeHead(status, { location: '/elsewhere' }).end(body);
    const { hearing, problems } = configuredEngine({ type: 'openai', url: server.url, apiKey: 'sesame' });
    await hearing.recognize(MAYDAY);
    expect(problems).toEqual([expect.stringMatching(expected)]);
    expect(problems[0]).toContain(new URL(server.url).host);
    expect(problems[0]).not.toContain('sesame');
  });
});

describe("Whisper's transcript", () => {
  const read = (text: string, segment?: object) =>
    recognitionOf(JSON.stringify({ text, segments: segment && [{ text, ...segment }] }));

  it('loses its line feeds and its notes about sounds, unless a note holds a mayday', () => {
    expect(read(' Engine 71, (siren) on scene.\n [BLANK_AUDIO]\n')?.text).toBe('Engine 71, on scene.');
    expect(read(' *beep* [ Silence ] ♪ .')).toBeNull();
    expect(read('(shouting May Day)')?.text).toBe('(shouting May Day)');
  });

  it('keeps doubtful words, with a low confidence', () => {
    expect(read('Mayday.', { avg_logprob: -0.1, no_speech_prob: 0 })?.confidence).toBeCloseTo(0.905);
    const doubtful = read('Mayday.', { avg_logprob: -1.2, no_speech_prob: 0.8 });
    expect(doubtful).toMatchObject({ text: 'Mayday.', confidence: expect.closeTo(0.06) });
  });

  it('has a confidence between 0 and 1 whatever numbers the server sends', () => {
    const number = fc.option(fc.double());
    const property = fc.property(number, number, (avg_logprob, no_speech_prob) => {
      const { confidence } = read('Medic 3', { avg_logprob, no_speech_prob })!;
      return confidence >= 0 && confidence <= 1;
    });
    fc.assert(property, { seed: 6, numRuns: 500 });
  });
});
