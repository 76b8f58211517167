import { wordsBetween } from '../../../language/reading/message.js';
import { isAny, isPhrase, type Piece } from '../../../language/reading/pieces.js';
import { ensureIncident, incidentAt } from '../../core/board.js';
import type { Desk, Procedure } from '../../core/context.js';
import { factsOf, inWords, isFromCommand, report, type Line } from '../../core/line.js';
import { addEcho, named } from '../exchange/echo.js';
import { reachMilestone } from './milestones.js';
import { offerPrompts } from '../dispatch/prompts.js';

const MAX_SUMMARY_LENGTH = 200;

/** Size-ups, strategy, CAN reports, priority traffic, codes and early warnings. */
export const fireground: Procedure = {
  name: 'fireground',
  hear(desk, line) {
    const { unit } = line.speaker;
    const isRelayed =
      line.speaker.role === 'dispatcher' || (line.speaker.role === 'unknown' && line.to?.role === 'everyone');
    if (factsOf(line, 'size-up').length > 0 && !isRelayed) hearSizeUp(desk, line);
    for (const { value } of factsOf(line, 'strategy').slice(-1)) hearStrategy(desk, line, value);
    hearProgress(desk, line);
    if (
      factsOf(line, 'priority-traffic', 'statement', 'order').length > 0 &&
      !line.message.pieces.some((piece) => isAny(piece, 'go-ahead', 'copy', 'copies'))
    ) {
      const event = report(desk, line, { kind: 'priority-traffic', unit, summary: 'priority traffic' });
      addEcho(desk, line, event, `priority traffic${unit ? ` from ${unit}` : ''}`);
    }
    for (const { value, piece } of factsOf(line, 'code')) {
      // The code exists so that its meaning is not said aloud.
      addEcho(
        desk,
        line,
        report(desk, line, { kind: 'code', unit, value, summary: inWords(value) }),
        named(line, piece.text.toUpperCase()),
      );
    }
    for (const value of new Set(factsOf(line, 'early-warning').map((fact) => fact.value))) {
      report(desk, line, { kind: 'early-warning', unit, value, summary: `early warning: ${inWords(value)}` });
    }
  },
};

function hearSizeUp(desk: Desk, line: Line): void {
  const { body } = line.message;
  const isOther = (piece: Piece): boolean =>
    isAny(piece, 'command', 'time', 'will-be') ||
    (['status', 'command', 'request', 'benchmark', 'strategy', 'dispatch'] as const).some((kind) =>
      isPhrase(piece, kind),
    );
  const marks = body.flatMap((piece, index) => (isPhrase(piece, 'size-up') ? [index] : []));
  const start = body.findLastIndex((piece, index) => index < marks[0]! && isOther(piece)) + 1;
  const end = body.findIndex((piece, index) => index > marks.at(-1)! && isOther(piece));
  const own = body.slice(start, end < 0 ? undefined : end);
  const isContent = (piece: Piece): boolean => isAny(piece, 'word', 'phrase', 'number', 'address', 'sector');
  const summary = wordsBetween(line.message, own.find(isContent), own.findLast(isContent)).slice(
    0,
    MAX_SUMMARY_LENGTH,
  );
  const incident = ensureIncident(desk, line, line.message.address);
  if (incident.sizeUp === null) line.sizeUp = incident.sizeUp = summary;
  addEcho(
    desk,
    line,
    report(desk, line, { kind: 'size-up', unit: line.speaker.unit, summary }),
    named(line, summary),
  );
}

function hearStrategy(desk: Desk, line: Line, value: string): void {
  if (
    line.speaker.role === 'dispatcher' ||
    (incidentAt(desk, line)?.command?.unit && !isFromCommand(desk, line))
  )
    return;
  ensureIncident(desk, line).strategy = value;
  const summary = value === 'investigating' ? value : `${inWords(value)} strategy`;
  addEcho(
    desk,
    line,
    report(desk, line, { kind: 'strategy', unit: line.speaker.unit, value, summary }),
    named(line, summary),
  );
  reachMilestone(desk, line, value);
}

function hearProgress(desk: Desk, line: Line): void {
  const { unit, role } = line.speaker;
  if (role === 'dispatcher' || (role === 'command' && line.to?.role !== 'dispatcher')) return;
  const summary = wordsBetween(line.message).slice(0, MAX_SUMMARY_LENGTH);
  const can = factsOf(line, 'can');
  if (
    can.some(({ piece, value }) => value === 'needs' || piece.text === 'can report') ||
    new Set(can.map(({ value }) => value)).size > 1
  ) {
    addEcho(
      desk,
      line,
      report(desk, line, { kind: 'can', unit, summary: `CAN report: ${summary}` }),
      named(line, summary),
    );
    if (!/\b(needs?|request)/i.test(summary)) offerPrompts(desk, line, ['can-without-needs'], null, unit);
  }
  if (
    factsOf(line, 'status-change').some(({ subject }) => subject === 'speaker' || subject === 'units') &&
    role === 'unit'
  ) {
    report(desk, line, { kind: 'status-change', unit, summary: `moving: ${summary}` });
    if (factsOf(line, 'par').length === 0)
      offerPrompts(desk, line, ['status-change-without-par'], null, unit);
  }
}
