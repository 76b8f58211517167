import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { readCsvFile, recordsOf, type CsvRecord } from '../common/csv-file.js';
import { describeError, InputError } from '../common/input-error.js';
import { foldName } from '../common/loose-names.js';
import type { Rules } from '../language/rules.js';
import { STATUSES, type Status } from '../language/vocabulary.js';
import { unitNamed } from '../language/words/entities.js';
import { AUDIO_FILE_NAME } from '../signal/decode.js';

/** What a person says is in a recording. Whatever is left out is not scored. */
export interface Label {
  file: string;
  text?: string;
  report?: { unit: string; status: Status };
  mayday?: boolean;
}

const LABEL_FILE = /^(labels|refs)\.(csv|tsv|txt)$/i;
const MAX_TEXT_LENGTH = 50_000;
const HEADINGS = {
  file: ['file', 'file name', 'recording', 'audio', 'clip'],
  text: ['text', 'transcript', 'words'],
  unit: ['unit'],
  status: ['status'],
  mayday: ['mayday'],
};
type Row = CsvRecord<keyof typeof HEADINGS>;

export function findLabelFile(folder: string): string | undefined {
  try {
    const name = readdirSync(folder)
      .sort()
      .find((name) => LABEL_FILE.test(name));
    return name && join(folder, name);
  } catch (error) {
    throw new InputError(folder, describeError(error));
  }
}

/** Reads a table of labels for the recordings in `folder`. */
export function readLabels(path: string, folder: string, rules: Rules): Label[] {
  const rows = rowsOf(path);
  if (rows.length === 0) throw new InputError(path, 'no row names a recording');
  const onDisk = readdirSync(folder);
  const anyCase = new Map([
    ...onDisk.map((name) => [name.toLowerCase(), name] as const),
    ...onDisk.map((name) => [name, name] as const),
  ]);
  return rows.map(({ line, values }) => {
    const place = `${path}:${line}`;
    if (!values.file) throw new InputError(place, 'the row names no recording');
    if (values.text.length > MAX_TEXT_LENGTH)
      throw new InputError(place, `the text is over ${MAX_TEXT_LENGTH} characters long`);
    const name =
      anyCase.get(values.file) ?? anyCase.get(values.file.toLowerCase()) ?? values.file.replaceAll('\\', '/');
    return {
      file: join(folder, name),
      text: values.text || undefined,
      report: reportOf(values, rules, place),
      mayday: maydayOf(values, place),
    };
  });
}

/** With no header, each row is a file and its words. */
function rowsOf(path: string): Row[] {
  const rows = readCsvFile(path);
  // In a short tab-separated file, the commas in the words can be taken for the separator.
  const bare = rows.map(({ line, cells }) => ({ line, cells: cells.flatMap((cell) => cell.split('\t')) }));
  const first = bare.findIndex(({ cells }) => AUDIO_FILE_NAME.test(cells[0]!));
  return (
    recordsOf(rows, HEADINGS, 'file') ??
    bare.slice(first < 0 ? bare.length : first).map(({ line, cells: [file = '', ...words] }) => ({
      line,
      values: { file, text: words.filter(Boolean).join(', '), unit: '', status: '', mayday: '' },
    }))
  );
}

function reportOf({ unit, status }: Row['values'], rules: Rules, place: string): Label['report'] {
  if (!status) return undefined;
  const known = STATUSES.find((name) => foldName(name) === foldName(status));
  if (!known) throw new InputError(place, `"${status}" is not a status; use one of ${STATUSES.join(', ')}`);
  if (!unit) throw new InputError(place, 'a status needs its unit');
  return { unit: unitNamed(rules, unit) ?? unit, status: known };
}

function maydayOf({ mayday, text }: Row['values'], place: string): boolean | undefined {
  if (!mayday) return text ? /\bmay[ -]?day\b/i.test(text) : undefined;
  if (/^(yes|y|true|1|x)$/i.test(mayday)) return true;
  if (/^(no|n|false|0)$/i.test(mayday)) return false;
  throw new InputError(place, `the mayday column must be yes or no, not "${mayday}"`);
}
