import type { Rules } from '../rules.js';
import { titleCase } from '../words/tokens.js';
import { asksOfPhrase, isAny, isAskingToLog, isOwnDistress, isPhrase, type Piece } from './pieces.js';

const LONGEST_TOWN_WORDS = 3;
const ROLES = ['unit', 'command', 'dispatcher', 'everyone', 'sector', 'assistant'] as const;

export interface Party {
  role: (typeof ROLES)[number];
  /** A unit's name, or the place that a command is named for; otherwise it may be empty. */
  name: string;
}

/** Who is talking to whom, as far as the words show. */
export interface Call {
  from: Party | null;
  to: Party | null;
  /** The words leave no doubt about who is speaking: "A to B", "B from A", "this is A", "A copies". */
  explicit: boolean;
  /** The pieces that make up the call, which are not part of the message. */
  pieces: Piece[];
}

interface Named {
  party: Party;
  end: number;
}

export function partyOf(piece: Piece | undefined): Party | null {
  const role = ROLES.find((each) => each === piece?.type);
  if (!role || !piece) return null;
  return {
    role,
    name: role === 'sector' ? titleCase(piece.text) : isAny(piece, 'unit', 'command') ? piece.text : '',
  };
}

export function readCall(rules: Rules, pieces: readonly Piece[]): Call {
  const start = pieces.findIndex((piece) => !opensCall(piece));
  const call = callAt(rules, pieces, Math.max(0, start));
  if (call.explicit) return call;
  // The speaker may come later: "... Ladder 2, this is Command", "... Command copies".
  const index = pieces.findIndex(
    (piece, at) =>
      isAny(piece, 'unit', 'command', 'dispatcher') &&
      (isAny(pieces[at - 1], 'this-is') ||
        (isAny(pieces[at + 1], 'copies') && !pieces[at + 1]!.tokens[0]!.asked)) &&
      !pieces
        .slice(0, at)
        .some((before) => isAny(before, 'question', 'if', 'order', 'unsure', 'says', 'not')),
  );
  const from = partyOf(pieces[index]);
  if (!from) return call;
  const other = [call.from, call.to].find(
    (party) => party && (party.role !== from.role || party.name !== from.name),
  );
  // "Engine 5, we heard it too, Command copies" is still Engine 5 talking.
  if (call.from && other === call.from && pieces.slice(0, index).some((piece) => piece.type === 'self'))
    return call;
  return { from, to: other ?? null, explicit: true, pieces: call.pieces };
}

function opensCall(piece: Piece): boolean {
  const urgent = (['mayday', 'emergency-traffic', 'priority-traffic', 'drill'] as const).some((kind) =>
    isPhrase(piece, kind),
  );
  return (
    (urgent && piece.phrase?.value !== 'mention') ||
    piece.text === 'ok' ||
    isAny(piece, 'break', 'correction', 'and')
  );
}

function partyAt(pieces: readonly Piece[], index: number): Named | undefined {
  for (let at = index; at <= index + LONGEST_TOWN_WORDS; at++) {
    const party = partyOf(pieces[at]);
    if (
      party &&
      (at === index || (pieces[at]!.pause === 'none' && isAny(pieces[at], 'unit', 'dispatcher')))
    ) {
      const twoWords = party.role === 'dispatcher' && pieces[at + 1]?.type === 'dispatcher';
      return { party, end: at + (twoWords ? 2 : 1) };
    }
    if (pieces[at]?.type !== 'word') return undefined;
  }
  return undefined;
}

function callAt(rules: Rules, pieces: readonly Piece[], start: number): Call {
  const made = (from: Party | null, to: Party | null, end: number, explicit = false): Call => ({
    from,
    to,
    explicit,
    pieces: pieces.slice(start, end),
  });
  if (pieces[start]?.text === 'it' && pieces[start + 1]?.text === 'is' && isAny(pieces[start + 2], 'unit'))
    return { ...callAt(rules, pieces, start + 2), pieces: pieces.slice(start, start + 3) };
  if (isAny(pieces[start], 'this-is')) {
    const call = callAt(rules, pieces, start + 1);
    const from = partyAt(pieces, start + 1);
    if (call.explicit) return call;
    return from ? made(from.party, null, from.end, true) : made(null, null, start);
  }
  let first = partyAt(pieces, start);
  if (!first) {
    // Someone with a name we do not know may still say whom they are calling.
    const link = pieces.findIndex((piece, at) => at >= start && piece.type !== 'word');
    const to =
      isAny(pieces[link], 'to') && link - start <= LONGEST_TOWN_WORDS ? partyOf(pieces[link + 1]) : null;
    return to && to.role !== 'unit' ? made(null, to, link + 2) : made(null, null, start);
  }
  // "Command, Command, from Engine 5" hails twice.
  while (
    pieces[first.end]?.type === first.party.role &&
    pieces[first.end]!.text === pieces[first.end - 1]!.text
  ) {
    first = { ...first, end: first.end + 1 };
  }
  const link = pieces[first.end];
  if (link?.text === 'here' && first.party.role === 'command')
    return made(first.party, null, first.end + 1, true);
  if (isAny(link, 'to', 'from', 'this-is')) {
    const second = partyAt(pieces, first.end + 1);
    if (link!.type === 'to' && second) return made(first.party, second.party, second.end, true);
    if (link!.type !== 'to' && second) return made(second.party, first.party, second.end, true);
    if (link!.text === 'to' && link!.pause === 'none' && first.party.role === 'command')
      return made(first.party, null, first.end + 1, true);
    if (link!.type !== 'to' && first.party.role !== 'unit') return made(null, first.party, first.end + 1);
  }
  // "Command for Ladder 3" may be a call to it, or a misheard "from".
  const next = partyAt(pieces, first.end + Number(link?.text === 'for' && first.party.role !== 'unit'));
  const second = next && !isTalkedAbout(pieces, next) ? next : undefined;
  const leaning = (end: number): Leaning => leaningOf(pieces.slice(end));
  if (second && !startsList(pieces, first, second)) {
    const [from, to] = senderFirst(rules, first.party, second.party, leaning(second.end))
      ? [first.party, second.party]
      : [second.party, first.party];
    return made(from, to, second.end, to.role === 'everyone' || to.role === 'assistant');
  }
  if (second)
    return made(
      null,
      first.party.role === 'unit' ? null : first.party,
      first.party.role === 'unit' ? start : first.end,
    );
  if (isAny(link, 'and') && partyAt(pieces, first.end + 1)) return made(null, null, start);
  return alone(first.party, pieces.slice(first.end), leaning(first.end), (from, to, explicit) =>
    made(from, to, first.end, explicit),
  );
}

