import { BellOff, Check, CircleX, Siren, UserCheck, X } from 'lucide-react';
import { useState, type MouseEvent, type ReactElement } from 'react';
import type { Action } from '../../incident/inputs.js';
import { labelOf } from '../../outputs/report/labels.js';
import { act } from '../service/desk.js';
import { useMayAct } from '../service/session.js';
import { Button } from '../ui/button.js';
import { useShortcut } from '../ui/shortcut.js';
import { attempt } from '../ui/toast.js';
import { silence, sirenOf, type ShownAlarm } from './attention.js';

type Step = 'acknowledge' | 'clear';

interface AlarmActionsProps {
  alarm: ShownAlarm;
  /** Whether the keys for silencing, and for answering, go to this alarm. */
  keys: { silence: boolean; answer: boolean };
}

const ANSWERED_BY_COMMAND = ['mayday', 'emergency-traffic', 'emergency-button', 'evacuation'];

function record(action: Action): void {
  attempt('Not recorded', act(action));
}

function Judgement({ alarm, keyed }: { alarm: ShownAlarm; keyed: boolean }): ReactElement {
  const judge = (mayday: boolean) => () => record({ kind: 'judge', alarm: alarm.id, mayday });
  useShortcut('Alt+Y', keyed && judge(true));
  useShortcut('Alt+N', keyed && judge(false));
  return (
    <>
      <Button look="danger" icon={Siren} shortcut={keyed && 'Alt+Y'} onClick={judge(true)}>
        Yes, a mayday
      </Button>
      <Button icon={X} shortcut={keyed && 'Alt+N'} onClick={judge(false)}>
        No, not a mayday
      </Button>
    </>
  );
}

function Confirmation(props: { alarm: ShownAlarm; step: Step; onDone: () => void }): ReactElement {
  const { alarm, step, onDone } = props;
  const subject = `the ${labelOf(alarm.kind).toLowerCase()}${alarm.unit ? ` for ${alarm.unit}` : ''}`;
  const question =
    step === 'acknowledge'
      ? `Did you hear command answer ${subject}?`
      : `${alarm.kind === 'mayday' ? 'Has command ended' : 'Clear'} ${subject}?`;
  const finish =
    (confirmed: boolean) =>
    ({ currentTarget }: MouseEvent) => {
      if (confirmed) record({ kind: step, alarm: alarm.id });
      currentTarget.closest<HTMLElement>('[tabindex]')?.focus();
      onDone();
    };
  return (
    <div className="row confirmation" role="group" aria-label={question}>
      <strong>{question}</strong>
      <Button
        autoFocus
        look="primary"
        icon={Check}
        onClick={finish(true)}
        onKeyDown={(key) => key.repeat && key.preventDefault()}
      >
        Yes, record it
      </Button>
      <Button onClick={finish(false)}>Cancel</Button>
    </div>
  );
}

/** Silencing takes one press. Saying that an emergency was answered, or is over, takes two. */
export function AlarmActions({ alarm, keys }: AlarmActionsProps): ReactElement {
  const mayAct = useMayAct();
  const [step, setStep] = useState<Step | null>(null);
  const doubtful = alarm.kind === 'possible-mayday';
  // A fault clears itself when the part works again.
  const mayClear = mayAct && !doubtful && alarm.kind !== 'system';
  const byCommand = ANSWERED_BY_COMMAND.includes(alarm.kind);
  const mayAnswer = mayClear && byCommand && alarm.state !== 'acknowledged';
  const answerKeyed = keys.answer && mayAnswer && alarm.kind === 'mayday';
  const clear = (): void =>
    sirenOf(alarm) === 'attention' ? record({ kind: 'clear', alarm: alarm.id }) : setStep('clear');
  useShortcut('Alt+S', keys.silence && alarm.sounding && (() => silence(alarm)));
  useShortcut('Alt+A', answerKeyed && (() => setStep('acknowledge')));

  if (step) return <Confirmation alarm={alarm} step={step} onDone={() => setStep(null)} />;
  return (
    <>
      {doubtful && mayAct && <Judgement alarm={alarm} keyed={keys.answer} />}
      {/* It stays when pressed, so that a second click cannot land on another button. */}
      {alarm.state !== 'acknowledged' && (
        <Button
          disabled={!alarm.sounding}
          className="silence"
          icon={BellOff}
          shortcut={keys.silence && 'Alt+S'}
          onClick={() => silence(alarm)}
        >
          {mayAct ? 'Silence' : 'Mute here'}
        </Button>
      )}
      {mayAnswer && (
        <Button icon={UserCheck} shortcut={answerKeyed && 'Alt+A'} onClick={() => setStep('acknowledge')}>
          Command answered
        </Button>
      )}
      {mayClear && (
        <Button icon={CircleX} onClick={clear}>
          Clear
        </Button>
      )}
    </>
  );
}
