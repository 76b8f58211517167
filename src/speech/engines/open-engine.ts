import type { EngineSettings } from '../settings.js';
import type { Engine } from './engine.js';
import { openVoskLibrary } from './vosk/library.js';
import { openVoskServer } from './vosk/server.js';
import { openWhisperServer } from './whisper/server.js';

export function openEngine(settings: EngineSettings): Engine {
  switch (settings.type) {
    case 'vosk':
      return openVoskLibrary(settings);
    case 'vosk-server':
      return openVoskServer(settings);
    case 'openai':
    case 'whisper.cpp':
      return openWhisperServer(settings);
  }
}
