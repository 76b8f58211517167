import { soundsLikeDistress } from '../../../language/distress.js';
import {
  isBorneOut,
  isMaydayAside,
  isSurelyHeard,
  maydayEvidence,
  unitOfMayday,
  type MaydayEvidence,
} from '../../../language/mayday.js';
import type { Message } from '../../../language/reading/message.js';
import { isOwnDistress } from '../../../language/reading/pieces.js';
import { endedLately } from '../../core/alarms.js';
import { MINUTE_MS, type Desk } from '../../core/context.js';
import { affirms, isFromCommand, type Line } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';

/** For this long after a mayday ends, talk of it is no new one. */
const AFTERMATH_MS = 15 * MINUTE_MS;

/** The words, the other readings and the spotter together, in the light of the maydays that are already open. */
export function weighMayday(desk: Desk, line: Line, open: Alarm[]): MaydayEvidence {
  const { message, spotted } = line;
  const words = weighWords(desk, line);
  if (words === 'mention') return weighMention(desk, line, open);
  const talk = open.length > 0 ? weighTalk(desk, line, words) : undefined;
  if (talk) return talk;
  if (spotted.mayday === 'strong' || (words === 'call' && isSurelyHeard(desk.rules, message, line)))
    return 'call';
  return words !== 'none' || spotted.mayday === 'weak' || isInAlternative(line) ? 'doubt' : 'none';
}

/** One bare "mayday" turns up among the faint readings of any mumble, so it counts only in a credible one. */
function isInAlternative({ alternatives, faintAlternatives }: Line): boolean {
  return faintAlternatives.some(
    (other) =>
      maydayEvidence(other) === 'call' &&
      (isBorneOut(other) || other.units.length > 0 || alternatives.includes(other)),
  );
}

function weighWords(desk: Desk, line: Line): MaydayEvidence {
  const limits = desk.rules.profile.confidence;
  const phrases = maydayEvidence(line.message);
  // Weak wording that was also poorly heard is left as a marked line. Nothing like "mayday" ever is.
  const isFaint =
    phrases === 'doubt' &&
    line.confidence < limits.mayday &&
    line.message.facts.every(({ kind }) => kind !== 'mayday');
  if (isFaint) return 'none';
  if (phrases !== 'none' || line.confidence < limits.distress) return phrases;
  // Scraps of our own echo can look like anything, and the dispatcher is in no danger.
  const isFromTheField = !line.overOwnVoice && !(line.speaker.role === 'dispatcher' && line.speaker.sure);
  return isFromTheField && soundsLikeDistress(desk.rules, line.message) ? 'doubt' : 'none';
}

/** "Copy the mayday" is news only if it speaks of one that we never heard. */
function weighMention(desk: Desk, line: Line, open: Alarm[]): MaydayEvidence {
  const { facts } = line.message;
  const about = unitOfMayday(line.message);
  const isClear = line.spotted.mayday === 'none' && line.confidence >= desk.rules.profile.confidence.mayday;
  if (open.length === 0 && isClear && isMaydayAside(line.message)) return 'none';
  if (tellsOwnDistress(line.message) && !isStaff(desk, line)) return 'call';
  if (endedLately(desk, line, 'mayday', AFTERMATH_MS)) return 'mention';
  if (open.length > 0)
    return about !== null && open.every(({ unit }) => unit !== null && unit !== about) ? 'doubt' : 'mention';
  if (facts.some(({ kind, value }) => kind === 'mayday' && value === 'clear'))
    return isStaff(desk, line) ? 'mention' : 'doubt';
  const namesCrew = about !== null && facts.every(({ mood }) => mood === 'statement');
  const isNews = namesCrew || facts.some(({ kind }) => kind === 'distress');
  return isNews && isSurelyHeard(desk.rules, line.message, line) ? 'call' : 'doubt';
}

/** While a mayday is open, command and dispatch speak of it in many ways, and crews of the member who is down. */
function weighTalk(desk: Desk, line: Line, words: MaydayEvidence): MaydayEvidence | undefined {
  const { message } = line;
  if (tellsOwnDistress(message) || unitOfMayday(message) !== null) return undefined;
  const isRepeated = message.facts.some(({ kind, value }) => kind === 'mayday' && value === 'call');
  if (isStaff(desk, line) && (!isRepeated || (affirms(line) && line.speaker.sure))) return 'mention';
  if (!isRepeated && /\byou( have|.ve got| got) a mayday\b/i.test(message.text)) return 'mention';
  if (line.spotted.mayday !== 'none' || message.facts.some(({ kind }) => kind === 'mayday')) return undefined;
  return words === 'none' ? undefined : words === 'call' ? 'doubt' : 'mention';
}

function isStaff(desk: Desk, line: Line): boolean {
  return (
    (isFromCommand(desk, line) || line.speaker.role === 'dispatcher') && (line.speaker.sure || affirms(line))
  );
}

function tellsOwnDistress({ facts }: Message): boolean {
  return facts.some(({ piece, mood }) => isOwnDistress(piece) && mood !== 'negated');
}

/** The unit in trouble, as far as it can be told. */
export function maydayCaller(desk: Desk, line: Line): string | null {
  const { message, speaker, radioOwner } = line;
  const { from, to, explicit, pieces } = message.call;
  const about = unitOfMayday(message);
  if (about) return about;
  if (from?.role === 'unit' && speaker.role === 'unit') return speaker.unit;
  const passesOn = speaker.role === 'dispatcher' || (isFromCommand(desk, line) && speaker.sure);
  if (radioOwner?.unit && !passesOn) return radioOwner.unit;
  const addressee = explicit || (passesOn && pieces.length > 1) ? to?.name : undefined;
  const named = message.units.find((unit) => unit !== addressee);
  const isSpeaker = passesOn ? tellsOwnDistress(message) : speaker.role === 'unit';
  return named ?? (isSpeaker ? speaker.unit : null);
}
