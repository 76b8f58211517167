import { stat } from 'node:fs/promises';
import { basename } from 'node:path';
import { describeError, InputError } from '../../common/input-error.js';
import { onArrival } from '../arrival.js';
import type { Directory } from '../directory/directory.js';
import { FeedHealth } from '../feed-health.js';
import { pause } from '../pause.js';
import type { SourceSettings } from '../settings.js';
import type { RadioSink, RadioSource } from '../source.js';
import { readCall } from './read-call.js';
import { FolderScanner } from './scanner.js';
import { WatchedCalls, type DueCall } from './watched-calls.js';

const POLL_MS = 400;
/** This many files at once are an archive coming back, such as a disk that was mounted again. */
const ARCHIVE_FILES = 500;

/** Follows a folder that trunk-recorder, SDRTrunk, RTLSDR-Airband or anything else writes recordings into. */
export function folderSource(
  settings: SourceSettings<'folder'>,
  directory: Directory,
  timeZone: string,
): RadioSource {
  const { path: root, channel, airbandLocalTime, lostAfterSeconds } = settings;
  const name = `folder ${root}`;
  const naming = { timeZone, airbandLocalTime, directory, channel: basename(root) };

  async function start(sink: RadioSink, signal: AbortSignal): Promise<void> {
    const folderHealth = new FeedHealth(sink, name, undefined, signal);
    const fileHealth = new FeedHealth(sink, `recordings in ${root}`, undefined, signal);
    const scanner = new FolderScanner(root);
    const calls = new WatchedCalls();
    const catchUpFromMs = Date.now() - 60_000 * settings.catchUpMinutes;
    let hasListed = false;
    let isReadable = false;

    async function look(): Promise<void> {
      try {
        const found = await scanner.scan(hasListed ? 0 : catchUpFromMs);
        const areNew = hasListed && found.length < ARCHIVE_FILES;
        for (const path of found) if (areNew || (await arrivedMs(path)) >= catchUpFromMs) calls.add(path);
        if (found.length > 0 || !isReadable) folderHealth.alive(lostAfterSeconds);
        hasListed = isReadable = true;
      } catch (error) {
        isReadable = false;
        folderHealth.report(describeError(error));
      }
    }

    async function read({ paths, isLastChance, finish }: DueCall): Promise<void> {
      try {
        let storeFailure: Error | undefined;
        for await (const transmission of readCall(paths, { ...naming, isLastChance })) {
          if (signal.aborted) return;
          await sink
            .recorded(onArrival({ ...transmission, ...(channel && { channel }) }))
            .catch(
              (error) => (storeFailure = new Error(`${paths[0]} was not stored: ${describeError(error)}`)),
            );
        }
        if (storeFailure) throw storeFailure;
        finish();
        fileHealth.report(null);
      } catch (error) {
        if (error instanceof InputError && !isLastChance) return;
        finish();
        fileHealth.report(describeError(error));
      }
    }

    async function follow(): Promise<void> {
      for (await pause(POLL_MS, signal); !signal.aborted; await pause(POLL_MS, signal)) {
        await look();
        for (const call of await calls.due()) if (!signal.aborted) await read(call);
      }
    }
    await look();
    void follow();
  }
  return { name, live: false, channels: channel === undefined ? [] : [channel], start };
}

/** A file that is moved or copied in keeps its old modification time, but not its change time. */
async function arrivedMs(path: string): Promise<number> {
  return stat(path).then(
    ({ ctimeMs }) => ctimeMs,
    () => 0,
  );
}
