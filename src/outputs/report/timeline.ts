import type { Status } from '../../incident/events.js';
import type { IncidentView } from '../../incident/view.js';
import { labelOf, titleOf } from './labels.js';
import { localTimeIn } from './local-time.js';
import { markup, type Markup } from './markup.js';
import { momentsOf, type Moment } from './moments.js';
import { periodOf, statusesUsed, type IncidentRecord } from './record.js';

const WIDTH = 760;
const PLOT_LEFT = 112;
const PLOT_RIGHT = WIDTH - 24;
const ROW = 22;
const CHARACTER_WIDTH = 6;
const MINUTE_MS = 60_000;
const TICK_MINUTES = [1, 2, 5, 10, 15, 30, 60, 120, 240, 480, 1440];
const MOST_TICKS = 10;

// Each bar carries its letters too, so that the picture survives a black-and-white printer.
const BARS: Record<Status, { fill: string; letters: string }> = {
  dispatched: { fill: '#fde9b8', letters: 'D' },
  crewed: { fill: '#f8d58a', letters: 'C' },
  'en-route': { fill: '#c9def9', letters: 'E' },
  staged: { fill: '#e0d7f7', letters: 'S' },
  'on-scene': { fill: '#a9dfc2', letters: 'O' },
  transporting: { fill: '#b5e3ea', letters: 'T' },
  'at-hospital': { fill: '#f6cfe3', letters: 'H' },
  returning: { fill: '#dde2e8', letters: 'R' },
  available: { fill: '#f3f5f7', letters: 'A' },
  'out-of-service': { fill: '#c4cad2', letters: 'X' },
};

type Scale = (ms: number) => number;

function shortened(text: string, length: number): string {
  const characters = [...text];
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

function bar(status: Status, left: number, top: number, width: number): Markup {
  const { fill, letters } = BARS[status];
  const label = [labelOf(status), letters].find((text) => text.length * CHARACTER_WIDTH + 6 <= width);
  return markup`<rect x="${left}" y="${top}" width="${width}" height="16" rx="2" fill="${fill}" stroke="#66717f" stroke-width="0.5"/>
    <text x="${left + 4}" y="${top + 12}" font-size="10">${label}</text>`;
}

function unitRow({ unit, times }: IncidentView['units'][number], top: number, x: Scale): Markup {
  const steps = Object.entries(times)
    .map(([status, time]) => ({ status: status as Status, left: x(Date.parse(time)) }))
    .sort((a, b) => a.left - b.left);
  return markup`<text x="0" y="${top + 12}" font-weight="600">${shortened(unit, 17)}</text>
    ${steps.map(({ status, left }, index) => {
      const right = steps[index + 1]?.left ?? Math.max(PLOT_RIGHT, left + 14);
      return bar(status, left, top, Math.max(1, right - left));
    })}`;
}

/** Alarms are squares and benchmarks are circles. */
function marker(moment: Moment, x: number, y: number): Markup {
  const [fill, radius] = moment.alarm ? ['#b3261e', 2] : ['#263445', 8];
  return markup`<rect x="${x - 8}" y="${y}" width="16" height="16" rx="${radius}" fill="${fill}"/>
    <text x="${x}" y="${y + 11.5}" font-size="9.5" font-weight="700" fill="#fff" text-anchor="middle">${moment.number}</text>`;
}

/** Puts each marker in the first lane where it does not cover the one before. */
function inLanes(moments: Moment[], x: Scale): { moment: Moment; left: number; lane: number }[] {
  const laneEnds: number[] = [];
  return moments.map((moment) => {
    const left = x(Date.parse(moment.time));
    const free = laneEnds.findIndex((end) => left - end >= 18);
    const lane = free === -1 ? laneEnds.length : free;
    laneEnds[lane] = left;
    return { moment, left, lane };
  });
}

/** The incident as one SVG picture: a bar for each unit's statuses, under its benchmarks and alarms. */
export function timelineOf(record: IncidentRecord): Markup {
  const { incident } = record;
  const { clock } = localTimeIn(record.timeZone);
  const period = periodOf(record);
  const minutes = (period.endMs - period.startMs) / MINUTE_MS;
  const tickMs =
    MINUTE_MS * (TICK_MINUTES.find((step) => minutes / step <= MOST_TICKS) ?? minutes / MOST_TICKS);
  const startMs = Math.floor(period.startMs / MINUTE_MS) * MINUTE_MS;
  const spanMs = Math.max(MINUTE_MS, period.endMs - startMs);
  const x: Scale = (ms) => Math.round(PLOT_LEFT + ((ms - startMs) / spanMs) * (PLOT_RIGHT - PLOT_LEFT));
  const ticks = Array.from({ length: Math.floor(spanMs / tickMs) + 1 }, (_, i) => startMs + i * tickMs);

  const markers = inLanes(momentsOf(record), x);
  const unitsTop = 28 + 18 * markers.reduce((lanes, { lane }) => Math.max(lanes, lane + 1), 0);
  const plotBottom = unitsTop + ROW * incident.units.length;
  const statuses = statusesUsed(incident);
  const keyTop = plotBottom + 18 + ROW * Math.ceil(statuses.length / 5);
  const keyRows = Math.ceil(markers.length / 2);
  const height = keyTop + 20 * keyRows;

  return markup`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" role="img"
    font-family="'Segoe UI', 'Helvetica Neue', Arial, sans-serif" font-size="11" fill="#16202c">
    <title>Timeline of ${titleOf(incident)}</title>
    <rect width="${WIDTH}" height="${height}" fill="#fff"/>
    ${ticks.map(
      (ms) => markup`<path d="M${x(ms)} 16V${plotBottom}" stroke="#dde2e8"/>
        <text x="${x(ms)}" y="11" text-anchor="middle" fill="#505b69">${clock(ms).slice(0, 5)}</text>`,
    )}
    ${markers.map(
      ({ moment, left, lane }) =>
        markup`<path d="M${left} ${30 + 18 * lane}V${plotBottom}" stroke="${moment.alarm ? '#b3261e' : '#66717f'}" stroke-dasharray="2 2"/>`,
    )}
    ${markers.map(({ moment, left, lane }) => marker(moment, left, 22 + 18 * lane))}
    ${incident.units.map((unit, row) => unitRow(unit, unitsTop + ROW * row, x))}
    ${statuses.map((status, index) => {
      const [left, top] = [PLOT_LEFT + 124 * (index % 5), plotBottom + 8 + ROW * Math.floor(index / 5)];
      return markup`${bar(status, left, top, 16)}<text x="${left + 22}" y="${top + 12}">${labelOf(status)}</text>`;
    })}
    ${markers.map(({ moment }, index) => {
      const [left, top] = [(WIDTH / 2) * Math.floor(index / keyRows), keyTop + 20 * (index % keyRows)];
      return markup`${marker(moment, left + 8, top)}
        <text x="${left + 22}" y="${top + 12}" fill="#505b69">${clock(moment.time)}</text>
        <text x="${left + 78}" y="${top + 12}">${shortened(moment.label, 48)}</text>`;
    })}
  </svg>`;
}
