import { hasCue } from '../../language/reading/message.js';
import { openAlarms, raise, settle } from '../core/alarms.js';
import { cancelTimer, channelOf, SECOND_MS, setTimer, type Desk, type Procedure } from '../core/context.js';
import { isFromCommand, speakerTitle, type Line } from '../core/line.js';
import type { Speaker } from '../core/state.js';
import { isHeld } from '../core/voice.js';
import { NOBODY, speakerOf } from '../hearing/speaker.js';

const NAME = 'calls';
const DISPATCHER: Speaker = { ...NOBODY, role: 'dispatcher' };

function nameOf({ role, unit }: Speaker): string {
  return role === 'unit' ? unit! : role === 'command' ? 'Command' : 'Dispatch';
}

/** The order model: call, go-ahead, message. It tracks who speaks next, and notices a call that nobody answers. */
export const calls: Procedure = {
  name: NAME,
  hear(desk, line) {
    if (line.late || line.corrected || line.overOwnVoice || line.message.tokens.length === 0) return;
    const channel = channelOf(desk, line.channel);
    const { exchange } = channel;
    const { speaker, message } = line;
    const listener = speakerOf(line.to, false);
    const isBare =
      message.body.every(
        ({ type, text }) =>
          type === 'glue' ||
          /^(come|in|do you|copy|how|over|traffic|with|on|you|are you|there|read|me)$/.test(text),
      ) &&
      !(message.body[0]?.type === 'copy') &&
      !line.uncertain;
    const isRecent =
      exchange !== null &&
      line.startMs - exchange.atMs <= desk.rules.profile.calls.exchangeSeconds * SECOND_MS;
    // A call is answered with "go ahead", or just by saying a name back.
    const namesBack =
      isBare &&
      isRecent &&
      exchange.invited &&
      (message.call.to === null || !message.call.explicit
        ? sameParties(line, exchange.next, exchange.other) && !repeatsCall(desk, line)
        : nameOf(speaker) === nameOf(exchange.other) && nameOf(listener) === nameOf(exchange.next));
    const invites = hasCue(message, 'go-ahead') || namesBack;
    const isCall = isBare && !invites && speaker.role !== 'unknown' && message.call.from !== null;
    closeCalls(desk, line, invites, isCall);

    const atMs = desk.atMs;
    if (invites) {
      const isOpen =
        isRecent &&
        (message.units.length === 0 ||
          message.units.some((unit) => unit === exchange.next.unit || unit === exchange.other.unit));
      const invitee = message.units.find((unit) => unit !== (speaker.sure ? speaker.unit : null));
      const next = isOpen
        ? exchange.next
        : invitee
          ? speakerOf({ role: 'unit', name: invitee }, false)
          : listener;
      channel.exchange = {
        next,
        other: isOpen ? exchange.other : speaker.role === 'command' ? speaker : DISPATCHER,
        atMs,
        invited: true,
      };
      if (channel.exchange.other.role === 'dispatcher' && !line.radioOwner && !message.call.explicit)
        Object.assign(line, { speaker: DISPATCHER });
      if (line.speaker.role === 'dispatcher') channel.dispatcherEchoedMs = atMs;
    } else if (isCall) {
      channel.exchange = {
        next: speaker,
        other: listener.role === 'unknown' ? DISPATCHER : listener,
        atMs,
        invited: true,
      };
      if (listener.role !== 'unknown') awaitAnswer(desk, line, listener);
    } else if (
      listener.role !== 'unknown' &&
      listener.role !== 'dispatcher' &&
      (speaker.role !== 'unit' || isFromCommand(desk, line)) &&
      !line.confirms
    ) {
      // After a question or an order, the next voice is the one that was addressed.
      channel.exchange = {
        next: listener,
        other: speaker.role === 'unknown' ? DISPATCHER : speaker,
        atMs,
        invited: !hasCue(message, 'copy', 'copies'),
      };
    } else {
      channel.exchange =
        speaker.role === 'unit' || speaker.role === 'command'
          ? {
              next: speaker,
              other: listener.role === 'unknown' ? DISPATCHER : listener,
              atMs,
              invited:
                line.facts.length === 0 &&
                isRecent &&
                exchange.invited &&
                nameOf(exchange.next) === nameOf(speaker) &&
                hasCue(message, 'copy'),
            }
          : null;
    }
  },
  timerDue(desk, timer) {
    // A routine call is rightly ignored while an emergency holds the channel.
    if (isHeld(desk, timer.channel)) return;
    const [caller, callee] = timer.topic.split('>');
    raise(desk, timer, {
      kind: 'call-unanswered',
      unit: timer.unit,
      summary: `${caller} called ${callee} and got no answer`,
      part: timer.topic,
    });
  },
};

function sameParties({ message: { call } }: Line, ...parties: Speaker[]): boolean {
  const named = [call.from, call.to].filter((party) => party !== null);
  return (
    named.length > 0 &&
    named.every((party) => parties.some((each) => nameOf(each) === nameOf(speakerOf(party, false))))
  );
}

/** The same words again are the caller trying again. */
function repeatsCall(desk: Desk, line: Line): boolean {
  const fold = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[^a-z]/g, '')
      .slice(0, 4);
  const last = channelOf(desk, line.channel).lastWords;
  return (
    line.message.call.to !== null &&
    line.message.call.from !== null &&
    fold(last?.text ?? '') === fold(line.message.text)
  );
}

function awaitAnswer(desk: Desk, line: Line, callee: Speaker): void {
  const topic = `${nameOf(line.speaker)}>${nameOf(callee)}`;
  const key = `${NAME}:${line.channel}:${topic}`;
  const isRaised = openAlarms(desk, 'call-unanswered').some(
    ({ part, channel }) => part === topic && channel === line.channel,
  );
  if (desk.state.timers[key] || isRaised) return;
  const dueMs = desk.atMs + desk.rules.profile.calls.answerSeconds * SECOND_MS;
  setTimer(desk, key, line, {
    procedure: NAME,
    name: `Answer to ${speakerTitle(line)}`,
    unit: line.speaker.role === 'unit' ? line.speaker.unit : callee.unit,
    topic,
    dueMs,
  });
}

function closeCalls(desk: Desk, line: Line, invites: boolean, isCall: boolean): void {
  const { speaker, message } = line;
  const speaks = (name: string): boolean =>
    speaker.role !== 'unknown' &&
    (name === nameOf(speaker) || name === speaker.unit || (name === 'Command' && isFromCommand(desk, line)));
  const isAnswered = (topic: string): boolean => {
    const [caller = '', callee = ''] = topic.split('>');
    const isNamed = message.units.includes(caller) || (caller === 'Command' && hasCue(message, 'command'));
    const namesOthers = message.units.some((unit) => unit !== caller && unit !== callee);
    if (invites) return isNamed || !namesOthers;
    // A caller who goes on with the message has had a go-ahead that we missed.
    if (speaks(caller)) return !isCall;
    return speaks(callee) ? callee !== 'Dispatch' || isNamed || !namesOthers : isNamed && !isCall;
  };
  for (const [key, timer] of Object.entries(desk.state.timers)) {
    if (timer.procedure === NAME && timer.channel === line.channel && isAnswered(timer.topic))
      cancelTimer(desk, key);
  }
  for (const alarm of openAlarms(desk, 'call-unanswered')) {
    if (alarm.channel === line.channel && isAnswered(alarm.part!))
      settle(desk, alarm, alarm.part!.split('>')[1]!);
  }
}
