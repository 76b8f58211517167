import { acknowledge, alarmsAt, attach, markOverdue, raise, settle } from '../../core/alarms.js';
import { SECOND_MS, type Desk, type Procedure } from '../../core/context.js';
import {
  affirms,
  factsOf,
  isFromCommand,
  report,
  sourceOf,
  speakerTitle,
  spotOf,
  type Line,
  type Source,
} from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { sayNow, toneOf, worded } from '../../core/voice.js';
import { isCommandAnswering, isSurelyCommand } from './authority.js';
import { offerPrompts } from '../dispatch/prompts.js';

const KIND = 'emergency-button';

function whose({ unit, radio }: Pick<Alarm, 'unit' | 'radio'>): string {
  return unit ?? (radio ? `radio ${radio}` : 'an unknown radio');
}

function isSameRadio(alarm: Alarm, { radio, unit }: Pick<Source, 'radio' | 'unit'>): boolean {
  if (radio !== null && alarm.radio !== null) return radio === alarm.radio;
  return unit !== null && alarm.unit !== null ? unit === alarm.unit : radio === alarm.radio;
}

/** The button counts with no speech at all, and command is told at once. */
export function pressButton(desk: Desk, source: Source): void {
  const same = alarmsAt(desk, source, KIND).find((alarm) => isSameRadio(alarm, source));
  if (same) return attach(same, source.id);
  const { button, emergencyTraffic } = desk.rules.profile;
  const dueMs =
    Math.max(desk.atMs, desk.state.clockMs) + (button.openMicrophoneSeconds + button.trySeconds) * SECOND_MS;
  const alarm = raise(desk, source, {
    kind: KIND,
    unit: source.unit,
    summary: `Emergency button, ${whose(source)}`,
    ...sourceOf(source),
    dueMs,
  });
  sayNow(desk, alarm, worded(desk, alarm, 'button', { unit: whose(alarm) }), {
    tone: toneOf(desk, emergencyTraffic.tone),
    alarm: alarm.id,
  });
}

export const button: Procedure = {
  name: KIND,
  hear(desk, line) {
    const open = alarmsAt(desk, line, KIND);
    // A trunked system keeps the flag on the whole talkgroup, so it also comes with the answers.
    const isAnswer =
      open.length > 0 &&
      line.speaker.sure &&
      (line.speaker.role === 'dispatcher' || isFromCommand(desk, line));
    const isKnown = spotOf(desk, line)?.button === true;
    const unit =
      line.radioOwner?.unit ??
      (line.speaker.role === 'unit' && (line.message.call.from || line.radio) ? line.speaker.unit : null);
    if (line.button && !isAnswer && !isKnown) pressButton(desk, { ...line, unit });
    for (const alarm of alarmsAt(desk, line, KIND)) {
      if (alarm.transmissions[0] !== line.id) hearAnswer(desk, line, alarm, open.length === 1);
      else {
        alarm.unit ??= unit;
        report(desk, line, { kind: KIND, unit: alarm.unit, summary: 'emergency button', alarm: alarm.id });
      }
    }
  },
  alarmDue: {
    [KIND](desk, alarm) {
      const { tries, trySeconds } = desk.rules.profile.button;
      if (alarm.tries <= tries) {
        // A crew that has called a mayday needs the air, and no questions from us.
        if (alarmsAt(desk, alarm, 'mayday').length === 0)
          sayNow(desk, alarm, worded(desk, alarm, 'buttonTry', { unit: whose(alarm) }), { alarm: alarm.id });
        alarm.dueMs = desk.atMs + trySeconds * SECOND_MS;
        return;
      }
      alarm.summary = `Emergency button, ${whose(alarm)}: ${tries > 0 ? `no answer to ${tries} tries, so the crew is unsafe` : 'no answer'}`;
      markOverdue(desk, alarm);
      offerPrompts(desk, alarm, ['button-unanswered'], alarm.id);
    },
  },
};

function hearAnswer(desk: Desk, line: Line, alarm: Alarm, isOnlyOne: boolean): void {
  const openMs = desk.rules.profile.button.openMicrophoneSeconds * SECOND_MS;
  const isOpenMicrophone =
    line.startMs - alarm.raisedMs <= openMs &&
    openMs > 0 &&
    line.speaker.role === 'unknown' &&
    (line.radio === null || line.radio === alarm.radio);
  if (isOpenMicrophone) {
    if (alarm.unit) line.speaker = { ...line.speaker, role: 'unit', unit: alarm.unit };
    return attach(alarm, line.id);
  }
  if (desk.atMs < alarm.raisedMs || line.confidence < desk.rules.profile.confidence.command) return;
  const isCrew =
    (line.radio !== null && line.radio === alarm.radio) ||
    (line.speaker.role === 'unit' &&
      (line.speaker.unit === alarm.unit || (alarm.unit === null && /accident/.test(line.message.text))));
  const isSafe =
    factsOf(line, 'welfare').some(({ value }) => value === 'ok') &&
    !line.facts.some(({ kind }) => /duress|distress|mayday/.test(kind));
  const isAboutIt =
    (alarm.unit !== null && line.message.units.includes(alarm.unit)) ||
    (isOnlyOne && (/button|activation|alert/i.test(line.message.text) || line.message.units.length === 0));
  const resumes = factsOf(line, 'condition', 'statement', 'order').some(({ value }) => value === 'normal');
  const isStaff =
    (line.speaker.role === 'dispatcher' && line.speaker.sure) || isSurelyCommand(desk, line, alarm);
  if ((isSafe && isCrew) || (isStaff && (resumes || (isSafe && isAboutIt))))
    settle(desk, alarm, speakerTitle(line));
  else if (isAboutIt && affirms(line) && isCommandAnswering(desk, line, alarm))
    acknowledge(desk, alarm, speakerTitle(line));
}
