import type { ReactElement } from 'react';
import type { IncidentView } from '../../incident/view.js';
import { labelOf, titleOf } from '../../outputs/report/labels.js';
import { act, useDesk } from '../service/desk.js';
import { useRecentEvents } from '../service/recent-events.js';
import { Dialog } from '../ui/dialog.js';
import { Field, Form, type Fields } from '../ui/form.js';

const BENCHMARKS = ['working-fire', 'all-clear', 'under-control', 'loss-stopped', 'extrication-complete'];

function unitsIn(list: string): string[] {
  return list
    .split(/[,;]/)
    .map((unit) => unit.trim())
    .filter(Boolean);
}

export function OpenIncident({ onClose }: { onClose: () => void }): ReactElement {
  const channels = useDesk((desk) => desk.channels);
  const chosen = useRecentEvents((recent) => recent.channel);
  const open = (field: Fields): Promise<void> =>
    act({
      kind: 'open-incident',
      channel: field('channel'),
      address: field('address'),
      nature: field('nature').trim() || undefined,
      units: unitsIn(field('units')),
    });
  return (
    <Dialog title="Open an incident" onClose={onClose}>
      <Form submitLabel="Open incident" onSubmit={open} onDone={onClose}>
        <Field data-autofocus required label="Address" name="address" />
        <Field label="Nature" name="nature" placeholder="Structure fire" />
        <Field label="Units, with commas between" name="units" placeholder="Engine 4, Ladder 2" />
        <Field
          required
          label="Channel"
          name="channel"
          list="channel-names"
          defaultValue={chosen ?? channels[0]?.name}
        />
        <datalist id="channel-names">
          {channels.map(({ name }) => (
            <option key={name} value={name} />
          ))}
        </datalist>
      </Form>
    </Dialog>
  );
}

export function UpdateIncident({
  incident,
  onClose,
}: {
  incident: IncidentView;
  onClose: () => void;
}): ReactElement {
  const update = async (field: Fields): Promise<void> => {
    const [units, benchmark] = [unitsIn(field('units')), field('benchmark')];
    if (units.length > 0) await act({ kind: 'assign-units', incident: incident.id, units });
    if (benchmark) await act({ kind: 'set-benchmark', incident: incident.id, benchmark });
    if (field('close')) await act({ kind: 'close-incident', incident: incident.id });
  };
  return (
    <Dialog title={`Update ${titleOf(incident)}`} onClose={onClose}>
      <Form submitLabel="Record" onSubmit={update} onDone={onClose}>
        <Field data-autofocus label="Add units, with commas between" name="units" />
        <label>
          Benchmark reached
          <select name="benchmark">
            <option value="">None</option>
            {BENCHMARKS.map((benchmark) => (
              <option key={benchmark} value={benchmark}>
                {labelOf(benchmark)}
              </option>
            ))}
          </select>
        </label>
        <label className="check">
          <input type="checkbox" name="close" /> Close the incident
        </label>
      </Form>
    </Dialog>
  );
}
