import type { Party } from '../../language/reading/call.js';
import { hasCue, readMessage, type Message } from '../../language/reading/message.js';
import { radioKey } from '../../language/rules.js';
import { channelOf, isWithinExchange, type Desk } from '../core/context.js';
import type { Speaker } from '../core/state.js';

export const NOBODY: Speaker = { role: 'unknown', unit: null, commandName: '', sure: false };

export const DISPATCHER: Speaker = { ...NOBODY, role: 'dispatcher' };

/** What a speaker is called on the air, whatever the agency calls its dispatcher. */
export function callName({ role, unit }: Speaker): string {
  return role === 'unit' ? unit! : role === 'command' ? 'Command' : 'Dispatch';
}

export function speakerOf(party: Party | null, sure: boolean): Speaker {
  if (party?.role === 'unit') return { role: 'unit', unit: party.name, commandName: '', sure };
  if (party?.role === 'command') return { role: 'command', unit: null, commandName: party.name, sure };
  return party?.role === 'dispatcher' ? { ...NOBODY, role: 'dispatcher', sure } : NOBODY;
}

function partyOfSpeaker({ role, unit, commandName }: Speaker): Party | null {
  return role === 'unknown' ? null : { role, name: role === 'unit' ? unit! : commandName };
}

/** Whose radio it is, by the roster or else by the radio system's own name for it. */
export function radioOwner(desk: Desk, radio: string | null, alias: string | undefined): Speaker | null {
  const listed = radio === null ? undefined : desk.rules.roster.byRadio.get(radioKey(radio))?.unit;
  const name = listed ?? alias?.replaceAll('_', ' ');
  if (!name) return null;
  const message = readMessage(desk.rules, name, inPlay(desk));
  const [unit] = message.units;
  if (unit) return speakerOf({ role: 'unit', name: unit }, true);
  if (hasCue(message, 'command')) return speakerOf({ role: 'command', name: '' }, true);
  if (hasCue(message, 'dispatcher') || /\bconsole\b/i.test(name))
    return speakerOf({ role: 'dispatcher', name: '' }, true);
  return listed ? speakerOf({ role: 'unit', name: listed }, true) : null;
}

/** The unit that last named itself on this radio. */
export function lastUserOf(desk: Desk, radio: string | null): Speaker | null {
  const unit =
    radio === null ? undefined : Object.values(desk.state.units).find((each) => each.radio === radio);
  return unit ? speakerOf({ role: 'unit', name: unit.name }, false) : null;
}

export function inPlay(desk: Desk): (key: string) => string | undefined {
  return (key) => desk.state.units[`#${key}`]?.name;
}

/** The speaker that the exchange so far leads one to expect, when a message names none. */
export function expectedSpeaker(
  desk: Desk,
  channel: string,
  message: Message,
  startMs: number,
): { speaker: Speaker; to: Party | null } | null {
  const { exchange } = channelOf(desk, channel);
  if (!exchange || !isWithinExchange(desk, exchange.atMs, startMs)) return null;
  const { next, other, invited } = exchange;
  const { to } = message.call;
  const isAddressed = (speaker: Speaker): boolean =>
    to?.role === speaker.role && (to.role !== 'unit' || to.name === speaker.unit);
  if (isAddressed(next)) return { speaker: { ...other, sure: false }, to };
  if (to && !isAddressed(other)) return null;
  const reports = message.facts.some(({ kind, mood }) => mood === 'statement' && kind !== 'welfare');
  // The answer to a call comes from the one who was called.
  const answers =
    hasCue(message, 'go-ahead') ||
    (!invited && !reports && hasCue(message, 'copy') && !hasCue(message, 'self'));
  if (answers) return { speaker: { ...other, sure: false }, to: partyOfSpeaker(next) };
  // Once the message has been given, a new status or an emergency may be anyone's.
  const isNews = message.facts.some(({ kind }) =>
    /^(status|mayday|distress|par|duress|emergency-traffic)$/.test(kind),
  );
  if (!invited && isNews) return null;
  return { speaker: { ...next, sure: next.sure && invited }, to: partyOfSpeaker(other) };
}

/** Joins what the words say of the speaker with what the radio or the exchange implies. */
export function resolveSpeaker(
  message: Message,
  owner: Speaker | null,
  implied: Speaker,
): { speaker: Speaker; to: Party | null } {
  const { from, to, explicit } = message.call;
  const named = speakerOf(from, explicit);
  if (!from) return { speaker: implied, to };
  if (!owner) return { speaker: named, to };
  const isOwner = (party: Party | null): boolean =>
    party?.role === owner.role && (owner.role !== 'unit' || party.name === owner.unit);
  if (isOwner(from)) return { speaker: { ...named, sure: true }, to };
  if (owner.role === 'dispatcher' || (!explicit && isOwner(to)))
    return { speaker: owner, to: from.role === 'dispatcher' ? to : from };
  // "Command, ..." from a crew's radio may be either that crew's call or its new title.
  return {
    speaker: named.role === 'command' ? (explicit ? { ...named, unit: owner.unit } : owner) : named,
    to,
  };
}
