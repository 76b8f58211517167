import { hasCue } from '../../../language/reading/message.js';
import { isAny } from '../../../language/reading/pieces.js';
import { incidentAt } from '../../core/board.js';
import type { Desk } from '../../core/context.js';
import { affirms, factsOf, isFromCommand, type Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { sharesName } from '../../hearing/routing.js';

/** Nothing about the sound, the time or the radio speaks against this line being command's word on the alarm. */
export function couldBeCommand(desk: Desk, line: Line, alarm: Alarm): boolean {
  return (
    isHeardWell(desk, line) &&
    desk.atMs >= alarm.raisedMs &&
    !isOtherCommand(desk, line, alarm) &&
    !isOthersRadio(desk, line, alarm) &&
    !(alarm.kind === 'mayday' && isCaller(line, alarm))
  );
}

/** No credible other reading has another speaker, or makes a question or a denial of it. */
function isHeardWell(desk: Desk, line: Line): boolean {
  if (line.overOwnVoice || line.uncertain || line.confidence < desk.rules.profile.confidence.command)
    return false;
  const { from, to } = line.message.call;
  return line.alternatives.every(
    ({ call, pieces }) =>
      call.from?.role === from?.role &&
      call.to?.role === to?.role &&
      doubtsIn(pieces) <= doubtsIn(line.message.pieces),
  );
}

function isOtherCommand(desk: Desk, line: Line, alarm: Alarm): boolean {
  return (
    line.incident !== alarm.incident &&
    alarm.incident !== null &&
    sharesName(desk, line.speaker.commandName, incidentAt(desk, line)?.command?.name)
  );
}

function isOthersRadio(desk: Desk, { radioOwner: owner }: Line, alarm: Alarm): boolean {
  const commander = incidentAt(desk, alarm)?.command?.unit;
  return owner?.role === 'dispatcher' || Boolean(owner?.unit && commander && owner.unit !== commander);
}

/** The crew in trouble cannot answer its own mayday, whatever it calls itself. */
function isCaller({ radio, radioOwner, speaker }: Line, alarm: Alarm): boolean {
  if (radio !== null && radio === alarm.radio) return true;
  const isSameUnit =
    radioOwner?.unit === alarm.unit || (speaker.role === 'unit' && speaker.unit === alarm.unit);
  return alarm.unit !== null && isSameUnit;
}

function doubtsIn(pieces: Line['message']['pieces']): number {
  return pieces.filter(({ type }) => type === 'not' || type === 'question').length;
}

/** Strong evidence that the alarm's own command is speaking. */
export function isSurelyCommand(desk: Desk, line: Line, alarm: Alarm): boolean {
  const ownsIncident =
    line.speaker.role === 'command' || alarm.incident === null || line.incident === alarm.incident;
  return (
    isFromCommand(desk, line) &&
    ownsIncident &&
    (line.speaker.sure || declaresToDispatch(line) || declaresToAll(line)) &&
    couldBeCommand(desk, line, alarm)
  );
}

/** In "Dispatch, Command, ..." the dispatcher would be reading back or asking, and not declaring. */
function declaresToDispatch({ message }: Line): boolean {
  const { from, to } = message.call;
  return from?.role === 'command' && to?.role === 'dispatcher' && !hasCue(message, 'copy', 'you', 'question');
}

/** Nobody else would say "Command clears the mayday", or tell command to resume traffic. */
function declaresToAll(line: Line): boolean {
  const { call, body } = line.message;
  if (call.from?.role !== 'command' || call.to !== null || call.pieces.length !== 1) return false;
  const isSubject =
    body[0]?.pause === 'none' && /^(clears|cancels|terminates|ends|lifts) /.test(body[0].text);
  return (
    isSubject || factsOf(line, 'condition', 'statement', 'order').some(({ value }) => value === 'normal')
  );
}

/** As `isSurelyCommand`, but "Command, copy" is enough: no one else opens an answer that way. */
export function isCommandAnswering(desk: Desk, line: Line, alarm: Alarm): boolean {
  const { call, body } = line.message;
  const opensWithCopy =
    call.from !== null && call.to === null && isAny(body[0], 'copy', 'go-ahead') && affirms(line);
  return (
    isSurelyCommand(desk, line, alarm) ||
    (opensWithCopy && isFromCommand(desk, line) && couldBeCommand(desk, line, alarm))
  );
}
