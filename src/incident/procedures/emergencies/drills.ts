import { incidentAt, noteIncident, openIncident } from '../../core/board.js';
import { MINUTE_MS, type Procedure } from '../../core/context.js';
import { factsOf, report } from '../../core/line.js';

/** A drill runs like the real thing, alarms included, with every event marked. */
export const drills: Procedure = {
  name: 'drills',
  hear(desk, line) {
    const [said] = factsOf(line, 'drill', 'statement', 'order').slice(-1);
    if (!said) return;
    const isDrill = said.value === 'start';
    const incident = incidentAt(desk, line);
    const announcesCall =
      line.message.address !== null || factsOf(line, 'dispatch', 'statement', 'order').length > 0;
    line.drill = isDrill;
    // A real incident that shares the channel must not be marked.
    const concernsIncident =
      incident &&
      (!isDrill || (!announcesCall && (!incident.dispatched || desk.atMs - incident.openedMs < MINUTE_MS)));
    if (concernsIncident && incident.drill !== isDrill) {
      incident.drill = isDrill;
      noteIncident(desk, line, 'updated', isDrill ? 'Marked as a drill' : 'No longer a drill');
    }
    if (isDrill && !incident && !announcesCall) openIncident(desk, line, { nature: 'drill' });
    report(desk, line, {
      kind: 'drill',
      unit: line.speaker.unit,
      value: said.value,
      summary: isDrill ? 'drill' : 'not a drill',
    });
  },
};
