import { describeReview, reviewOf } from '../../incident/review.js';
import type { IncidentView } from '../../incident/view.js';
import { titleOf } from './labels.js';
import { linesOf, meaningOf } from './lines.js';
import { localTimeIn, type LocalTime } from './local-time.js';
import { markup, type Markup } from './markup.js';
import { fact, printablePage, table } from './printable.js';
import { messageOf, sourceOf } from './printed-line.js';
import type { IncidentRecord } from './record.js';
import { factsOf, unitTimesOf } from './summary.js';
import { timelineOf } from './timeline.js';

function unitTimes(incident: IncidentView, time: LocalTime): Markup {
  const { headings, rows } = unitTimesOf(incident, time);
  if (rows.length === 0) return markup`<p>No unit was logged on this incident.</p>`;
  return table(
    headings,
    rows.map(
      ({ unit, cells }) =>
        markup`<th scope="row">${unit}</th>${cells.map((cell) => markup`<td>${cell}</td>`)}`,
    ),
  );
}

function radioLog({ events }: IncidentRecord, time: LocalTime, audioPaths: Map<string, string>): Markup {
  const rows = linesOf(events)
    .filter(({ event }) => event.type !== 'echo' || event.text !== '')
    .map((line) => {
      const { event, reports } = line;
      const audioPath = event.type === 'transmission' && audioPaths.get(event.id);
      return markup`<td class="tight">${time.clock(event.time)}</td><td>${event.channel}</td><td>${sourceOf(event)}</td>
        <td class="words">${messageOf(line, time)}
        ${audioPath && markup`<a class="no-print" href="${audioPath}">Listen</a>`}
        ${reports.length > 0 && markup`<p class="note">Understood: ${reports.map((report) => meaningOf(report, sourceOf(event))).join('; ')}</p>`}</td>`;
    });
  return table(['Time', 'Channel', 'From', 'Entry'], rows);
}

/** The printable report. `audioPaths` links transmissions, by id, to recordings that lie beside the page. */
export function incidentPageOf(record: IncidentRecord, audioPaths = new Map<string, string>()): Markup {
  const { incident, madeAt } = record;
  const time = localTimeIn(record.timeZone);
  const kicker = incident.drill ? 'Drill report' : 'Incident report';
  return printablePage(
    `${kicker}: ${titleOf(incident)}`,
    markup`<p class="kicker">${kicker} · ${incident.reference ?? incident.id}</p>
<h1>${titleOf(incident)}</h1>
<dl>
  ${factsOf(incident, time).map(([name, value]) => fact(name, value))}
  ${fact('Report made', `${time.dateAndClock(madeAt)} ${time.zone(madeAt)}`)}
  ${incident.sizeUp && markup`<div class="wide"><dt>Size-up</dt><dd>${incident.sizeUp}</dd></div>`}
</dl>
<h2>Timeline</h2>
${timelineOf(record)}
<h2>Unit times</h2>
${unitTimes(incident, time)}
<h2>Procedure review</h2>
<ul>${describeReview(reviewOf(record.events)).map((line) => markup`<li>${line}</li>`)}</ul>
<h2>Radio log</h2>
<p class="note">An echo is what Readback proposed to say. Whether it went on the air depends on the channel's echo mode.</p>
${radioLog(record, time, audioPaths)}`,
  );
}