/** One name and then the message: it is the speaker's own, unless the message asks or tells. */
function alone(
  party: Party,
  [next, after]: Piece[],
  leaning: Leaning,
  made: (from: Party | null, to: Party | null, explicit?: boolean) => Call,
): Call {
  if (party.role === 'everyone' || party.role === 'assistant') return made(null, party);
  const isSubject = next?.pause === 'none' && isAny(next, 'copies', 'is', 'says') && leaning !== 'tells';
  // Anyone may say what command is doing, but only command says "Command copies" or "Command has the mayday".
  const isFormula = isAny(next, 'copies', 'says') || after?.type === 'phrase';
  if (isSubject) return made(party, null, party.role === 'unit' ? next.type === 'copies' : isFormula);
  if (party.role === 'unit' || party.role === 'sector')
    return leaning === 'tells' ? made(null, party) : made(party, null);
  if (isAny(next, 'copy', 'go-ahead')) return made(party, null);
  return party.role === 'command' && leaning === 'reports' ? made(party, null) : made(null, party);
}

/** As in "Engine 5, division 2 is clear" and "Engine 5, everyone is out". */
function isTalkedAbout(pieces: readonly Piece[], { party, end }: Named): boolean {
  return /^(sector|everyone)$/.test(party.role) && pieces[end]?.pause === 'none' && pieces[end].type === 'is';
}

/** The second name opens the message itself: "Dispatch, Engine 4 and Medic 2 are clear". */
function startsList(pieces: readonly Piece[], first: Named, second: Named): boolean {
  const next = pieces[second.end];
  if (second.party.role !== 'unit') return false;
  if (isAny(next, 'unit') || (isAny(next, 'and') && isAny(pieces[second.end + 1], 'unit'))) return true;
  return (
    first.party.role === 'unit' &&
    next !== undefined &&
    next.type !== 'self' &&
    next.type !== 'go-ahead' &&
    next.type !== 'you'
  );
}

type Leaning = 'reports' | 'speaks-of-self' | 'tells' | 'nothing';

function leaningOf(body: readonly Piece[]): Leaning {
  if (body.length === 0) return 'nothing';
  // A crew in trouble gives orders too: "send the RIT, we're trapped".
  if (body.some(isOwnDistress)) return 'speaks-of-self';
  for (const [index, piece] of body.entries()) {
    const isDoneToUs = isPhrase(piece, 'dispatch') && body[index + 1]?.text === 'us';
    if (piece.type === 'self' || isDoneToUs) return 'speaks-of-self';
    if (isAskingToLog(piece) || (piece.type === 'not' && piece.text === 'not')) return 'reports';
    if (piece.text.startsWith('cancelled') && reportsStatus(body.slice(index + 1))) return 'reports';
    const inverted =
      piece.type === 'is' &&
      piece.text !== 'got' &&
      index === 0 &&
      piece.pause !== 'none' &&
      !isAny(body[1], 'phrase');
    const tells =
      isAny(piece, 'you', 'question', 'order', 'go-ahead', 'if') ||
      isPhrase(piece, 'dispatch') ||
      isPhrase(piece, 'par', 'request') ||
      piece.text.startsWith('your ');
    if (tells || inverted || asksOfPhrase(piece, body[index + 1]) || piece.tokens[0]!.asked) return 'tells';
    if (piece.type === 'phrase') return 'reports';
  }
  return body.every((piece) => isAny(piece, 'copy', 'time')) ? 'nothing' : 'reports';
}

/** What follows "Engine 4 cancelled" shows whether the crew or the dispatcher said it. */
function reportsStatus(rest: readonly Piece[]): boolean {
  return (
    rest.some((piece) => isPhrase(piece, 'status')) && !rest.some((piece) => isAny(piece, 'you', 'order'))
  );
}

/** Two names side by side. Reports go up the chain and orders come down it; otherwise the agency's order decides. */
function senderFirst(rules: Rules, first: Party, second: Party, leaning: Leaning): boolean {
  const listens = (party: Party): boolean => party.role === 'everyone' || party.role === 'assistant';
  if (listens(first) || listens(second)) return listens(second);
  // "Engine 7, division 2" says where the unit is.
  if (first.role === 'unit' && second.role === 'sector' && leaning !== 'tells') return true;
  const rank = (party: Party): number => ['command', 'dispatcher'].indexOf(party.role);
  const lowerFirst = rank(first) < rank(second);
  const { order } = rules.profile.calls;
  if (rank(first) === rank(second)) return order === 'sender-first';
  if (leaning === 'reports' || leaning === 'speaks-of-self') return lowerFirst;
  if (leaning === 'tells' && Math.min(rank(first), rank(second)) < 0) return !lowerFirst;
  return order === 'either' ? lowerFirst : order === 'sender-first';
}
