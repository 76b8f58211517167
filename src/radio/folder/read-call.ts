import { stat } from 'node:fs/promises';
import { InputError } from '../../common/input-error.js';
import { secondsOf } from '../../signal/audio.js';
import { MAX_WHOLE_SECONDS } from '../cut-call.js';
import type { Directory } from '../directory/directory.js';
import {
  bestOf,
  callOfName,
  describeRecording,
  isSidecar,
  isTrunkRecorderName,
  type NamingOptions,
  type Recording,
} from '../recordings/recording.js';
import { readTags } from '../recordings/tags.js';
import { transmissionsOf } from '../recordings/transmissions.js';
import type { RecordedTransmission } from '../source.js';

export interface ReadCallOptions extends NamingOptions {
  directory: Directory;
  channel: string;
  /** False while more of the call may be on its way; whatever looks unfinished is then an InputError. */
  isLastChance: boolean;
}

/** Up to this much is held back until the file has proved whole, so that half of it is not logged first. */
const MAX_HELD_SECONDS = 300;

/** Reads the files of one call, which may be half written. */
export async function* readCall(
  paths: string[],
  options: ReadCallOptions,
): AsyncGenerator<RecordedTransmission> {
  const { directory, channel, isLastChance } = options;
  const path = bestOf(paths)!;
  if (isSidecar(path) && !isTrunkRecorderName(path)) return;
  const recording = await describe(path, options);
  const awaitsJson = isTrunkRecorderName(path) && !paths.some(isSidecar);
  const awaitsAudio = !recording.hasAudio && !recording.call?.encrypted;
  if (!isLastChance && (awaitsJson || awaitsAudio)) throw new InputError(path, 'the rest has not come yet');

  // A plain file is taken to have ended when it was last written.
  const startMs = recording.startMs ?? (await stat(path)).mtimeMs - 1000 * (await readTags(path)).seconds;
  const onTruncated = isLastChance ? () => undefined : undefined;
  const held: RecordedTransmission[] = [];
  let seconds = 0;
  for await (const transmission of transmissionsOf(recording, directory, { startMs, channel, onTruncated })) {
    held.push(transmission);
    seconds += transmission.audio ? secondsOf(transmission.audio) : 0;
    if (seconds > MAX_HELD_SECONDS) yield* held.splice(0);
  }
  // A header that states no length hides a cut, but the JSON knows better, up to where pauses are cut out.
  const { seconds: statedSeconds = 0, encrypted } = recording.call ?? {};
  const isShort = !encrypted && seconds < Math.min(statedSeconds - 1, MAX_WHOLE_SECONDS);
  if (isShort && !isLastChance) throw new InputError(path, 'the rest has not come yet');
  yield* held;
}

async function describe(path: string, options: ReadCallOptions): Promise<Recording> {
  try {
    return await describeRecording(path, options);
  } catch (error) {
    if (!options.isLastChance || isSidecar(path)) throw error;
    // Broken JSON is no reason not to listen.
    const call = await callOfName(path, options);
    return { path, hasAudio: true, call, startMs: call?.turns[0].startMs };
  }
}
