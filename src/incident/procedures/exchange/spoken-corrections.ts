import { channelOf, isWithinExchange, type Procedure } from '../../core/context.js';
import { factsOf, unitsOf } from '../../core/line.js';
import { undo } from '../../core/undo.js';

/** "Correction, Engine 5 on scene" takes back the status just given, if it keeps either the unit or the status. */
export const spokenCorrections: Procedure = {
  name: 'spoken-corrections',
  hear(desk, line) {
    const [fact] = factsOf(line, 'status');
    const cue = line.message.pieces.find(({ type }) => type === 'correction');
    const last = channelOf(desk, line.channel).messages.at(-1);
    if (!fact || !last || !cue || /sorry|excuse|actually/.test(cue.text) || line.late || line.corrected)
      return;
    if (!isWithinExchange(desk, last.atMs, line.startMs)) return;
    const isRelated = last.claims.some(
      ({ kind, value, unit }) =>
        kind === 'status' && (value === fact.value) !== unitsOf(line, fact).includes(unit),
    );
    const record = desk.state.lines.find(({ id }) => id === last.id);
    if (isRelated && record) undo(desk, record);
  },
};
