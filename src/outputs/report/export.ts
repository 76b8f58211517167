import { Readable } from 'node:stream';
import { bundleOf, type ClipReader } from './bundle.js';
import { eventsCsvOf } from './csv.js';
import { fileNameOf } from './file-name.js';
import { communicationsLogOf } from './ics309.js';
import { incidentPageOf } from './incident-page.js';
import { localTimeIn } from './local-time.js';
import type { IncidentRecord } from './record.js';
import { timelineOf } from './timeline.js';

export type { ClipReader, IncidentRecord };

export const REPORT_FORMATS = ['html', 'csv', 'ics309', 'svg', 'zip'] as const;
export type ReportFormat = (typeof REPORT_FORMATS)[number];

export interface ExportedFile {
  /** Safe in a path and in a header. */
  fileName: string;
  contentType: string;
  body: AsyncIterable<Uint8Array>;
}

export function exportIncident(
  record: IncidentRecord,
  format: ReportFormat,
  readClip: ClipReader,
): ExportedFile {
  const { opened, reference, id } = record.incident;
  const stem = fileNameOf('incident', localTimeIn(record.timeZone).date(opened), reference ?? id);
  const textFile = (ending: string, type: string, text: string): ExportedFile => ({
    fileName: stem + ending,
    contentType: `${type}; charset=utf-8`,
    body: Readable.from([Buffer.from(text)]),
  });
  switch (format) {
    case 'html':
      return textFile('.html', 'text/html', incidentPageOf(record).source);
    case 'ics309':
      return textFile('-ics309.html', 'text/html', communicationsLogOf(record).source);
    case 'csv':
      return textFile('.csv', 'text/csv', eventsCsvOf(record));
    case 'svg':
      return textFile('.svg', 'image/svg+xml', timelineOf(record).source);
    case 'zip':
      return { fileName: `${stem}.zip`, contentType: 'application/zip', body: bundleOf(record, readClip) };
  }
}
