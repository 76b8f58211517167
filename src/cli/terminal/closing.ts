import type { AlarmEvent, ReadbackEvent } from '../../incident/events.js';
import { createReviewer, describeReview } from '../../incident/review.js';
import type { LocalTime } from '../../outputs/report/local-time.js';
import { printable } from '../printable.js';
import type { Colours } from './style.js';
import { UnitTimes } from './unit-times.js';

/** What is printed under the log: unit times, the procedure review, and the alarms that nobody cleared. */
export class Closing {
  transmissions = 0;
  private readonly unitTimes = new UnitTimes();
  private readonly reviewer = createReviewer();
  private readonly openAlarms = new Map<string, AlarmEvent>();

  add(event: ReadbackEvent): void {
    this.unitTimes.add(event);
    this.reviewer.add(event);
    if (event.type === 'transmission') this.transmissions++;
    if (event.type !== 'alarm') return;
    if (event.state === 'cleared') this.openAlarms.delete(event.id);
    else this.openAlarms.set(event.id, event);
  }

  lines(localTime: LocalTime, colours: Colours): string[] {
    const section = (title: string, lines: string[]): string[] =>
      lines.length > 0
        ? ['', colours.bold(colours.underline(title)), ...lines.map((line) => `  ${line}`)]
        : [];
    const stillOpen = [...this.openAlarms.values()].map(({ time, state, summary }) =>
      colours.red(`${localTime.clock(time)}  ${state}: ${printable(summary)}`),
    );
    return [
      ...section('Unit times', this.unitTimes.lines(localTime, colours)),
      ...section('Procedure review', describeReview(this.reviewer.review()).map(printable)),
      ...section('Alarms still open', stillOpen),
    ];
  }
}
