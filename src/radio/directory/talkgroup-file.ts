import { readCsvFile, recordsOf, type CsvRecord, type CsvRow } from '../../common/csv-file.js';
import { InputError } from '../../common/input-error.js';
import { labelOf } from '../call.js';
import { wholeNumberOf } from './whole-number.js';

export interface TalkgroupRow {
  talkgroup: number;
  name: string;
  frequencyHz?: number;
}

const HEADINGS = {
  talkgroup: ['Decimal', 'TG Number', 'DEC', 'TGID', 'Talkgroup', 'Talkgroup ID', 'TG'],
  alphaTag: ['Alpha Tag', 'Name', 'Label'],
  description: ['Description'],
  frequency: ['Frequency', 'Freq', 'Frequency MHz'],
};
const COLUMNS_BEFORE_HEADERS = ['Decimal', 'Hex', 'Mode', 'Alpha Tag', 'Description'];

/** Reads trunk-recorder's `talkgroupsFile` or `channelFile`, or a RadioReference export. */
export function readTalkgroupFile(path: string): TalkgroupRow[] {
  const rows = readCsvFile(path).filter(({ cells }) => !/^#\s*\d/.test(cells[0] ?? ''));
  const records = recordsOf(rows, HEADINGS, 'talkgroup') ?? headerless(rows);
  if (!records) throw new InputError(path, 'no column is headed Decimal or TG Number');
  return records.flatMap(({ line, values }) => {
    const talkgroup = wholeNumberOf(values.talkgroup);
    const name = labelOf(values.alphaTag) ?? labelOf(values.description);
    // A section title or a total fills only one of the two.
    if (talkgroup === undefined && (name === undefined || values.talkgroup === '')) return [];
    const place = `${path}:${line}`;
    if (talkgroup === undefined)
      throw new InputError(place, `"${values.talkgroup}" is not a decimal talkgroup number`);
    return { talkgroup, name: name ?? `TG ${talkgroup}`, frequencyHz: hertzOf(values.frequency, place) };
  });
}

/** Files from before trunk-recorder required a header have their columns in a fixed order. */
function headerless(rows: CsvRow[]): CsvRecord<keyof typeof HEADINGS>[] | null {
  const [talkgroup = '', , mode = ''] = rows[0]?.cells ?? [];
  if (wholeNumberOf(talkgroup) === undefined || !/^[ADMT]?E?$/i.test(mode) || mode === '') return null;
  return recordsOf([{ line: 0, cells: COLUMNS_BEFORE_HEADERS }, ...rows], HEADINGS, 'talkgroup');
}

function hertzOf(cell: string, place: string): number | undefined {
  if (cell === '') return undefined;
  const text = cell.replace(/\s*M?Hz$/i, '');
  const value = /^\d+([.,]\d+)?(e\+?\d+)?$/i.test(text)
    ? Number(text.replace(',', '.'))
    : wholeNumberOf(text);
  if (!value) throw new InputError(place, `"${cell}" is not a frequency; write it like 154.280`);
  return Math.round(value < 10_000 ? value * 1e6 : value);
}
