import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import type Koffi from 'koffi';
import { describeError } from '../../../common/input-error.js';
import { requireOptional } from '../optional-package.js';

export type Pointer = NonNullable<unknown>;

/** The part of `vosk_api.h` that we use. */
export interface Libvosk {
  setLogLevel(level: number): void;
  newModel(folder: string): Pointer | null;
  newRecognizer(model: Pointer, sampleRate: number): Pointer | null;
  newGrammarRecognizer(model: Pointer, sampleRate: number, grammar: string): Pointer | null;
  setWords(recognizer: Pointer, wanted: number): void;
  /** 1 at the end of an utterance, 0 within one, -1 on a fault. */
  acceptWaveform(recognizer: Pointer, pcm: Uint8Array, byteLength: number): number;
  result(recognizer: Pointer): string;
  finalResult(recognizer: Pointer): string;
  freeRecognizer(recognizer: Pointer): void;
}

const PROTOTYPES: Record<keyof Libvosk, string> = {
  setLogLevel: 'void vosk_set_log_level(int)',
  newModel: 'void *vosk_model_new(const char *)',
  newRecognizer: 'void *vosk_recognizer_new(void *, float)',
  newGrammarRecognizer: 'void *vosk_recognizer_new_grm(void *, float, const char *)',
  setWords: 'void vosk_recognizer_set_words(void *, int)',
  acceptWaveform: 'int vosk_recognizer_accept_waveform(void *, const void *, int)',
  result: 'const char *vosk_recognizer_result(void *)',
  finalResult: 'const char *vosk_recognizer_final_result(void *)',
  freeRecognizer: 'void vosk_recognizer_free(void *)',
};

const FILE_NAMES: Record<string, string> = { win32: 'libvosk.dll', darwin: 'libvosk.dylib' };
const FILE_NAME = FILE_NAMES[process.platform] ?? 'libvosk.so';

// Where the `vosk` package keeps the library for each kind of machine.
const PACKAGED_FOLDERS: Record<string, string> = {
  'linux-x64': 'linux-x86_64',
  'win32-x64': 'win-x86_64',
  'darwin-x64': 'osx-universal',
  'darwin-arm64': 'osx-universal',
};

/** Takes the library's file or folder. With neither, it tries the `vosk` package and then the system. */
export function loadLibvosk(place = packagedFolder()): Libvosk {
  const koffi = requireOptional<typeof Koffi>('koffi');
  const isFolder = place !== undefined && existsSync(place) && statSync(place).isDirectory();
  const file = isFolder ? join(place, FILE_NAME) : (place ?? FILE_NAME);
  // Windows looks for the DLLs that come with libvosk on the PATH.
  if (process.platform === 'win32') process.env.PATH = dirname(file) + delimiter + process.env.PATH;
  try {
    const library = koffi.load(file);
    const functions = Object.entries(PROTOTYPES).map(([name, prototype]) => [name, library.func(prototype)]);
    return Object.fromEntries(functions) as Libvosk;
  } catch (error) {
    throw new Error(
      `libvosk did not load; run "npm install --ignore-scripts vosk" where Readback is installed, ` +
        `or set speech.engine.library to ${FILE_NAME} from a Vosk release (${describeError(error)})`,
      { cause: error },
    );
  }
}

function packagedFolder(): string | undefined {
  const folder = PACKAGED_FOLDERS[`${process.platform}-${process.arch}`];
  try {
    return folder && join(dirname(createRequire(import.meta.url).resolve('vosk')), 'lib', folder);
  } catch {
    return undefined;
  }
}
