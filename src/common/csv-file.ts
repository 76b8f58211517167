import Papa from 'papaparse';
import { InputError } from './input-error.js';
import { readTextFile } from './text-file.js';

const SEPARATORS = [',', ';', '\t', '|'];
const SAMPLE_ROWS = 50;
const LINES_ABOVE_HEADER = 20;

export interface CsvRow {
  /** Counts from 1, for error messages. */
  line: number;
  cells: string[];
}

export interface CsvRecord<Column extends string> {
  line: number;
  /** Empty for a blank cell and for a column that the file lacks. */
  values: Record<Column, string>;
}

/** Reads a table in any encoding and with any usual separator. Cells are trimmed; blank and `#` rows are left out. */
export function readCsvFile(path: string): CsvRow[] {
  const whole = readTextFile(path);
  const declared = /^"?sep=(.)"?(?=\n)/i.exec(whole);
  // The parser takes a quote after a space for part of the cell.
  const text = whole.slice(declared?.[0].length ?? 0).replace(/(^|[,;\t|]) +"/gm, '$1"');
  const rows: CsvRow[] = [];
  let line = 1;
  let offset = 0;
  Papa.parse<string[]>(text, {
    delimiter: declared?.[1] ?? likeliestSeparator(text),
    newline: '\n',
    step: ({ data, errors, meta }) => {
      if (errors.some(({ code }) => code === 'MissingQuotes'))
        throw new InputError(`${path}:${line}`, 'a quotation mark is never closed');
      const cells = data.map((cell) => cell.trim().replace(/^="(.*)"$/, '$1'));
      if (cells.some(Boolean) && !/^#(\s|\w+\s)/.test(data[0] ?? '')) rows.push({ line, cells });
      for (; offset < meta.cursor; offset++) if (text[offset] === '\n') line++;
    },
  });
  return rows;
}

/**
 * Finds the header row, below any title, and reads the rows under it by column. `headings` lists what each
 * column may be called; the header must hold the `required` one. Gives null when there is no such row.
 */
export function recordsOf<Column extends string>(
  rows: readonly CsvRow[],
  headings: Record<Column, readonly string[]>,
  required: NoInfer<Column>,
): CsvRecord<Column>[] | null {
  const placeOf = ({ cells }: CsvRow, column: Column): number =>
    headings[column].map((name) => cells.map(fold).indexOf(fold(name))).find((place) => place >= 0) ?? -1;
  const columns = Object.keys(headings) as Column[];
  const known = (row: CsvRow): number => columns.filter((column) => placeOf(row, column) >= 0).length;
  const [header] = rows
    .slice(0, LINES_ABOVE_HEADER)
    .filter((row) => placeOf(row, required) >= 0)
    .sort((a, b) => known(b) - known(a));
  if (!header) return null;
  const places = columns.map((column) => [column, placeOf(header, column)] as const);
  const heading = fold(header.cells.join());
  return rows
    .filter(({ line, cells }) => line > header.line && fold(cells.join()) !== heading)
    .map(({ line, cells }) => ({
      line,
      values: Object.fromEntries(places.map(([column, place]) => [column, cells[place] ?? ''])),
    })) as CsvRecord<Column>[];
}

function fold(heading: string): string {
  return heading.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '');
}

/** The separator that splits the most rows into the same number of cells; a title row cannot outvote them. */
function likeliestSeparator(text: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const { data } = Papa.parse<string[]>(text, { delimiter, preview: SAMPLE_ROWS, skipEmptyLines: true });
    const widths = data.map((cells) => cells.length).filter((width) => width > 1);
    return Math.max(
      0,
      ...widths.map((width) => widths.filter((other) => other === width).length + width / 1000),
    );
  });
  return SEPARATORS[scores.indexOf(Math.max(...scores))]!;
}
