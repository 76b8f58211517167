import type { ReadbackEvent } from '../../incident/events.js';
import { alarmDetailOf, alarmLabelOf, labelOf } from './labels.js';
import { meaningOf, silenceOf, speakerOf, wordsOf, type Line } from './lines.js';
import type { LocalTime } from './local-time.js';
import { markup, type Markup } from './markup.js';

/** Who said or did it; for any other entry, what sort it is. */
export function sourceOf(event: ReadbackEvent): string {
  if (event.type === 'transmission') return speakerOf(event) ?? 'Unknown';

  return event.type === 'action' ? event.by : labelOf(event.type);
}

/** The words of a line, with every earlier wording of it. */
export function messageOf({ event, corrections }: Line, { clock }: LocalTime): Markup {
  if (event.type === 'echo') return markup`<i>${event.text}</i>`;
  if (event.type === 'alarm') {
    return markup`<span class="alarm">${alarmLabelOf(event)}</span> ${alarmDetailOf(event)}`;
  }
  if (event.type === 'report') return markup`${meaningOf(event, null)}`;
  if (event.type !== 'transmission') return markup`${event.summary}`;
  const doubt = event.uncertain && corrections.length === 0 && markup` <span class="note">(uncertain)</span>`;
  const history = corrections.map(({ by, time }, index) => {
    const before = wordsOf(event, corrections.slice(0, index));
    return markup`<p class="note">Corrected by ${by} at ${clock(time)} from “${before}”</p>`;
  });
  return markup`${wordsOf(event, corrections) || `(${silenceOf(event)})`}${doubt}${history}`;
}
