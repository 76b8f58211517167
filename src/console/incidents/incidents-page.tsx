import { ChevronLeft, ChevronRight, CircleDot, FileText } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { labelOf, titleOf } from '../../outputs/report/labels.js';
import type { IncidentsReply } from '../../server/api/desk.js';
import { apiUrl } from '../service/api.js';
import { useRecentEvents } from '../service/recent-events.js';
import { useReply } from '../service/use-reply.js';
import { incidentLink } from '../shell/route.js';
import { Button } from '../ui/button.js';
import { Problem } from '../ui/form.js';
import { Empty, Panel, Scroller } from '../ui/panel.js';
import { Tag } from '../ui/tag.js';
import { Clock } from '../ui/time.js';
import { IncidentReport } from './incident-report.js';

const PAGE_SIZE = 50;

export function IncidentsPage({ chosenId }: { chosenId: string | null }): ReactElement {
  const [offset, setOffset] = useState(0);
  const lastChange = useRecentEvents(({ all }) => all.findLast((event) => event.type === 'incident'));
  const { reply, problem } = useReply<IncidentsReply>(
    apiUrl(['incidents'], { limit: PAGE_SIZE, offset }),
    lastChange,
  );
  const incidents = reply?.incidents ?? [];
  const id = chosenId ?? incidents[0]?.id;
  if (reply && id === undefined && offset === 0) {
    return (
      <Panel title="Incidents" className="no-incidents">
        <Empty icon={FileText} title="No incident on record">
          Each incident gets a report here, with its timeline, unit times, procedure review and recordings.
        </Empty>
      </Panel>
    );
  }
  return (
    <>
      <Panel title="Incidents" className="incident-list">
        <Problem>{problem}</Problem>
        <Scroller label="Incidents, newest first">
          {incidents.map((incident) => (
            <a key={incident.id} href={incidentLink(incident.id)} aria-current={incident.id === id}>
              <span className="row">
                <strong>{titleOf(incident)}</strong>
                <span className="row push">
                  {incident.drill && <Tag>Drill</Tag>}
                  {!incident.closed && (
                    <Tag icon={CircleDot} tone="good">
                      Open
                    </Tag>
                  )}
                </span>
              </span>
              <span className="small muted">
                <Clock dated time={incident.opened} />
                {incident.nature && ` · ${labelOf(incident.nature)}`}
              </span>
            </a>
          ))}
          <div className="row pager">
            {offset > 0 && (
              <Button icon={ChevronLeft} onClick={() => setOffset(offset - PAGE_SIZE)}>
                Newer
              </Button>
            )}
            {incidents.length === PAGE_SIZE && (
              <Button icon={ChevronRight} onClick={() => setOffset(offset + PAGE_SIZE)}>
                Older
              </Button>
            )}
          </div>
        </Scroller>
      </Panel>
      {id !== undefined && <IncidentReport id={id} />}
    </>
  );
}
