import { existsSync } from 'node:fs';
import { SPEECH_RATE } from '../../../signal/audio.js';
import type { EngineOfType } from '../../settings.js';
import { hostEngine } from '../native/host.js';
import { loadLibvosk, type Pointer } from './libvosk.js';

export interface VoskRequest {
  /** 16-bit PCM. */
  pieces: Uint8Array[];
  /** The phrase list as JSON. */
  grammar?: string;
}

const ERRORS_ONLY = -1;

hostEngine((settings: EngineOfType<'vosk'>) => {
  const vosk = loadLibvosk(settings.library);
  vosk.setLogLevel(ERRORS_ONLY);
  if (!existsSync(settings.model))
    throw new Error(
      `${settings.model} does not exist; unpack a model from alphacephei.com/vosk/models there`,
    );
  const model = vosk.newModel(settings.model);
  if (!model) throw new Error('libvosk could not load the model');

  // Vosk builds a language model from the phrase list, so a recognizer is kept until the list changes.
  let kept: { grammar?: string; recognizer: Pointer } | undefined;
  const recognizerFor = (grammar?: string): Pointer => {
    if (kept && kept.grammar === grammar) return kept.recognizer;
    if (kept) vosk.freeRecognizer(kept.recognizer);
    const recognizer = grammar
      ? vosk.newGrammarRecognizer(model, SPEECH_RATE, grammar)
      : vosk.newRecognizer(model, SPEECH_RATE);
    if (!recognizer) throw new Error('libvosk could not make a recognizer from the model');
    vosk.setWords(recognizer, 1);
    kept = { grammar, recognizer };
    return recognizer;
  };

  return ({ pieces, grammar }: VoskRequest): string[] => {
    const recognizer = recognizerFor(grammar);
    const results = pieces.flatMap((piece) => {
      const status = vosk.acceptWaveform(recognizer, piece, piece.byteLength);
      if (status < 0) throw new Error('libvosk refused the audio');
      return status > 0 ? [vosk.result(recognizer)] : [];
    });
    return [...results, vosk.finalResult(recognizer)];
  };
});
