import type { EngineOfType } from '../../settings.js';
import type { Engine } from '../engine.js';
import { NativeProcess } from '../native/native-process.js';
import type { VoskRequest } from './library-process.js';
import { phraseListOf } from './phrase-list.js';
import { piecesOf, recognitionOf } from './results.js';

/** A Vosk model on this machine. */
export function openVoskLibrary(settings: EngineOfType<'vosk'>): Engine {
  const vosk = new NativeProcess<VoskRequest, string[]>(
    'dist/speech/engines/vosk/library-process.js',
    settings,
  );
  return {
    name: 'Vosk',
    async recognize(audio, { hints, urgent = false }, signal) {
      const phrases = settings.phraseList ? phraseListOf(hints) : undefined;
      const request = { pieces: piecesOf(audio), grammar: phrases && JSON.stringify(phrases) };
      return recognitionOf(await vosk.ask(request, urgent, signal));
    },
    close: () => vosk.close(),
  };
}
