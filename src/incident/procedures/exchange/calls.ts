import { hasCue } from '../../../language/reading/message.js';
import { channelOf, isWithinExchange, type Desk, type Procedure } from '../../core/context.js';
import { isFromCommand, isLive, type Line } from '../../core/line.js';
import type { Channel, Speaker } from '../../core/state.js';
import { callName, DISPATCHER, speakerOf } from '../../hearing/speaker.js';
import { awaitAnswer, closeCalls } from './unanswered-calls.js';

type Exchange = NonNullable<Channel['exchange']>;

/** All that a bare call may hold besides the names: "come in", "do you copy", "with traffic". */
const HAILING = /^(come|in|do you|copy|how|over|traffic|with|on|you|are you|there|read|me|is)$/;

/** The order model: call, go-ahead, message. It keeps track of who is expected to speak next. */
export const calls: Procedure = {
  name: 'calls',
  hear(desk, line) {
    const { speaker, message } = line;
    if (!isLive(line) || message.tokens.length === 0) return;
    const channel = channelOf(desk, line.channel);
    const open =
      channel.exchange && isWithinExchange(desk, channel.exchange.atMs, line.startMs)
        ? channel.exchange
        : null;
    const listener = speakerOf(line.to, false);
    const isBare =
      !line.uncertain &&
      !/\bthank/i.test(message.text) &&
      message.body[0]?.type !== 'copy' &&
      message.body.every(({ type, text }) => type === 'glue' || HAILING.test(text));
    const invites =
      hasCue(message, 'go-ahead') || (isBare && open !== null && saysNameBack(desk, line, open));
    const isCall = isBare && !invites && speaker.role !== 'unknown' && message.call.from !== null;
    closeCalls(desk, line, invites, isCall);

    if (invites) channel.exchange = invite(desk, line, open);
    else if (isCall) {
      channel.exchange = { next: speaker, other: orDispatcher(listener), atMs: desk.atMs, invited: true };
      if (listener.role !== 'unknown') awaitAnswer(desk, line, listener);
    } else channel.exchange = afterMessage(desk, line, listener);
  },
};

function orDispatcher(speaker: Speaker): Speaker {
  return speaker.role === 'unknown' ? DISPATCHER : speaker;
}

/** A call may be answered by just saying a name. The same opening again is the caller trying again. */
function saysNameBack(desk: Desk, { message, channel }: Line, { next, other, invited }: Exchange): boolean {
  const { from, to, explicit } = message.call;
  const names = [from, to].flatMap((party) => (party ? callName(speakerOf(party, false)) : []));
  if (!invited || names.length === 0 || hasCue(message, 'question', 'you')) return false;
  if (explicit && names.length === 2) return names[0] === callName(other) && names[1] === callName(next);
  const opening = (text: string): string =>
    text
      .toLowerCase()
      .replace(/[^a-z]/g, '')
      .slice(0, 4);
  const isRepeat =
    names.length === 2 && opening(channelOf(desk, channel).lastWords?.text ?? '') === opening(message.text);
  return !isRepeat && names.every((name) => name === callName(next) || name === callName(other));
}

function invite(desk: Desk, line: Line, open: Exchange | null): Exchange {
  const { speaker, message } = line;
  const { units } = message;
  const isAnswer =
    open !== null &&
    (units.length === 0 || units.some((unit) => unit === open.next.unit || unit === open.other.unit));
  const invitee = units.find((unit) => !speaker.sure || unit !== speaker.unit);
  const next = isAnswer ? open.next : speakerOf(invitee ? { role: 'unit', name: invitee } : line.to, false);
  const other = isAnswer ? open.other : speaker.role === 'command' ? speaker : DISPATCHER;
  if (other.role === 'dispatcher' && !line.radioOwner && !message.call.explicit)
    line.speaker = { ...DISPATCHER };
  if (line.speaker.role === 'dispatcher') channelOf(desk, line.channel).dispatcherEchoedMs = desk.atMs;
  return { next, other, atMs: desk.atMs, invited: true };
}

function afterMessage(desk: Desk, line: Line, listener: Speaker): Exchange | null {
  const { speaker, message } = line;
  const isFromAbove = speaker.role !== 'unit' || isFromCommand(desk, line);
  // After a question or an order, the next voice is the one that was addressed.
  if ((listener.role === 'unit' || listener.role === 'command') && isFromAbove && !line.confirms) {
    return {
      next: listener,
      other: orDispatcher(speaker),
      atMs: desk.atMs,
      invited: !hasCue(message, 'copy', 'copies'),
    };
  }
  const mayGoOn = speaker.role === 'unit' || speaker.role === 'command';
  return mayGoOn ? { next: speaker, other: orDispatcher(listener), atMs: desk.atMs, invited: false } : null;
}
