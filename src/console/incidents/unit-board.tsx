import {
  Ambulance,
  Ban,
  BellRing,
  CircleCheck,
  CirclePause,
  Hospital,
  MapPin,
  Navigation,
  Siren,
  Truck,
  Undo2,
  Users,
} from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { STATUSES, type Status } from '../../incident/events.js';
import type { UnitView } from '../../incident/view.js';
import { labelOf } from '../../outputs/report/labels.js';
import { act, useDesk } from '../service/desk.js';
import { useMayAct } from '../service/session.js';
import { Dialog } from '../ui/dialog.js';
import { Form } from '../ui/form.js';
import { Empty, Panel, Scroller } from '../ui/panel.js';
import { Tag, type Look } from '../ui/tag.js';
import { Elapsed } from '../ui/time.js';

const LOOKS: Record<Status, Look> = {
  dispatched: { icon: BellRing, tone: 'warning' },
  crewed: { icon: Users, tone: 'warning' },
  'en-route': { icon: Navigation, tone: 'info' },
  staged: { icon: CirclePause, tone: 'info' },
  'on-scene': { icon: MapPin, tone: 'good' },
  transporting: { icon: Ambulance, tone: 'info' },
  'at-hospital': { icon: Hospital, tone: 'info' },
  returning: { icon: Undo2 },
  available: { icon: CircleCheck },
  'out-of-service': { icon: Ban },
};

const byName = new Intl.Collator('en', { numeric: true });

function SetStatus({
  unit: { unit, channel, status },
  onClose,
}: {
  unit: UnitView;
  onClose: () => void;
}): ReactElement {
  return (
    <Dialog title={unit} onClose={onClose}>
      <Form
        submitLabel="Record status"
        onSubmit={(field) => act({ kind: 'set-status', unit, channel, status: field('status') as Status })}
        onDone={onClose}
      >
        <label>
          Status
          <select data-autofocus name="status" defaultValue={status ?? undefined}>
            {STATUSES.map((each) => (
              <option key={each} value={each}>
                {labelOf(each)}
              </option>
            ))}
          </select>
        </label>
      </Form>
    </Dialog>
  );
}

export function UnitBoard(): ReactElement {
  const mayAct = useMayAct();
  const { units, alarms } = useDesk((desk) => desk.view);
  const [changing, setChanging] = useState<UnitView | null>(null);
  const inMayday = ({ unit }: UnitView): boolean =>
    alarms.some((alarm) => alarm.kind === 'mayday' && alarm.unit === unit);
  const rankOf = (unit: UnitView): number => (inMayday(unit) ? 0 : unit.incident ? 1 : 2);
  const sorted = units.toSorted((a, b) => rankOf(a) - rankOf(b) || byName.compare(a.unit, b.unit));
  return (
    <Panel title="Units" className="unit-board" tools={<span className="muted">{units.length}</span>}>
      <Scroller label="Unit board">
        {units.length === 0 ? (
          <Empty icon={Truck} title="No unit heard yet">
            A unit appears when it is dispatched or gives its status.
          </Empty>
        ) : (
          <table>
            <thead>
              <tr>
                {['Unit', 'Status', 'For', 'Assignment'].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {sorted.map((unit) => (
                <tr key={unit.unit} className={inMayday(unit) ? 'danger' : ''}>
                  <th scope="row">
                    {mayAct ? (
                      <button type="button" title="Set its status" onClick={() => setChanging(unit)}>
                        {unit.unit}
                      </button>
                    ) : (
                      unit.unit
                    )}
                  </th>
                  <td>
                    {inMayday(unit) ? (
                      <Tag icon={Siren} tone="danger">
                        Mayday
                      </Tag>
                    ) : (
                      <Tag {...(unit.status && LOOKS[unit.status])}>
                        {labelOf(unit.status ?? 'no status')}
                      </Tag>
                    )}
                  </td>
                  <td className="muted">{unit.since && <Elapsed since={unit.since} />}</td>
                  <td className="assignment">
                    {[unit.assignment, unit.location].filter(Boolean).join(', ')}
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        )}
      </Scroller>
      {changing && <SetStatus unit={changing} onClose={() => setChanging(null)} />}
    </Panel>
  );
}
