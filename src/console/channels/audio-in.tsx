import { Mic, Upload } from 'lucide-react';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import type { UploadReply } from '../../server/api/radio.js';
import { apiUrl, ask } from '../service/api.js';
import { useRecentEvents } from '../service/recent-events.js';
import { talk } from '../sound/microphone.js';
import { Button } from '../ui/button.js';
import { useShortcut } from '../ui/shortcut.js';
import { attempt, tell } from '../ui/toast.js';

/** Where sound from this page goes while no channel is chosen, away from real traffic. */
const OWN_CHANNEL = 'console';
const TALK_LABELS = { idle: 'Hold to talk', opening: 'Wait…', listening: 'Speak now' };

function PushToTalk({ channel }: { channel: string }): ReactElement {
  const [state, setState] = useState<keyof typeof TALK_LABELS>('idle');
  const held = useRef<AbortController>(null);
  useEffect(() => () => held.current?.abort(), []);

  const press = (): void => {
    if (held.current) return;
    const key = (held.current = new AbortController());
    // On the window, since a mayday may cover the button before it is let go.
    for (const release of ['keyup', 'pointerup', 'pointercancel', 'blur']) {
      window.addEventListener(release, () => key.abort(), { signal: key.signal });
    }
    setState('opening');
    const talking = talk(channel, key.signal, () => setState('listening')).finally(() => {
      key.abort();
      held.current = null;
      setState('idle');
    });
    attempt('Not heard', talking);
  };
  useShortcut('T', press);

  return (
    <Button
      className="talk"
      look={state === 'listening' ? 'primary' : 'plain'}
      icon={Mic}
      shortcut="T"
      onPointerDown={({ button }) => button === 0 && press()}
      onKeyDown={({ key, repeat }) => (key === ' ' || key === 'Enter') && !repeat && press()}
      onContextMenu={(event) => event.preventDefault()}
    >
      {TALK_LABELS[state]}
    </Button>
  );
}

async function upload(file: File, channel: string): Promise<void> {
  const { transmissions } = await ask<UploadReply>('POST', apiUrl(['audio'], { channel }), file);
  if (transmissions.length === 0) throw new Error('it holds no transmission');
  tell(
    'good',
    `${file.name}: ${transmissions.length} ${transmissions.length === 1 ? 'transmission' : 'transmissions'} stored on ${channel}`,
  );
}

function UploadButton({ channel }: { channel: string }): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const [busy, setBusy] = useState(false);
  const pick = (): void => picker.current?.click();
  useShortcut('U', !busy && pick);
  return (
    <>
      <Button icon={Upload} shortcut="U" disabled={busy} onClick={pick}>
        {busy ? 'Uploading…' : 'Upload a recording'}
      </Button>
      <input
        hidden
        ref={picker}
        type="file"
        accept="audio/*,.wav,.mp3,.m4a,.flac,.ogg"
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (!file) return;
          setBusy(true);
          attempt(
            file.name,
            upload(file, channel).finally(() => setBusy(false)),
          );
          target.value = '';
        }}
      />
    </>
  );
}

export function AudioIn(): ReactElement {
  const channel = useRecentEvents((recent) => recent.channel ?? OWN_CHANNEL);
  return (
    <section className="panel audio-in" aria-label="Microphone and upload">
      <PushToTalk channel={channel} />
      <UploadButton channel={channel} />
      <p className="small muted">
        Logged as traffic on <strong>{channel}</strong>. Your voice does not go on the air.
      </p>
    </section>
  );
}
