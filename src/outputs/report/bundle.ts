import { createHash } from 'node:crypto';
import { strToU8, Zip, ZipDeflate, ZipPassThrough } from 'fflate';
import { eventsCsvOf, unitTimesCsvOf } from './csv.js';
import { fileNameOf } from './file-name.js';
import { communicationsLogOf } from './ics309.js';
import { incidentPageOf } from './incident-page.js';
import { localTimeIn } from './local-time.js';
import type { IncidentRecord } from './record.js';
import { timelineOf } from './timeline.js';

/** Gives a transmission's WAV file, or null when it is no longer kept. */
export type ClipReader = (transmissionId: string) => Promise<Uint8Array | null>;

async function* filesOf(record: IncidentRecord, readClip: ClipReader): AsyncIterable<[string, Uint8Array]> {
  const { clock } = localTimeIn(record.timeZone);
  const audioPaths = new Map<string, string>();
  const missing: string[] = [];
  for (const event of record.events) {
    if (event.type !== 'transmission' || !event.hasAudio) continue;
    const number = String(event.seq).padStart(7, '0');
    const path = `audio/${fileNameOf(number, clock(event.time).replaceAll(':', ''), event.unit)}.wav`;
    const clip = await readClip(event.id);
    if (clip) {
      audioPaths.set(event.id, path);
      yield [path, clip];
    } else missing.push(`${path}\n`);
  }
  if (missing.length > 0) {
    yield ['missing-audio.txt', strToU8(`These recordings are no longer kept:\n${missing.join('')}`)];
  }
  yield ['report.html', strToU8(incidentPageOf(record, audioPaths).source)];
  yield ['ics309.html', strToU8(communicationsLogOf(record).source)];
  yield ['timeline.svg', strToU8(timelineOf(record).source)];
  yield ['events.csv', strToU8(eventsCsvOf(record))];
  yield ['unit-times.csv', strToU8(unitTimesCsvOf(record))];
  yield ['events.jsonl', strToU8(record.events.map((event) => `${JSON.stringify(event)}\n`).join(''))];
}

/** A zip of every form of the report with the audio. It holds one recording in memory at a time. */
export async function* bundleOf(record: IncidentRecord, readClip: ClipReader): AsyncIterable<Uint8Array> {
  const ready: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    ready.push(chunk);
  });
  const add = (path: string, bytes: Uint8Array): void => {
    // Audio barely shrinks, and deflating it would hold up the live service.
    const file = path.endsWith('.wav') ? new ZipPassThrough(path) : new ZipDeflate(path);
    zip.add(file);
    file.push(bytes, true);
  };
  let checksums = '';
  for await (const [path, bytes] of filesOf(record, readClip)) {
    add(path, bytes);
    checksums += `${createHash('sha256').update(bytes).digest('hex')}  ${path}\n`;
    yield* ready.splice(0);
  }
  add('SHA256SUMS', strToU8(checksums));
  zip.end();
  yield* ready;
}
