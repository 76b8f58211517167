import { STATUSES, type ReadbackEvent, type Status } from '../../incident/events.js';
import type { LocalTime } from '../../outputs/report/local-time.js';
import { printable } from '../printable.js';
import type { Colours } from './style.js';

/** One unit's run: from its first status until it comes round to an earlier one. */
interface Run {
  unit: string;
  times: Partial<Record<Status, string>>;
}

/** Gathers the closing table of a replay. */
export class UnitTimes {
  private readonly runs: Run[] = [];
  private readonly latest = new Map<string, Run>();

  add(event: ReadbackEvent): void {
    if (event.type !== 'report' || !event.status || !event.unit) return;
    const { unit, status } = event;
    let run = this.latest.get(unit);
    const wasOver = run?.times.available ?? run?.times['out-of-service'] ?? run?.times.returning;
    const goesOut = STATUSES.indexOf(status) < STATUSES.indexOf('returning');
    if (!run || (wasOver && goesOut)) {
      run = { unit, times: {} };
      this.runs.push(run);
      this.latest.set(unit, run);
    }
    run.times[status] ??= event.time;
  }

  lines(localTime: LocalTime, { bold }: Colours): string[] {
    if (this.runs.length === 0) return [];
    const statuses = STATUSES.filter((status) => this.runs.some(({ times }) => times[status]));
    const headings = [
      'Unit',
      ...statuses.map((status) => status[0]!.toUpperCase() + status.slice(1).replaceAll('-', ' ')),
    ];
    const rows = this.runs.map(({ unit, times }) => [
      printable(unit),
      ...statuses.map((status) => (times[status] ? localTime.clock(times[status]) : '-')),
    ]);
    const widths = headings.map((heading, column) =>
      rows.reduce((width, row) => Math.max(width, row[column]!.length), heading.length),
    );
    const line = (cells: string[]): string =>
      cells
        .map((cell, column) => cell.padEnd(widths[column]!))
        .join('  ')
        .trimEnd();
    return [bold(line(headings)), ...rows.map(line)];
  }
}
