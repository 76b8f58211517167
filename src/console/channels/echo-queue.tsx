import { Check, CircleAlert, Hourglass, RadioTower, Reply, Send, TimerOff, Volume2, X } from 'lucide-react';
import type { ReactElement } from 'react';
import type { QueuedEcho } from '../../server/api/radio.js';
import { apiUrl, send } from '../service/api.js';
import { useDesk } from '../service/desk.js';
import { useMayAct } from '../service/session.js';
import { Button } from '../ui/button.js';
import { Empty, Panel, Scroller } from '../ui/panel.js';
import { useShortcut } from '../ui/shortcut.js';
import { Tag, type Look } from '../ui/tag.js';
import { Clock, Countdown } from '../ui/time.js';
import { attempt } from '../ui/toast.js';

const ECHOES_SHOWN = 12;

const STATES: Record<QueuedEcho['state'], Look & { label: string }> = {
  monitor: { icon: Volume2, label: 'Speaker only' },
  proposed: { icon: Hourglass, tone: 'warning', label: 'Awaits your key' },
  waiting: { icon: Hourglass, tone: 'info', label: 'Channel busy' },
  sending: { icon: RadioTower, tone: 'info', label: 'On the air' },
  sent: { icon: Check, tone: 'good', label: 'Sent' },
  expired: { icon: TimerOff, label: 'Expired, not sent' },
  discarded: { icon: X, label: 'Discarded' },
  failed: { icon: CircleAlert, tone: 'danger', label: 'Not sent' },
};

/** The newest emergency, which is the one most likely to be still true, and otherwise the oldest echo. */
function nextProposed(echoes: QueuedEcho[]): QueuedEcho | undefined {
  const proposed = echoes.filter(({ state }) => state === 'proposed').sort((a, b) => a.seq - b.seq);
  return proposed.findLast(({ priority }) => priority === 'emergency') ?? proposed[0];
}

/** The echo that a key press would send. Over the takeover it takes a chord, as a bare key may be stray. */
export function ProposedEcho({ sendKey }: { sendKey: 'E' | 'Alt+R' }): ReactElement | null {
  const echo = useDesk((desk) => nextProposed(desk.echoes));
  const mayAct = useMayAct();
  const decide = (decision: 'confirm' | 'discard') => () =>
    echo && attempt('Not done', send('POST', apiUrl(['echoes', echo.seq, decision])));
  useShortcut(sendKey, mayAct && echo && decide('confirm'));
  useShortcut('X', mayAct && echo && decide('discard'));
  if (!echo || !mayAct) return null;
  return (
    <div className="proposed info" role="group" aria-label="Proposed echo">
      <p className="small">
        For <strong>{echo.channel}</strong>, within <Countdown until={echo.expires} />
      </p>
      <p aria-live="polite">
        <strong>{echo.text || 'Tone'}</strong>
      </p>
      <div className="row">
        <Button look="primary" icon={Send} shortcut={sendKey} onClick={decide('confirm')}>
          Send
        </Button>
        <Button shortcut={sendKey === 'E' && 'X'} onClick={decide('discard')}>
          Discard
        </Button>
      </div>
    </div>
  );
}

export function EchoQueue(): ReactElement {
  const echoes = useDesk((desk) => desk.echoes);
  const offered = useMayAct() && nextProposed(echoes);
  const shown = echoes
    .filter((echo) => echo !== offered)
    .sort((a, b) => b.seq - a.seq)
    .slice(0, ECHOES_SHOWN);
  return (
    <Panel title="Echo queue" className="echoes">
      <ProposedEcho sendKey="E" />
      <Scroller label="Latest echoes">
        {echoes.length === 0 && (
          <Empty icon={Reply} title="Nothing to read back">
            Nothing goes on the air unless a channel is set to send.
          </Empty>
        )}
        <ul>
          {shown.map((echo) => {
            const { label, ...look } = STATES[echo.state];
            return (
              <li key={echo.seq}>
                <p className="row small muted">
                  <Clock time={echo.time} />
                  <span className="push">
                    <Tag {...look}>{label}</Tag>
                  </span>
                </p>
                <p>{echo.text || 'Tone'}</p>
                {echo.problem && <p className="small muted">{echo.problem}</p>}
              </li>
            );
          })}
        </ul>
      </Scroller>
    </Panel>
  );
}
