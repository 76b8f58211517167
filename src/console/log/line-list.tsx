import { useRef, useState, type FocusEvent, type ReactElement } from 'react';
import type { Line } from '../../outputs/report/lines.js';
import { clipUrl } from '../service/api.js';
import { useMayAct } from '../service/session.js';
import { togglePlay } from '../sound/speaker.js';
import { useShortcut } from '../ui/shortcut.js';
import { startCorrecting } from './correction.js';
import { LogLine } from './log-line.js';

interface LineListProps {
  lines: Line[];
  showChannel: boolean;
  dated?: boolean;
  /** False where the list only has to be read, and the keys belong to something else. */
  interactive: boolean;
}

/** Lines with their keys. The keys go to the focused transmission, or else to the latest. */
export function LineList({ lines, showChannel, dated = false, interactive }: LineListProps): ReactElement {
  const mayAct = useMayAct();
  const list = useRef<HTMLOListElement>(null);
  const [focusedSeq, setFocusedSeq] = useState<number>();
  const heard = lines.filter(({ event }) => event.type === 'transmission');
  const focused = heard.find(({ event }) => event.seq === focusedSeq);
  const current = focused ?? heard.at(-1);
  const event = current?.event;

  const move = (step: number): void => {
    const target = focused ? heard[heard.indexOf(focused) + step] : current;
    list.current?.querySelector<HTMLElement>(`[data-seq="${target?.event.seq}"]`)?.focus();
  };
  useShortcut('J', interactive && (() => move(1)));
  useShortcut('K', interactive && (() => move(-1)));
  useShortcut(
    'P',
    interactive && event?.type === 'transmission' && event.hasAudio && (() => togglePlay(clipUrl(event.id))),
  );
  useShortcut('C', interactive && mayAct && current && (() => startCorrecting(current)));

  const onFocus = ({ target }: FocusEvent): void => {
    setFocusedSeq(Number(target.closest<HTMLElement>('[data-seq]')?.dataset.seq));
  };
  return (
    <ol
      ref={list}
      className={`lines ${showChannel ? 'with-channel' : ''} ${dated ? 'dated' : ''}`}
      onFocus={onFocus}
      onBlur={() => setFocusedSeq(undefined)}
    >
      {lines.map((line) => (
        <LogLine
          key={line.event.seq}
          line={line}
          showChannel={showChannel}
          dated={dated}
          correctable={interactive}
          current={line === current}
        />
      ))}
    </ol>
  );
}
