import { FileText, Flag, Pencil, Plus, Timer } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import type { IncidentView } from '../../incident/view.js';
import { commandOf, labelOf, titleOf } from '../../outputs/report/labels.js';
import { useDesk } from '../service/desk.js';
import { useMayAct } from '../service/session.js';
import { incidentLink } from '../shell/route.js';
import { Button } from '../ui/button.js';
import { Empty, Panel, Scroller } from '../ui/panel.js';
import { Tag } from '../ui/tag.js';
import { Clock, Countdown, Elapsed } from '../ui/time.js';
import { Checklist } from './checklist.js';
import { OpenIncident, UpdateIncident } from './incident-forms.js';
import { RollCall } from './roll-call.js';

function IncidentCard({ incident }: { incident: IncidentView }): ReactElement {
  const mayAct = useMayAct();
  const checklists = useDesk((desk) => desk.view.checklists);
  const [updating, setUpdating] = useState(false);
  const { benchmarks, rollCall } = incident;
  // The roll call shows its own countdown.
  const timers = incident.timers.filter(({ due }) => due !== rollCall?.due);
  return (
    <article className="incident-card" aria-label={titleOf(incident)}>
      <header>
        <h3>
          {titleOf(incident)} {incident.drill && <Tag tone="info">Drill</Tag>}
        </h3>
        <span className="elapsed" title="Time since the incident opened">
          <Elapsed since={incident.opened} />
        </span>
        <p className="muted">
          {[incident.nature && labelOf(incident.nature), ...incident.channels].filter(Boolean).join(' · ')}
        </p>
        <div className="card-tools">
          {mayAct && (
            <Button look="quiet" icon={Pencil} onClick={() => setUpdating(true)}>
              Update
            </Button>
          )}
          <a className="button quiet" href={incidentLink(incident.id)}>
            <FileText /> Report
          </a>
        </div>
      </header>
      {(incident.command ?? incident.strategy) && (
        <dl>
          <div>
            <dt>Command</dt>
            <dd>{commandOf(incident) ?? 'Not established'}</dd>
          </div>
          <div>
            <dt>Strategy</dt>
            <dd>{labelOf(incident.strategy ?? 'not declared')}</dd>
          </div>
        </dl>
      )}
      {benchmarks.length + timers.length > 0 && (
        <p className="row">
          {benchmarks.map(({ benchmark, time }, index) => (
            <Tag key={index} icon={Flag} tone="info">
              {labelOf(benchmark)} <Clock time={time} />
            </Tag>
          ))}
          {timers.map(({ name, due }, index) => (
            <Tag key={index} icon={Timer}>
              {labelOf(name)} in <Countdown until={due} />
            </Tag>
          ))}
        </p>
      )}
      {rollCall && <RollCall rollCall={rollCall} />}
      {checklists
        .filter((checklist) => checklist.incident === incident.id && checklist.alarm === null)
        .map((checklist) => (
          <Checklist key={checklist.id} checklist={checklist} />
        ))}
      {updating && <UpdateIncident incident={incident} onClose={() => setUpdating(false)} />}
    </article>
  );
}

export function IncidentCards(): ReactElement {
  const mayAct = useMayAct();
  const open = useDesk((desk) => desk.view.incidents).filter(({ closed }) => closed === null);
  const [opening, setOpening] = useState(false);
  return (
    <Panel
      title="Open incidents"
      className="incident-cards"
      tools={
        <>
          <span className="muted">{open.length}</span>
          {mayAct && (
            <Button className="push" look="quiet" icon={Plus} onClick={() => setOpening(true)}>
              New
            </Button>
          )}
        </>
      }
    >
      <Scroller label="Incident cards">
        {open.length === 0 && (
          <Empty icon={Flag} title="No open incident">
            One opens when a dispatch is heard or your CAD system sends it.
          </Empty>
        )}
        {open.map((incident) => (
          <IncidentCard key={incident.id} incident={incident} />
        ))}
      </Scroller>
      {opening && <OpenIncident onClose={() => setOpening(false)} />}
    </Panel>
  );
}
