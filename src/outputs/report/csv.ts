import Papa from 'papaparse';
import { STATUSES, type ReadbackEvent } from '../../incident/events.js';
import { labelOf } from './labels.js';
import { localTimeIn } from './local-time.js';
import { responseMsOf, type IncidentRecord } from './record.js';

type Cell = string | number | null | undefined;

// A formula; or a unit such as 1-4 or 27E2, which a spreadsheet would turn into a date or a number.
const NOT_READ_AS_TEXT = /^\s*[=+\-@＝＋－＠]|^[\t\r]|^\d+[-/e]\d+$/i;
// Where the list separator is a semicolon, a spreadsheet may start a new cell inside one of ours.
const FORMULA_AFTER_SEPARATOR = /(?<=[;\t\r\n])(?=[ "]{0,8}[=+\-@])/g;

/** With a byte-order mark, without which Excel misreads UTF-8. */
function csvOf(fields: string[], rows: Cell[][]): string {
  const data = rows.map((row) =>
    row.map((cell) => (typeof cell === 'string' ? cell.replace(FORMULA_AFTER_SEPARATOR, "'") : cell)),
  );
  return `\uFEFF${Papa.unparse([fields, ...data], { escapeFormulae: NOT_READ_AS_TEXT })}\r\n`;
}

interface Columns {
  kind?: string;
  state?: string;
  unit?: string | null;
  text?: string;
  confidence?: number;
  by?: string;
  transmission?: string | null;
}

function columnsOf(event: ReadbackEvent): Columns {
  switch (event.type) {
    case 'transmission':
      return { ...event, transmission: event.id, confidence: Number(event.confidence.toFixed(2)) };
    case 'report':
      return { ...event, state: event.status ?? event.benchmark, text: event.summary };
    case 'echo':
      return { text: event.text };
    case 'action':
      return { ...event, text: event.text ?? event.summary };
    default:
      return { ...event, text: event.summary };
  }
}

/** Every event of the incident, one to a row, in the order in which they were logged. */
export function eventsCsvOf({ events, timeZone }: IncidentRecord): string {
  const { dateAndClock } = localTimeIn(timeZone);
  return csvOf(
    'Seq,Local time,UTC time,Channel,Type,Kind,State,Unit,Text,Confidence,By,Transmission'.split(','),
    events.map((event) => {
      const { kind, state, unit, text, confidence, by, transmission } = columnsOf(event);
      const when = [dateAndClock(event.time), new Date(event.time).toISOString()];
      return [
        event.seq,
        ...when,
        event.channel,
        event.type,
        kind,
        state,
        unit,
        text,
        confidence,
        by,
        transmission,
      ];
    }),
  );
}

export function unitTimesCsvOf({ incident, timeZone }: IncidentRecord): string {
  const { dateAndClock } = localTimeIn(timeZone);
  return csvOf(
    ['Unit', ...STATUSES.map(labelOf), 'Dispatch to scene (seconds)'],
    incident.units.map(({ unit, times }) => {
      const responseMs = responseMsOf(times);
      return [
        unit,
        ...STATUSES.map((status) => times[status] && dateAndClock(times[status])),
        responseMs === null ? null : responseMs / 1000,
      ];
    }),
  );
}
