import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describeError, InputError } from '../../common/input-error.js';
import { readTextFile } from '../../common/text-file.js';
import { AUDIO_FILE_NAME } from '../../signal/decode.js';
import type { Call } from '../call.js';
import { callOfAirbandName } from './airband.js';
import { callOfSdrTrunk } from './sdrtrunk.js';
import { readTags } from './tags.js';
import { callOfSidecar, callOfTrunkRecorderName } from './trunk-recorder.js';

export interface Recording {
  /** The audio, or the JSON of a call that left none. */
  path: string;
  hasAudio: boolean;
  /** Both are undefined for a plain file that says nothing about itself. */
  call?: Call;
  startMs?: number;
}

export interface NamingOptions {
  timeZone: string;
  airbandLocalTime?: boolean;
}

/** Best first, for a call that was saved in several forms. */
const ENDINGS = ['.wav', '.flac', '.m4a', '.mp3', '.raw.wav', '.json'];
const MAX_SIDECAR_BYTES = 1024 * 1024;

function endingOf(path: string): string {
  return /(\.raw\.wav|\.\w+)$/i.exec(path)?.[0].toLowerCase() ?? '';
}

/** The path with no ending, which all the files of one call share. */
export function stemOf(path: string): string {
  return path.slice(0, path.length - endingOf(path).length);
}

export function isSidecar(path: string): boolean {
  return endingOf(path) === '.json';
}

export function isRecordingName(name: string): boolean {
  return !name.startsWith('.') && (AUDIO_FILE_NAME.test(name) || isSidecar(name));
}

export function isTrunkRecorderName(path: string): boolean {
  return /-call_\d+$/.test(stemOf(path)) || callOfTrunkRecorderName(basename(stemOf(path))) !== undefined;
}

/** Of the files of one call, the one to read. */
export function bestOf(paths: readonly string[]): string | undefined {
  return paths.toSorted((a, b) => ENDINGS.indexOf(endingOf(a)) - ENDINGS.indexOf(endingOf(b)))[0];
}

/** One path for each call in a folder and below it, or for the file that is named. */
export function findRecordings(path: string): string[] {
  try {
    if (statSync(path).isDirectory()) return recordingsIn(path);
  } catch (error) {
    throw new InputError(path, describeError(error));
  }
  if (!isSidecar(path)) return [path];
  return [ENDINGS.map((ending) => stemOf(path) + ending).find((file) => existsSync(file)) ?? path];
}

function recordingsIn(folder: string): string[] {
  const entries = readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.'))
    .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const calls = new Map<string, string[]>();
  for (const entry of entries) {
    if (entry.isDirectory() || !isRecordingName(entry.name)) continue;
    const path = join(folder, entry.name);
    calls.set(stemOf(path), [...(calls.get(stemOf(path)) ?? []), path]);
  }
  const own = [...calls.values()].flatMap((paths) => {
    const best = bestOf(paths)!;
    if (isSidecar(best)) return isTrunkRecorderName(best) ? best : [];
    // Otherwise `a.wav` and `a.mp3` may well be different recordings.
    return isTrunkRecorderName(best) || paths.some(isSidecar) ? best : paths;
  });
  const below = entries.filter((entry) => entry.isDirectory());
  return [...own, ...below.flatMap(({ name }) => recordingsIn(join(folder, name)))];
}

/** Reads what trunk-recorder, SDRTrunk or RTLSDR-Airband says about a file, without decoding it. */
export async function describeRecording(path: string, options: NamingOptions): Promise<Recording> {
  const call = sidecarOf(path) ?? (await callOfName(path, options));
  return { path, hasAudio: !isSidecar(path), call, startMs: call?.turns[0].startMs };
}

function sidecarOf(path: string): Call | undefined {
  const sidecar = isSidecar(path) ? path : join(dirname(path), `${stemOf(basename(path))}.json`);
  if (sidecar !== path && !existsSync(sidecar)) return undefined;
  try {
    return callOfSidecar(readTextFile(sidecar, MAX_SIDECAR_BYTES), sidecar);
  } catch (error) {
    // Other programs put JSON beside audio too.
    if (sidecar === path || isTrunkRecorderName(path)) throw error;
    return undefined;
  }
}

/** The same from the audio file alone. */
export async function callOfName(path: string, options: NamingOptions): Promise<Call | undefined> {
  const { timeZone, airbandLocalTime } = options;
  const stem = basename(stemOf(path));
  const modifiedMs = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const named =
    callOfTrunkRecorderName(stem) ??
    callOfAirbandName(basename(path), airbandLocalTime ? timeZone : 'UTC', modifiedMs);
  if (named || !['.mp3', '.wav'].includes(endingOf(path))) return named;
  return callOfSdrTrunk(stem, await readTags(path), timeZone, modifiedMs);
}
