import { availableParallelism } from 'node:os';
import { InputError } from '../common/input-error.js';
import { holdsMayday } from '../language/mayday.js';
import { isSidecar } from '../radio/recordings/recording.js';
import { readableText } from '../language/readable.js';
import type { Signalling } from '../signal/transmission.js';
import { Batch, type BatchOptions } from './batch.js';
import { FileSegments } from './file-segments.js';
import { mapInOrder } from './in-order.js';
import { isScriptName } from './script/script.js';
import { VirtualPipeline, type Heard, type PipelineSettings } from './virtual-pipeline.js';

export type TranscribeOptions = PipelineSettings & BatchOptions;

export interface Transcript {
  file: string;
  text: string;
  mayday: boolean;
  /** The length of the audio. */
  seconds: number;
  signalling: Signalling[];
}

const AT_ONCE = Math.min(4, availableParallelism());

/** The words of each recording, taken on its own. Folders give the recordings in them. */
export async function* transcribe(
  paths: readonly string[],
  options: TranscribeOptions = {},
): AsyncGenerator<Transcript> {
  const pipeline = new VirtualPipeline(options);
  try {
    const batch = new Batch(paths, options);
    // In a recorder's folder, an encrypted call leaves a JSON file and no audio.
    const files = batch.files.filter((file) => !isSidecar(file) || paths.includes(file));
    for await (const transcript of mapInOrder(files, AT_ONCE, (file) =>
      transcribeFile(file, batch, pipeline),
    )) {
      if (transcript) yield transcript;
    }
    batch.finish();
  } finally {
    await pipeline.close();
  }
}

async function transcribeFile(
  file: string,
  batch: Batch,
  pipeline: VirtualPipeline,
): Promise<Transcript | undefined> {
  if (isScriptName(file))
    return batch.report(new InputError(file, 'this is not audio; `readback replay` reads scripts'));
  const segments = new FileSegments(file, batch);
  const heard: Heard[] = [];
  const hearing = mapInOrder(segments, AT_ONCE, ({ audio }) =>
    pipeline.hear({ channel: '', startMs: 0, endMs: 0, audio }),
  );
  for await (const part of hearing) heard.push(part);
  if (segments.seconds === 0) return undefined;
  return {
    file,
    text: heard.flatMap(({ text }) => readableText(pipeline.rules, text) || []).join(' '),
    mayday: heard.some((part) => holdsMayday(pipeline.rules, part)),
    seconds: Math.round(1000 * segments.seconds) / 1000,
    signalling: heard.flatMap(({ signalling = [] }) => signalling),
  };
}
