import { Check, Hourglass, TriangleAlert, UserX, type LucideIcon } from 'lucide-react';
import type { ReactElement } from 'react';
import type { RollCallView } from '../../incident/view.js';
import type { Tone } from '../ui/tag.js';
import { Clock, Countdown } from '../ui/time.js';

const STATES: Record<RollCallView['units'][number]['state'], [LucideIcon, Tone, string]> = {
  waiting: [Hourglass, 'neutral', 'Waiting'],
  answered: [Check, 'good', 'PAR'],
  silent: [TriangleAlert, 'danger', 'No answer'],
  short: [UserX, 'danger', 'Missing'],
};

export function RollCall({ rollCall }: { rollCall: RollCallView }): ReactElement {
  const { units, requested, due } = rollCall;
  return (
    <div>
      <div className="row small">
        <h4 className="caption">
          Roll call <Clock time={requested} />
        </h4>
        <span className="push muted">
          {units.filter(({ state }) => state === 'answered').length} of {units.length} accounted for
          {units.some(({ state }) => state === 'waiting') && (
            <>
              {' '}
              · <Countdown until={due} /> left
            </>
          )}
        </span>
      </div>
      <ul className="roll-call">
        {units.map(({ unit, state, count }) => {
          const [Icon, tone, label] = STATES[state];
          return (
            <li key={unit} className={tone}>
              <strong>{unit}</strong>
              <span>
                <Icon /> {label} {state === 'answered' && count}
              </span>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
