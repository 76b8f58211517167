import { CircleCheck, Hourglass, TriangleAlert } from 'lucide-react';
import type { ReactElement } from 'react';
import type { AlarmView } from '../../incident/view.js';
import { labelOf, titleOf } from '../../outputs/report/labels.js';
import { Checklist } from '../incidents/checklist.js';
import { useWords } from '../log/use-words.js';
import { useDesk } from '../service/desk.js';

import { PlayButton } from '../sound/play-button.js';
import { Tag } from '../ui/tag.js';
import { Clock, Countdown, Elapsed } from '../ui/time.js';
import { AlarmActions } from './alarm-actions.js';
import type { ShownAlarm } from './attention.js';

const DETAILS = ['location', 'air', 'needs', 'name', 'assignment'] as const;

function CommandAnswer({ alarm }: { alarm: AlarmView }): ReactElement {
  if (alarm.acknowledged) {
    return (
      <p className="answer good" role="status">
        <CircleCheck />
        <strong>Command answered</strong>
        <span>
          <Clock time={alarm.acknowledged.time} /> · {alarm.acknowledged.by}
        </span>
      </p>
    );
  }
  const overdue = alarm.state === 'overdue';
  return (
    <p className={`answer ${overdue ? 'overdue' : 'warning'}`} role="status">
      {overdue ? <TriangleAlert /> : <Hourglass />}
      <strong>Command has not answered</strong>
      {overdue && <span>Overdue. Tell command now.</span>}
      {!overdue && alarm.due && (
        <span aria-live="off">
          Overdue in <Countdown until={alarm.due} />
        </span>
      )}
    </p>
  );
}

interface MaydayCardProps {
  alarm: ShownAlarm;
  /** The key that chooses this card, when there are several. */
  number: number | null;
  /** Whether the keys go to this card. */
  current: boolean;
  hasSilenceKey: boolean;
  onFocus: () => void;
}

export function MaydayCard({
  alarm,
  number,
  current,
  hasSilenceKey,
  onFocus,
}: MaydayCardProps): ReactElement {
  const { incidents, checklists } = useDesk((desk) => desk.view);
  const incident = incidents.find(({ id }) => id === alarm.incident);
  const [clip] = alarm.transmissions;
  const words = useWords(clip);
  const unit = alarm.unit ?? 'Unit not known';
  return (
    <article
      className="mayday"
      aria-label={`Mayday: ${unit}`}
      aria-current={current}
      data-alarm={alarm.id}
      tabIndex={-1}
      onFocus={onFocus}
    >
      <div className="mayday-facts">
        <header>
          <div>
            <h2>{unit}</h2>
            <p className="row muted">
              {number && <kbd>{number}</kbd>}
              {alarm.drill && <Tag tone="info">Drill</Tag>}
              {alarm.late && <Tag tone="warning">Heard late</Tag>}
              <span>
                {incident && `${titleOf(incident)} · `}
                {alarm.channel} · called at <Clock time={alarm.raised} />
              </span>
            </p>
          </div>
          <p className="running-clock" role="timer" aria-label="Time since the mayday">
            <Elapsed since={alarm.raised} />
          </p>
        </header>
        <CommandAnswer alarm={alarm} />
        <dl>
          {DETAILS.map((detail) => (
            <div key={detail} className={detail}>
              <dt>{labelOf(detail)}</dt>
              <dd className={alarm.details[detail] ? '' : 'not-heard'}>
                {alarm.details[detail] ?? 'Not heard'}
              </dd>
            </div>
          ))}
        </dl>
        {words && <blockquote>“{words}”</blockquote>}
        <div className="row mayday-actions">
          {clip && <PlayButton worded transmission={clip} shortcut={current && 'P'} />}
          <AlarmActions alarm={alarm} keys={{ silence: hasSilenceKey, answer: current }} />
        </div>
        {!alarm.acknowledged && (
          <p className="muted">
            {alarm.sounding && 'Silencing stops the sound. It does not mean that command answered.'}
            {!alarm.sounding &&
              `${alarm.silencedBy ? `Silenced by ${alarm.silencedBy}` : 'Muted on this screen'}. The mayday is still unanswered.`}
          </p>
        )}
      </div>
      {checklists
        .filter((checklist) => checklist.alarm === alarm.id)
        .map((checklist) => (
          <Checklist key={checklist.id} checklist={checklist} open={number === null} />
        ))}
    </article>
  );
}
