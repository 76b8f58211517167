import { z } from 'zod';
import { readCsvFile, recordsOf, type CsvRecord } from '../common/csv-file.js';
import { InputError } from '../common/input-error.js';
import { isRecord, respell } from '../common/loose-names.js';
import { listOf } from '../common/list-of.js';
import { readYamlFile } from '../common/yaml-file.js';
import { text } from './grammar/schema.js';
import { MAX_NAME_LENGTH, MAX_ROSTER_UNITS } from './limits.js';
import { SERVICES } from './vocabulary.js';

const name = text.pipe(
  z
    .string()
    .max(MAX_NAME_LENGTH)
    .regex(/[\p{L}\d]/u, 'a name needs a letter or a digit'),
);
const names = listOf(name).default([]);

const entryFields = z.strictObject({
  unit: name,
  aliases: names,
  radios: listOf(
    text.pipe(
      z
        .string()
        .max(MAX_NAME_LENGTH)
        .regex(/^[\w.:-]*\d[\w.:-]*$/, 'not a radio ID'),
    ),
  ).default([]),
  service: z.enum(SERVICES).optional(),
  /** The name of one of the profile's no-response ladders. */
  staffing: name.optional(),
});

const SYNONYMS: Record<string, string> = {
  name: 'unit',
  id: 'unit',
  alias: 'aliases',
  radio: 'radios',
  radioid: 'radios',
  radioids: 'radios',
};

export const rosterEntrySchema = z.preprocess((entry) => {
  if (!isRecord(entry)) return { unit: entry };
  const renamed = Object.entries(entry).map(([key, value]) => [
    SYNONYMS[key.toLowerCase().replace(/[\s_-]/g, '')] ?? key,
    value,
  ]);
  return respell(Object.fromEntries(renamed), entryFields);
}, entryFields);

export type RosterEntry = z.output<typeof entryFields>;

const rosterFileSchema = z.preprocess((file) => {
  if (!isRecord(file)) return file;
  const listed = Object.entries(file).find(([key]) => /^(units|roster)$/i.test(key))?.[1] ?? file;
  if (!isRecord(listed)) return listed;
  return Object.entries(listed).map(([unit, rest]) =>
    isRecord(rest) ? { unit, ...rest } : { unit, aliases: rest ?? [] },
  );
}, z.array(rosterEntrySchema));

const HEADINGS = {
  unit: ['unit', 'unit name', 'units', 'name', 'call sign', 'apparatus', 'unit id', 'id'],
  aliases: ['aliases', 'alias', 'also called', 'other names', 'nickname', 'nicknames'],
  radios: ['radios', 'radio', 'radio id', 'radio ids', 'rid', 'rids'],
  service: ['service', 'discipline'],
  staffing: ['staffing'],
};

/** Reads a roster from YAML, JSON or a table. */
export function readRosterFile(path: string): RosterEntry[] {
  const entries = /\.(ya?ml|json)$/i.test(path)
    ? readYamlFile(path, rosterFileSchema)
    : readRosterTable(path);
  if (entries.length === 0) throw new InputError(path, 'this roster lists no units');
  return entries;
}

function readRosterTable(path: string): RosterEntry[] {
  const rows = readCsvFile(path)
    .map(({ line, cells }) => ({
      line,
      cells: cells.map((cell) => (/^(n\/a|none|-+)$/i.test(cell) ? '' : cell)),
    }))
    .filter(({ cells }) => cells.some(Boolean) && !/^(grand )?totals?:?$/i.test(cells[0]!));
  if (rows.length > MAX_ROSTER_UNITS)
    throw new InputError(path, `more than the limit of ${MAX_ROSTER_UNITS} units`);
  const records = recordsOf(rows, HEADINGS, 'unit');
  if (records) return records.map((record) => entryOf(path, record));
  const wide = rows.find(({ cells }) => cells.filter(Boolean).length > 1);
  if (wide) throw new InputError(`${path}:${wide.line}`, 'there is no header row with a column named "unit"');
  const blank = { aliases: '', radios: '', service: '', staffing: '' };
  return rows.map(({ line, cells }) => entryOf(path, { line, values: { ...blank, unit: cells.join('') } }));
}

function entryOf(path: string, { line, values }: CsvRecord<keyof typeof HEADINGS>): RosterEntry {
  const place = `${path}:${line}`;
  if (!values.unit) throw new InputError(place, 'the unit has no name');
  if (/\d[.,]?\d*E\+\d/i.test(values.radios)) {
    throw new InputError(
      place,
      `the spreadsheet rounded the radio ID ${values.radios}; format that column as text`,
    );
  }
  // A spreadsheet may show 7001204 as 7,001,204 or 7001204.0.
  const radios = values.radios
    .replace(/^\d{1,3}([,.' ]\d{3}){1,2}$/, (id) => id.replace(/\D/g, ''))
    .replace(/[.,]00?$/, '');
  const result = rosterEntrySchema.safeParse({
    unit: values.unit,
    aliases: values.aliases.split(/[;,|/\n]/).filter((alias) => alias.trim()),
    radios: radios.split(/[;,|/\s]+/).filter(Boolean),
    service: values.service || undefined,
    staffing: values.staffing || undefined,
  });
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  throw new InputError(place, `${String(issue!.path[0])}: ${issue!.message}`);
}
