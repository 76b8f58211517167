import type { ReactElement } from 'react';
import type { ChecklistView } from '../../incident/view.js';
import { act } from '../service/desk.js';
import { useMayAct } from '../service/session.js';
import { attempt } from '../ui/toast.js';

export function Checklist({ checklist, open }: { checklist: ChecklistView; open?: boolean }): ReactElement {
  const mayAct = useMayAct();
  const { id, title, items } = checklist;
  return (
    <details className="checklist" open={open}>
      <summary>
        <strong>Checklist: {title}</strong>{' '}
        <span className="muted figures">
          {items.filter(({ done }) => done).length} of {items.length} done
        </span>
      </summary>
      {items.map(({ text, done }, item) => (
        <label key={item}>
          <input
            type="checkbox"
            checked={done}
            disabled={!mayAct}
            onChange={() =>
              attempt('Not recorded', act({ kind: 'check-item', checklist: id, item, done: !done }))
            }
          />
          <span>{text}</span>
        </label>
      ))}
    </details>
  );
}
