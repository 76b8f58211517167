import type { Fact } from '../../../language/reading/facts.js';
import { wordsBetween } from '../../../language/reading/message.js';
import { isAny } from '../../../language/reading/pieces.js';
import { incidentAt, slotOf, unitsOn } from '../../core/board.js';
import type { Desk, Procedure } from '../../core/context.js';
import { own } from '../../core/draft.js';
import { factsOf, isFromCommand, report, speakerTitle, type Line } from '../../core/line.js';
import { addEcho, named } from '../exchange/echo.js';
import { startLadder, stopLadder } from './no-response.js';
import { offerPrompts } from './prompts.js';
import { closeIfDeserted } from './status.js';

const THE_REST =
  /\b(rest|remainder|balance|others?|remaining|incoming|everyone|everybody|all|assignment|response)\b/i;

/** Cancellations, and command's hold and release. A unit's status changes only when it says so itself. */
export const recall: Procedure = {
  name: 'recall',
  hear(desk, line) {
    const orders = factsOf(line, 'dispatch', 'statement', 'order').filter(({ value }) => value !== 'send');
    const held = orders.filter(({ value }) => value === 'hold').flatMap((order) => namedIn(line, order));
    const words = named(line, wordsBetween(line.message));
    const done: string[] = [];
    for (const order of orders) {
      const isHold = order.value === 'hold';
      const mayOrder =
        isFromCommand(desk, line) ||
        line.speaker.role === 'dispatcher' ||
        order.value === 'cancel' ||
        !incidentAt(desk, line)?.command;
      const listed = namedIn(line, order);
      const units = listed.length > 0 || isHold ? listed : theRest(desk, line, order, held);
      if (!mayOrder) continue;
      for (const unit of units) {
        const summary = { hold: 'held at the scene', cancel: 'cancelled', release: 'released' }[order.value]!;
        const event = report(desk, line, { kind: order.value, unit, summary });
        // A hold or a recall carries what command found, which is repeated in its own words.
        addEcho(desk, line, event, order.value === 'cancel' ? `${unit} cancelled` : words);
        if (!isHold) letGo(desk, line, unit);
      }
      if (units.length > 0) done.push(order.value);
    }
    if (done.length === 0) return;
    offerPrompts(desk, line, done);
    line.facts = line.facts.filter(({ kind, value }) => kind !== 'request' || value !== 'balance');
  },
};

/** The units straight after the word, or else straight before it. */
function namedIn({ message: { pieces, body }, to }: Line, { piece }: Fact): string[] {
  const at = pieces.indexOf(piece);
  const listFrom = (run: typeof pieces): string[] => {
    const end = run.findIndex((each) => !isAny(each, 'unit', 'and', 'glue', 'is'));
    return run
      .slice(0, end < 0 ? undefined : end)
      .filter(({ type }) => type === 'unit')
      .map(({ text }) => text);
  };
  const next = pieces[at + 1];
  const after = next?.pause === 'none' ? listFrom(pieces.slice(at + 1)) : [];
  // "Cancel that" and "hold on" have another object.
  const hasObject = next?.pause === 'none' && !isAny(next, 'and', 'time', 'phrase');
  if (after.length > 0 || hasObject || piece.phrase!.value === 'hold') return after;
  const before = listFrom(body.slice(0, body.indexOf(piece)).toReversed());
  if (before.length > 0) return before;
  if (to?.role === 'unit') return [to.name];
  const [first] = pieces;
  return first?.type === 'unit' && !THE_REST.test(piece.text) && to === null ? [first.text] : [];
}

function theRest(desk: Desk, line: Line, order: Fact, held: string[]): string[] {
  const incident = incidentAt(desk, line);
  const { pieces } = line.message;
  const around = wordsBetween(
    line.message,
    pieces[Math.max(0, pieces.indexOf(order.piece) - 1)],
    pieces[pieces.indexOf(order.piece) + 3] ?? pieces.at(-1),
  );
  if (!incident || !(THE_REST.test(around) || line.to?.role === 'everyone')) return [];
  return unitsOn(desk, incident)
    .filter(
      ({ name, status }) =>
        !held.includes(name) &&
        name !== line.speaker.unit &&
        (order.value === 'release' || status !== 'on-scene'),
    )
    .map(({ name }) => name);
}

function letGo(desk: Desk, line: Line, name: string): void {
  const unit = own(desk, 'units', slotOf(name));
  stopLadder(desk, line, name, speakerTitle(line));
  const incident = unit && incidentAt(desk, unit);
  if (!unit || unit.status === 'on-scene') return;
  if (!(line.speaker.unit === name && line.speaker.sure)) startLadder(desk, line, name, 'cancelled');
  delete desk.state.timers[`welfare:${name}`];
  unit.incident = null;
  if (incident) closeIfDeserted(desk, incident);
}
