import { hasCue } from '../../../language/reading/message.js';
import { openAlarms, raise, settle } from '../../core/alarms.js';
import { cancelTimer, SECOND_MS, setTimer, type Desk, type Procedure } from '../../core/context.js';
import { isFromCommand, speakerTitle, type Line } from '../../core/line.js';
import type { Speaker } from '../../core/state.js';
import { isHeld } from '../../core/voice.js';
import { callName } from '../../hearing/speaker.js';

const NAME = 'unanswered-calls';
/** Between the caller and the callee in a timer's topic. */
const CALLS = ' > ';

export const unansweredCalls: Procedure = {
  name: NAME,
  timerDue(desk, timer) {
    // A routine call is rightly ignored while an emergency holds the channel.
    if (isHeld(desk, timer.channel)) return;
    const summary = `${timer.topic.replace(CALLS, ' called ')} and got no answer`;
    raise(desk, timer, { kind: 'call-unanswered', unit: timer.unit, summary, part: timer.topic });
  },
};

/** Calling again does not put the deadline off. */
export function awaitAnswer(desk: Desk, line: Line, callee: Speaker): void {
  const topic = callName(line.speaker) + CALLS + callName(callee);
  const key = `${NAME}:${line.channel}:${topic}`;
  const isRaised = openAlarms(desk, 'call-unanswered').some(
    ({ part, channel }) => part === topic && channel === line.channel,
  );
  if (desk.state.timers[key] || isRaised) return;
  const dueMs = desk.atMs + desk.rules.profile.calls.answerSeconds * SECOND_MS;
  const unit = line.speaker.role === 'unit' ? line.speaker.unit : callee.unit;
  setTimer(desk, key, line, { procedure: NAME, name: `Answer to ${speakerTitle(line)}`, unit, topic, dueMs });
}

/** Ends the wait for each call that this line answers. */
export function closeCalls(desk: Desk, line: Line, invites: boolean, isCall: boolean): void {
  const { speaker, message } = line;
  const names =
    speaker.role === 'unknown'
      ? []
      : [callName(speaker), speaker.unit, isFromCommand(desk, line) && 'Command'];
  const isAnswered = (topic: string): boolean => {
    const [caller = '', callee = ''] = topic.split(CALLS);
    const isNamed = message.units.includes(caller) || (caller === 'Command' && hasCue(message, 'command'));
    const namesOthers = message.units.some((unit) => unit !== caller && unit !== callee);
    if (invites) return isNamed || !namesOthers;
    // A caller who goes on with the message has had a go-ahead that we missed.
    if (names.includes(caller)) return !isCall;
    if (!names.includes(callee)) return isNamed && !isCall;
    return callee === 'Dispatch' || callee === 'Command' ? isNamed || !namesOthers : true;
  };
  for (const [key, timer] of Object.entries(desk.state.timers)) {
    if (timer.procedure === NAME && timer.channel === line.channel && isAnswered(timer.topic))
      cancelTimer(desk, key);
  }
  for (const alarm of openAlarms(desk, 'call-unanswered')) {
    if (alarm.channel === line.channel && isAnswered(alarm.part!))
      settle(desk, alarm, alarm.part!.split(CALLS)[1]!);
  }
}
