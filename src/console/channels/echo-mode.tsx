import { useState, type ReactElement } from 'react';
import type { Channel } from '../../server/api/radio.js';
import { apiUrl, send } from '../service/api.js';
import { useMayAct } from '../service/session.js';
import { Dialog } from '../ui/dialog.js';
import { Form } from '../ui/form.js';
import { attempt } from '../ui/toast.js';

const MODES: Record<Channel['echo'], { label: string; onAir: boolean }> = {
  off: { label: 'No echo', onAir: false },
  monitor: { label: 'Monitor: echo on speaker', onAir: false },
  confirm: { label: 'Confirm: echo after a key', onAir: true },
  auto: { label: 'Auto: echo on the air', onAir: true },
};

/** A stray key can move a list, so the mode that transmits unasked takes a second press. */
export function EchoModeChoice({ channel }: { channel: Channel }): ReactElement {
  const mayAct = useMayAct();
  const [asking, setAsking] = useState(false);
  const setMode = (echo: string): Promise<unknown> =>
    send('PUT', apiUrl(['channels', channel.name, 'echo']), { echo });
  const close = (): void => setAsking(false);
  return (
    <>
      <select
        aria-label={`Echo mode of ${channel.name}`}
        value={channel.echo}
        disabled={!mayAct}
        onChange={({ target: { value } }) =>
          value === 'auto' ? setAsking(true) : attempt('Not changed', setMode(value))
        }
      >
        {Object.entries(MODES).map(([mode, { label, onAir }]) => (
          <option key={mode} value={mode} disabled={onAir && !channel.canTransmit}>
            {label}
          </option>
        ))}
      </select>
      {asking && (
        <Dialog title={`Transmit on ${channel.name} without asking?`} onClose={close}>
          <Form submitLabel="Transmit automatically" onSubmit={() => setMode('auto')} onDone={close}>
            <p>Readback will key the radio for every echo, whenever the channel is clear.</p>
          </Form>
        </Dialog>
      )}
    </>
  );
}
