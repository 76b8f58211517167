import { isDepartment } from '../../../language/rules.js';
import { acknowledge, alarmsAt, clear } from '../../core/alarms.js';
import { SECOND_MS, type Desk } from '../../core/context.js';
import { speakerTitle, type Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { sayNow, worded } from '../../core/voice.js';
import { isSurelyCommand } from './authority.js';
import { KIND } from './emergency-message.js';

/** After a confirmation, the human dispatcher gets this long to cancel it before we do. */
const CANCEL_WAIT_MS = 15 * SECOND_MS;

export function hearClearing(desk: Desk, line: Line, alarm: Alarm): void {
  const byCommand = isSurelyCommand(desk, line, alarm);
  const { role, unit } = line.speaker;
  if (desk.rules.profile.emergencyTraffic.clearedBy === 'command') {
    if (byCommand) endEmergency(desk, alarm, speakerTitle(line), !line.late);
  } else if (role === 'dispatcher' || line.to?.role === 'everyone') {
    if (byCommand || alarm.stage === 'confirmed')
      endEmergency(desk, alarm, speakerTitle(line), role !== 'dispatcher');
  } else if (byCommand || (unit !== null && isInvolved(desk, alarm, unit))) {
    acknowledge(desk, alarm, speakerTitle(line));
    Object.assign(alarm, { stage: 'confirmed', dueMs: desk.atMs + CANCEL_WAIT_MS });
  }
}

/** "27C" is the chief of "27C2", and any of a town's units speaks for its department. */
function isInvolved(desk: Desk, alarm: Alarm, unit: string): boolean {
  return (
    alarm.unit === null ||
    alarm.unit === unit ||
    alarm.unit.replace(/(?<=[A-Z])\d+$/, '') === unit ||
    isDepartment(desk.rules, alarm.unit)
  );
}

export function endEmergency(desk: Desk, alarm: Alarm, by: string, confirm: boolean): void {
  clear(desk, alarm, by);
  const isLast = alarmsAt(desk, alarm, KIND, 'mayday').length === 0;
  if (confirm && isLast) sayNow(desk, alarm, worded(desk, alarm, 'emergencyCleared', { unit: alarm.unit }));
}
