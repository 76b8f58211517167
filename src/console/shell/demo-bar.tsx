import { RotateCcw, SkipForward } from 'lucide-react';
import type { ReactElement } from 'react';
import { durationOf } from '../../outputs/report/local-time.js';
import { apiUrl, send } from '../service/api.js';
import { useDesk } from '../service/desk.js';
import { useMayAct } from '../service/session.js';
import { Button } from '../ui/button.js';
import { Tag } from '../ui/tag.js';
import { attempt } from '../ui/toast.js';

const CAPTIONS = {
  playing: 'A made-up fire in synthetic voices, heard live by the real recognizer.',
  skipping: 'Hearing everything up to the mayday…',
  finished: 'The fire is over. Read its report, or try your own voice at the desk.',
};

export function DemoBar(): ReactElement | null {
  const demo = useDesk((desk) => desk.demo);
  const mayAct = useMayAct();
  if (!demo) return null;
  const control = (command: 'restart' | 'skip') => () =>
    attempt('The demo did not move', send('POST', apiUrl(['demo', command])));
  return (
    <section className="demo-bar" aria-label="Demo">
      <Tag tone="info">Demo</Tag>
      <p className="muted">{CAPTIONS[demo.state]}</p>
      <progress aria-label="Progress of the demo" value={demo.seconds} max={demo.totalSeconds} />
      <span className="figures small muted">
        {durationOf(1000 * demo.seconds)} / {durationOf(1000 * demo.totalSeconds)}
      </span>
      {mayAct && (
        <>
          <Button icon={RotateCcw} onClick={control('restart')}>
            Restart
          </Button>
          <Button icon={SkipForward} disabled={demo.state === 'skipping'} onClick={control('skip')}>
            Skip to the mayday
          </Button>
        </>
      )}
    </section>
  );
}
