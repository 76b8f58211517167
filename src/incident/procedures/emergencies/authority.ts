import { hasCue } from '../../../language/reading/message.js';
import { incidentAt } from '../../core/board.js';
import type { Desk } from '../../core/context.js';
import { isFromCommand, type Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { sharesName } from '../../hearing/routing.js';

/** Nothing about the sound, the time or the radio speaks against this line being command's word on the alarm. */
export function couldBeCommand(desk: Desk, line: Line, alarm: Alarm): boolean {
  if (line.overOwnVoice || line.uncertain || line.confidence < desk.rules.profile.confidence.command)
    return false;
  if (desk.atMs < alarm.raisedMs) return false;
  const { from, to } = line.message.call;
  if (
    line.alternatives.some(
      ({ call, pieces }) =>
        call.from?.role !== from?.role ||
        call.to?.role !== to?.role ||
        countOf(pieces) > countOf(line.message.pieces),
    )
  )
    return false;

  const command = incidentAt(desk, alarm)?.command;
  const { commandName } = line.speaker;
  const isOtherIncident =
    line.incident !== alarm.incident &&
    alarm.incident !== null &&
    sharesName(desk, commandName, incidentAt(desk, line)?.command?.name);
  if (isOtherIncident) return false;
  const owner = line.radioOwner;
  if (owner?.role === 'dispatcher' || (owner?.unit && command?.unit && owner.unit !== command.unit))
    return false;
  // The crew in trouble cannot answer its own mayday, whatever it calls itself.
  const isCaller =
    (line.radio !== null && line.radio === alarm.radio) ||
    (alarm.unit !== null &&
      (owner?.unit === alarm.unit || (line.speaker.role === 'unit' && line.speaker.unit === alarm.unit)));
  return alarm.kind !== 'mayday' || !isCaller;
}

function countOf(pieces: Line['message']['pieces']): number {
  return pieces.filter(({ type }) => type === 'not' || type === 'question').length;
}

/** Strong evidence that the alarm's own command is speaking. */
export function isSurelyCommand(desk: Desk, line: Line, alarm: Alarm): boolean {
  const { from, to } = line.message.call;
  // In "Dispatch, Command, ..." the dispatcher would be reading back or asking, and not declaring.
  const declares =
    from?.role === 'command' && to?.role === 'dispatcher' && !hasCue(line.message, 'copy', 'you', 'question');
  const ownsIncident =
    line.speaker.role === 'command' || alarm.incident === null || line.incident === alarm.incident;
  return (
    isFromCommand(desk, line) &&
    ownsIncident &&
    (line.speaker.sure || declares) &&
    couldBeCommand(desk, line, alarm)
  );
}

/** As `isSurelyCommand`, but "Command, copy" is enough: no one else opens an answer that way. */
export function isCommandAnswering(desk: Desk, line: Line, alarm: Alarm): boolean {
  const { call, body } = line.message;
  const opensWithCopy =
    call.from !== null && call.to === null && (body[0]?.type === 'copy' || body[0]?.type === 'go-ahead');
  return (
    isSurelyCommand(desk, line, alarm) ||
    (opensWithCopy && isFromCommand(desk, line) && couldBeCommand(desk, line, alarm))
  );
}
