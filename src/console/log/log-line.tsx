import {
  AlarmClock,
  Antenna,
  Check,
  CircleCheck,
  Ear,
  Flag,
  History,
  Lock,
  Pencil,
  Reply,
  TriangleAlert,
  Undo2,
  UserRound,
  type LucideIcon,
} from 'lucide-react';
import { memo, type ReactElement } from 'react';
import type { ReadbackEvent, ReportEvent, TransmissionEvent } from '../../incident/events.js';
import { alarmDetailOf, alarmLabelOf, labelOf } from '../../outputs/report/labels.js';
import { meaningOf, silenceOf, speakerOf, wordsOf, type Line } from '../../outputs/report/lines.js';
import { useMayAct } from '../service/session.js';
import { PlayButton } from '../sound/play-button.js';
import { Button } from '../ui/button.js';
import { Tag, type Look, type Tone } from '../ui/tag.js';
import { Clock } from '../ui/time.js';
import { startCorrecting } from './correction.js';

const GRAVE_REPORTS = /mayday|emergency|evacuat|duress|distress/;
const NOTABLE_REPORTS = /priority|warning/;

function lookOfReport({ kind, short, superseded }: ReportEvent): Look {
  if (kind === 'retracted' || superseded) return { icon: Undo2 };
  if (short || GRAVE_REPORTS.test(kind)) return { icon: TriangleAlert, tone: 'danger' };
  return NOTABLE_REPORTS.test(kind)
    ? { icon: TriangleAlert, tone: 'warning' }
    : { icon: Check, tone: 'info' };
}

function noteOf(
  event: Exclude<ReadbackEvent, TransmissionEvent>,
): [LucideIcon, Tone, who: string, text: string] {
  switch (event.type) {
    case 'echo':
      return [Reply, 'neutral', 'Echo', event.text || 'Tone'];
    case 'alarm': {
      const settled = event.state === 'acknowledged' || event.state === 'cleared';
      return [
        settled ? CircleCheck : TriangleAlert,
        settled ? 'good' : 'danger',
        alarmLabelOf(event),
        alarmDetailOf(event),
      ];
    }
    case 'reminder':
      return [AlarmClock, 'warning', 'Reminder', event.summary];
    case 'incident':
      return [Flag, 'neutral', 'Incident', event.summary];
    case 'action':
      return [UserRound, 'neutral', event.by, event.summary];
    case 'report':
      return [Check, 'neutral', 'Logged', meaningOf(event, null)];
  }
}

function Heard({ event, line }: { event: TransmissionEvent; line: Line }): ReactElement {
  const { corrections, reports } = line;
  const words = wordsOf(event, corrections);
  return (
    <div className="words">
      <p className={words ? '' : 'muted'}>{words || silenceOf(event)}</p>
      {corrections.map(({ seq, by }, index) => (
        <p key={seq} className="small muted was">
          Corrected by {by}. Was: <s>{wordsOf(event, corrections.slice(0, index)) || 'no words'}</s>
        </p>
      ))}
      <p className="row meanings">
        {event.uncertain && corrections.length === 0 && (
          <Tag icon={Ear} tone="warning">
            Uncertain: listen to it
          </Tag>
        )}
        {event.late && (
          <Tag icon={History} tone="warning">
            Arrived late
          </Tag>
        )}
        {event.encrypted && <Tag icon={Lock}>Encrypted</Tag>}
        {event.signalling?.map(({ kind }, index) => (
          <Tag key={index} icon={Antenna}>
            {labelOf(kind)}
          </Tag>
        ))}
        {reports.map((report) => (
          <Tag key={report.seq} {...lookOfReport(report)}>
            {meaningOf(report, event.unit)}
          </Tag>
        ))}
      </p>
    </div>
  );
}

function Confidence({ value }: { value: number }): ReactElement {
  return (
    <span className="confidence figures" title="How sure the recognizer is of these words">
      <span className="unseen">Confidence </span>
      {Math.round(100 * value)}%
    </span>
  );
}

interface LogLineProps {
  line: Line;
  showChannel: boolean;
  dated: boolean;
  correctable: boolean;
  /** The one line of a log that Tab stops at. */
  current: boolean;
}

function LogLineView({ line, showChannel, dated, correctable, current }: LogLineProps): ReactElement {
  const { event } = line;
  const mayAct = useMayAct();
  const when = (
    <div className="when">
      <Clock time={event.time} dated={dated} />
      {showChannel && <span className="channel">{event.channel}</span>}
    </div>
  );
  if (event.type !== 'transmission') {
    const [Icon, tone, who, text] = noteOf(event);
    return (
      <li className={`line note ${event.type} ${tone}`}>
        {when}
        <p>
          <Icon />
          <span>
            <strong>{who}</strong> {text}
          </span>
        </p>
      </li>
    );
  }
  const speaker = speakerOf(event);
  const tabIndex = current ? 0 : -1;
  return (
    <li className="line heard" data-seq={event.seq} aria-current={current} tabIndex={tabIndex}>
      {when}
      <strong className={speaker ? 'speaker' : 'speaker unknown'}>{speaker ?? 'Unidentified'}</strong>
      <Heard event={event} line={line} />
      <div className="line-tools">
        {event.text && line.corrections.length === 0 && <Confidence value={event.confidence} />}
        {event.hasAudio && <PlayButton look="quiet" transmission={event.id} tabIndex={tabIndex} />}
        {mayAct && correctable && (
          <Button
            look="quiet"
            icon={Pencil}
            label="Correct this line"
            tabIndex={tabIndex}
            onClick={() => startCorrecting(line)}
          />
        )}
      </div>
    </li>
  );
}

// Lines are folded afresh for each event, so compare what they hold and not their identity.
export const LogLine = memo(
  LogLineView,
  (a, b) =>
    a.line.event === b.line.event &&
    a.line.reports.at(-1) === b.line.reports.at(-1) &&
    a.line.corrections.length === b.line.corrections.length &&
    a.showChannel === b.showChannel &&
    a.current === b.current,
);
