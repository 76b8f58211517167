import { titleOf } from './labels.js';
import { linesOf } from './lines.js';
import { localTimeIn } from './local-time.js';
import { markup, type Markup } from './markup.js';
import { fact, printablePage, table } from './printable.js';
import { messageOf, sourceOf } from './printed-line.js';
import { periodOf, type IncidentRecord } from './record.js';

/**
 * The ICS 309 communications log. It holds what was heard on the air, so echoes that were only
 * proposed are left out. The operator and preparer fields are left for a person to fill in.
 */
export function communicationsLogOf(record: IncidentRecord): Markup {
  const { incident, madeAt } = record;
  const time = localTimeIn(record.timeZone);
  const { startMs, endMs } = periodOf(record);
  const name = `${titleOf(incident)} (${incident.reference ?? incident.id})${incident.drill ? ', drill' : ''}`;
  const rows = linesOf(record.events).flatMap((line) => {
    const { event } = line;
    if (event.type !== 'transmission') return [];
    return markup`<td class="tight">${time.clock(event.time)}</td><td>${sourceOf(event)}</td><td>${event.to}</td>
      <td class="words">${messageOf(line, time)}</td>`;
  });
  return printablePage(
    `ICS 309: ${titleOf(incident)}`,
    markup`<div class="form">
<p class="kicker">ICS 309</p>
<h1>Communications log</h1>
<dl>
  ${fact('1. Incident name and number', name)}
  ${fact('2. Operational period', `${time.dateAndClock(startMs)} to ${time.dateAndClock(endMs)} ${time.zone(endMs)}`)}
  ${fact('3. Radio net', incident.channels.join(', '))}
  ${fact('4. Radio operator (name, call sign)', '')}
</dl>
<h2>5. Log</h2>
${table(['Time (24-hour)', 'From', 'To', 'Message'], rows)}
<dl>
  ${fact('6. Prepared by (name, signature)', '')}
  ${fact('7. Date and time prepared', `${time.dateAndClock(madeAt)} ${time.zone(madeAt)}`)}
</dl>
</div>`,
  );
}
