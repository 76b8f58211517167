import { cluesIn, distressScore } from './distress-score.js';
import type { Fact } from './reading/facts.js';
import type { Message } from './reading/message.js';
import { isAny, isPhrase } from './reading/pieces.js';
import type { Rules } from './rules.js';
import type { Token } from './words/tokens.js';

const OURS = /^(i|we|me|us|my|our|with|firefighters?|members?|crew)$/;
const THIRD_PERSON = /^(he|she|they)$/;
const INDOORS = /\b((in|up|down) here|inside|smoke|heat|help)\b/i;
const DENIAL = /^(no|not|none|nobody|any|without)$/;
const PERILS_FOR_DOUBT = 2;

/** How far a message without the word "mayday" shows a crew in trouble. */
export function distressEvidence(message: Message): 'call' | 'doubt' | 'none' {
  const distress = message.facts.filter(
    (fact) =>
      fact.kind === 'distress' &&
      !/negated|question|conditional/.test(fact.mood) &&
      !isOfThePublic(message, fact) &&
      !(fact.value === 'everyday' && isOnAnErrand(message)),
  );
  if (distress.some(({ value }) => value === 'strong')) return 'call';
  if (mayBePage(message)) return 'none';
  const isCry = message.body.length > 0 && message.body.every(({ text }) => text === 'help');
  const addsUp = harmsColleague(message) || perilsOf(message).size >= PERILS_FOR_DOUBT;
  return distress.length > 0 || isCry || addsUp ? 'doubt' : 'none';
}

/** Trouble told in words that no phrase has. What raises an alarm of its own is left to that. */
export function soundsLikeDistress({ distressWeights, profile }: Rules, message: Message): boolean {
  const hasOwnAlarm = message.facts.some(
    ({ kind, value }) =>
      /^(emergency-traffic|evacuation|duress)$/.test(kind) || (kind === 'par' && value === 'short'),
  );
  if (hasOwnAlarm || mayBePage(message)) return false;
  return distressScore(distressWeights, cluesIn(message)) > profile.mayday.distressScore;
}

/** A page for a "man down" is about the public. */
function mayBePage({ facts, address, tokens, details }: Message): boolean {
  const sends = facts.some(({ kind, value }) => kind === 'dispatch' && value === 'send');
  const mayBeOurs = details.air !== undefined || tokens.some(({ text }) => OURS.test(text));
  return sends || (address !== null && !mayBeOurs);
}

/** "The caller said I'm trapped" and "occupants can't get out", but not "we have a victim, can't get out". */
function isOfThePublic({ tokens, details }: Message, { piece }: Fact): boolean {
  const earlier = tokens.slice(0, tokens.indexOf(piece.tokens[0]!));
  const endsWith = (mentions: Token[][] = []): boolean =>
    mentions.some((mention) => mention.at(-1) === earlier.at(-1));
  if (endsWith(details.quotation)) return true;
  if (THIRD_PERSON.test(earlier.at(-1)?.text ?? '') && details.civilian && !details.colleague) return true;
  const goesOnAboutCivilian = earlier.at(-1)?.text === 'and' && details.civilian !== undefined;
  const isOurs = [...earlier, ...piece.tokens].some(({ text }) => OURS.test(text));
  return !isOurs && piece.pause === 'none' && (endsWith(details.civilian) || goesOnAboutCivilian);
}

/** "We're lost, what's the cross street", with nothing in it of a building or of air. */
function isOnAnErrand({ details, body, text }: Message): boolean {
  const inBody = ([first]: Token[]): boolean => body.some(({ tokens }) => tokens.includes(first!));
  const isIndoors = details.location !== undefined || details.air !== undefined || INDOORS.test(text);
  return !isIndoors && (details.errand?.some(inBody) ?? false);
}

/** "We found a firefighter, he's not breathing". */
function harmsColleague({ tokens, details, pieces }: Message): boolean {
  const [colleague] = details.colleague?.[0] ?? [];
  if (!colleague || details.civilian) return false;
  return (details.harm ?? []).some(([harm]) => {
    const upToHarm = tokens.slice(0, tokens.indexOf(harm!));
    const isDoubted = pieces.some(
      (piece) =>
        isAny(piece, 'question', 'if') && piece.text !== 'who' && upToHarm.includes(piece.tokens[0]!),
    );
    const isDenied =
      upToHarm.some(({ text }) => DENIAL.test(text)) && !upToHarm.some(({ text }) => text === 'can');
    return upToHarm.includes(colleague) && !harm!.asked && !isDoubted && !isDenied;
  });
}

/** The signs of trouble that may be the speaker's own. */
function perilsOf(message: Message): Set<string> {
  const { tokens, details } = message;
  const says = (words: RegExp): boolean => tokens.some(({ text }) => words.test(text));
  if (details.civilian || says(/^(he|she|they|you|if)$/) || !says(/^(i|we|me|us|my|air|pass|help|crews?)$/))
    return new Set();
  const own = details.peril?.filter(([first]) => !isDisowned(message, first!));
  return new Set(own?.map((mention) => mention.map(({ text }) => text).join(' ')));
}

/** As in "two trapped", "not trapped", "the gate is stuck" and "stuck in traffic". */
function isDisowned({ tokens, pieces }: Message, token: Token): boolean {
  if (pieces.some((piece) => isPhrase(piece, 'ignore') && piece.tokens.includes(token))) return true;
  if (token.pause !== 'none') return false;
  const at = tokens.indexOf(token);
  const before = tokens[at - 1]!;
  const isOfThing =
    before.text === 'is' && !tokens.slice(Math.max(0, at - 3), at).some(({ text }) => OURS.test(text));
  return isOfThing || before.kind === 'number' || /^(not|no|nobody)$/.test(before.text);
}
