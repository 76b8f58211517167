import type { Fact } from '../../../language/reading/facts.js';
import { wordsBetween } from '../../../language/reading/message.js';
import { isAny } from '../../../language/reading/pieces.js';
import { ensureIncident } from '../../core/board.js';
import type { Procedure } from '../../core/context.js';
import { inWords, report, speakerTitle, type Line } from '../../core/line.js';
import { addEcho } from '../exchange/echo.js';
import { reachMilestone } from '../fireground/milestones.js';
import { offerPrompts } from './prompts.js';

const MAX_REQUEST_LENGTH = 160;
const ASKING =
  /^(?:(?:can|could) (?:i|we) (?:get|have)|would like|needs?|request(?:s|ing)?|send|give|get|start|add|want|strike|transmit|for)\b(?: (?:me|us)\b)? */i;

/** Greater alarms, box alarms, mutual aid and special calls are logged and read back. People do the sending. */
export const requests: Procedure = {
  name: 'requests',
  hear(desk, line) {
    const asked = line.facts.filter((fact) => fact.kind === 'request' && isAsked(line, fact));
    for (const fact of asked) {
      const { value } = fact;
      if (value !== 'special-call' && value !== 'mayday-package')
        ensureIncident(desk, line, line.message.address);
      const what = requestWords(line, fact) || inWords(value);
      const event = report(desk, line, {
        kind: 'request',
        unit: line.speaker.unit,
        value,
        summary: `requests ${what}`,
      });
      addEcho(
        desk,
        line,
        event,
        `${line.speaker.role === 'unknown' ? 'request for' : `${speakerTitle(line)} requests`} ${what}`,
      );
      if (value === 'mayday-package') offerPrompts(desk, line, [value]);
      else reachMilestone(desk, line, value);
    }
  },
};

function isAsked({ message, speaker }: Line, { mood, piece, value }: Fact): boolean {
  if (speaker.role === 'dispatcher')
    return value === 'box-alarm' && mood !== 'question' && mood !== 'negated';
  const before = message.pieces.slice(0, message.pieces.indexOf(piece));
  const isPolite = /^(can|could|would|will) /.test(
    before.findLast(({ type }) => type === 'question')?.text ?? piece.text,
  );
  const isWithdrawn = before.slice(-2).some((each) => each.phrase?.value === 'cancel');
  return !isWithdrawn && (mood === 'statement' || mood === 'order' || (mood === 'question' && isPolite));
}

/** What is asked for, in the speaker's words, to the end of the clause. */
function requestWords({ message }: Line, { piece }: Fact): string {
  const at = message.pieces.indexOf(piece);
  const rest = message.pieces.slice(at + 1);
  const end = rest.findIndex(
    (each) =>
      each.pause !== 'none' ||
      isAny(each, 'self', 'time', 'break', 'order', 'question') ||
      each.phrase?.kind === 'request',
  );
  const last =
    rest.slice(0, end < 0 ? undefined : end).findLast((each) => !isAny(each, 'and', 'glue')) ?? piece;
  const first = /^(a|an|the)$/.test(message.pieces[at - 1]?.text ?? '') ? message.pieces[at - 1] : piece;
  return wordsBetween(message, first, last).replace(ASKING, '').slice(0, MAX_REQUEST_LENGTH);
}
