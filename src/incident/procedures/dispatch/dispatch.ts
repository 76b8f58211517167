import { detailOf } from '../../../language/reading/message.js';
import { isDepartment } from '../../../language/rules.js';
import { titleCase } from '../../../language/words/tokens.js';
import {
  describeIncident,
  findUnit,
  incidentAt,
  noteIncident,
  openIncident,
  openIncidents,
} from '../../core/board.js';
import { MINUTE_MS, type Desk, type Procedure } from '../../core/context.js';
import { report, type Line, type Origin } from '../../core/line.js';
import type { Incident } from '../../core/state.js';
import { isSameAddress } from '../../hearing/routing.js';
import { DISPATCHER } from '../../hearing/speaker.js';
import { reachMilestone } from '../fireground/milestones.js';
import { ladderFor, startLadder } from './no-response.js';
import { isPage, unitsSent } from './page.js';
import { setStatus } from './status.js';

const CATEGORIES = ['fire', 'hazmat', 'rescue', 'medical', 'police', 'other'] as const;
/** A second reading may be misheard, so within this time the same units are enough to show the same call. */
const SECOND_READING_MS = MINUTE_MS;

/** A voice dispatch opens an incident with its units, address and nature. Reading it again changes nothing. */
export const dispatch: Procedure = {
  name: 'dispatch',
  hear(desk, line) {
    const { message } = line;
    const category = CATEGORIES.find((each) => message.details[`${each}-call`]) ?? null;
    if (line.uncertain || line.overOwnVoice || !isPage(desk, line, category !== null)) return;
    const place = detailOf(message, 'place')?.split(', ')[0]!.replace(/^\w+ /, '');
    const address = message.address ?? (place ? titleCase(place).replace(/ (And|At) /, ' and ') : null);
    const nature = (category && detailOf(message, `${category}-call`)?.split(', ')[0]?.toLowerCase()) ?? null;
    const units = unitsSent(message);
    const known = sameCall(desk, line, units, address, nature);
    const isBoxAlarm = line.facts.some(({ value }) => value === 'box-alarm');
    Object.assign(line, {
      incident: known?.id ?? null,
      speaker: { ...DISPATCHER },
      // The next voice after a page for one unit is that unit's.
      to:
        units.length === 1 && !isDepartment(desk.rules, units[0]!) ? { role: 'unit', name: units[0] } : null,
      facts: [],
    });

    const incident = incidentAt(desk, line) ?? openIncident(desk, line, { address, nature, category });
    const isNew = !incident.dispatched;
    const before = describeIncident(incident);
    Object.assign(incident, { dispatched: true, drill: incident.drill || line.drill === true });
    incident.address = (line.corrected ? address : incident.address) ?? incident.address ?? address;
    incident.nature ??= nature;
    incident.category ??= category;
    if (describeIncident(incident) !== before)
      noteIncident(desk, line, 'updated', describeIncident(incident));
    if (isNew) report(desk, line, { kind: 'dispatch', unit: null, summary: describeIncident(incident) });
    if (isBoxAlarm) reachMilestone(desk, line, 'box-alarm');
    if (category) reachMilestone(desk, line, `${category}-dispatch`);
    sendUnits(desk, line, units, detailOf(message, 'staffing'));
    if (isNew && units.length === 0 && Object.keys(incident.units).length === 0)
      startLadder(desk, line, null, ladderFor(desk, line, null, detailOf(message, 'staffing')));
  },
};

/** Puts units on the origin's incident and starts the wait for their answer. */
export function sendUnits(
  desk: Desk,
  origin: Origin,
  units: readonly string[],
  staffing: string | null = null,
): void {
  for (const name of units) {
    if (findUnit(desk.state, name)?.incident === origin.incident) continue;
    const { superseded, unit } = setStatus(desk, origin, name, 'dispatched');
    if (!superseded) startLadder(desk, origin, unit, ladderFor(desk, origin, unit, staffing));
  }
}

function sameCall(
  desk: Desk,
  line: Line,
  units: string[],
  address: string | null,
  nature: string | null,
): Incident | undefined {
  const open = openIncidents(desk).filter(({ drill }) => drill || !line.drill);
  const current = incidentAt(desk, line);
  const sharesUnits = (incident: Incident): boolean =>
    units.some(
      (unit) =>
        findUnit(desk.state, unit)?.incident === incident.id &&
        findUnit(desk.state, unit)?.status === 'dispatched',
    );
  const isBlank =
    current && !current.dispatched && current.address === null && Object.keys(current.units).length === 0;
  return (
    open.findLast((incident) => isSameAddress(desk, address, incident.address)) ??
    open.findLast(
      (incident) =>
        sharesUnits(incident) &&
        (address === null || incident.address === null || desk.atMs - incident.openedMs <= SECOND_READING_MS),
    ) ??
    (isBlank ||
    (address === null &&
      (nature === null ? !/\bfor an? /i.test(line.message.text) : nature === current?.nature))
      ? current
      : undefined)
  );
}
