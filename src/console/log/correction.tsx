import type { ReactElement } from 'react';
import { create } from 'zustand';
import type { TransmissionEvent } from '../../incident/events.js';
import { silenceOf, speakerOf, wordsOf, type Line } from '../../outputs/report/lines.js';
import { act, useDesk } from '../service/desk.js';
import { PlayButton } from '../sound/play-button.js';
import { Dialog } from '../ui/dialog.js';
import { Form } from '../ui/form.js';
import { Clock } from '../ui/time.js';

// Held outside the log, so that a draft outlives its line scrolling away.
const useCorrecting = create<{ event: TransmissionEvent; words: string } | null>(() => null);

export function startCorrecting({ event, corrections }: Line): void {
  if (event.type === 'transmission')
    useCorrecting.setState({ event, words: wordsOf(event, corrections) }, true);
}

function stopCorrecting(): void {
  useCorrecting.setState(null, true);
}

useDesk.subscribe((desk, before) => {
  if (desk.log !== before.log) stopCorrecting();
});

export function Correction(): ReactElement | null {
  const correcting = useCorrecting();
  if (!correcting) return null;
  const { event, words } = correcting;
  return (
    <Dialog title="Correct this line" onClose={stopCorrecting}>
      <Form
        submitLabel="Save correction"
        onSubmit={(field) => act({ kind: 'correct', transmission: event.id, text: field('text') })}
        onDone={stopCorrecting}
      >
        <div className="original">
          <div>
            <p className="small muted">
              <Clock time={event.time} /> · {event.channel} · {speakerOf(event) ?? 'Unidentified'}
            </p>
            <p>{event.text || silenceOf(event)}</p>
          </div>
          {event.hasAudio && <PlayButton worded transmission={event.id} />}
        </div>
        <label>
          What was said
          <textarea
            data-autofocus
            name="text"
            rows={3}
            defaultValue={words}
            onKeyDown={(key) => {
              if (key.key !== 'Enter' || key.nativeEvent.isComposing) return;
              key.preventDefault();
              key.currentTarget.form?.requestSubmit();
            }}
          />
        </label>
        <p className="small muted">
          Units, incidents and alarms follow the new words. The original stays on record, with your name
          beside the correction.
        </p>
      </Form>
    </Dialog>
  );
}
