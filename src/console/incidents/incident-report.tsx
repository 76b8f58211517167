import { FileArchive, FileSpreadsheet, FileText, Printer, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import { describeReview, reviewOf } from '../../incident/review.js';
import type { ReportFormat } from '../../outputs/report/export.js';
import { titleOf } from '../../outputs/report/labels.js';
import { factsOf, unitTimesOf } from '../../outputs/report/summary.js';
import type { IncidentReply } from '../../server/api/desk.js';
import { apiUrl } from '../service/api.js';
import { useRecentEvents } from '../service/recent-events.js';
import { useLocalTime } from '../service/session.js';
import { useReply } from '../service/use-reply.js';
import { Problem } from '../ui/form.js';
import { Panel, Scroller } from '../ui/panel.js';

const EXPORTS: { format: ReportFormat; icon: LucideIcon; label: string; page?: boolean }[] = [
  { format: 'html', icon: Printer, label: 'Printable report', page: true },
  { format: 'ics309', icon: FileText, label: 'ICS 309', page: true },
  { format: 'csv', icon: FileSpreadsheet, label: 'CSV' },
  { format: 'zip', icon: FileArchive, label: 'Bundle with audio' },
];

export function IncidentReport({ id }: { id: string }): ReactElement {
  const time = useLocalTime();
  const latestSeq = useRecentEvents(({ all }) => all.findLast((event) => event.incident === id)?.seq);
  const { reply, problem } = useReply<IncidentReply>(apiUrl(['incidents', id]), latestSeq);
  if (!reply) {
    return (
      <Panel title="Incident report" className="report">
        <Problem>{problem}</Problem>
      </Panel>
    );
  }
  const { incident, events } = reply;
  const { headings, rows } = unitTimesOf(incident, time);
  const reportUrl = (format: ReportFormat): string => apiUrl(['incidents', id, 'report'], { format });
  return (
    <Panel title={incident.drill ? 'Drill report' : 'Incident report'} className="report">
      <Scroller label="The report">
        <header className="row">
          <h3>{titleOf(incident)}</h3>
          <div className="row push">
            {EXPORTS.map(({ format, icon: Icon, label, page }) => (
              // Never in this tab, which must go on watching for alarms.
              <a key={format} className="button" href={reportUrl(format)} target="_blank" download={!page}>
                <Icon /> {label}
              </a>
            ))}
          </div>
        </header>
        <dl>
          {factsOf(incident, time).map(([name, value]) => (
            <div key={name}>
              <dt>{name}</dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
        <h4>Timeline</h4>
        <img
          src={`${reportUrl('svg')}&seq=${events.at(-1)?.seq ?? 0}`}
          alt="The statuses of each unit over time, under the benchmarks and alarms"
        />
        <h4>Unit times</h4>
        <table className="figures">
          <thead>
            <tr>
              {headings.map((heading) => (
                <th key={heading} scope="col">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ unit, cells }) => (
              <tr key={unit}>
                <th scope="row">{unit}</th>
                {cells.map((cell, index) => (
                  <td key={index}>{cell}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
        <h4>Procedure review</h4>
        <ul>
          {describeReview(reviewOf(events)).map((line, index) => (
            <li key={index}>{line}</li>
          ))}
        </ul>
      </Scroller>
    </Panel>
  );
}
