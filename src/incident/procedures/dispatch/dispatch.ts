import { detailOf, hasCue, type Message } from '../../../language/reading/message.js';
import { isAny } from '../../../language/reading/pieces.js';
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
import { factsOf, report, type Line, type Origin } from '../../core/line.js';
import type { Incident } from '../../core/state.js';
import { isSameAddress } from '../../hearing/routing.js';
import { DISPATCHER } from '../../hearing/speaker.js';
import { reachMilestone } from '../fireground/milestones.js';
import { ladderFor, startLadder } from './no-response.js';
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
    if (line.uncertain || line.overOwnVoice || !isDispatch(desk, line, category !== null)) return;
    const place = detailOf(message, 'place')?.split(', ')[0]!.replace(/^\w+ /, '');
    const address = message.address ?? (place ? titleCase(place).replace(/ (And|At) /, ' and ') : null);
    const nature = (category && detailOf(message, `${category}-call`)?.split(', ')[0]?.toLowerCase()) ?? null;
    const units = unitsSent(message);
    const known = sameCall(desk, line, units, address, nature);
    const isBoxAlarm = line.facts.some(({ value }) => value === 'box-alarm');
    Object.assign(line, {
      incident: known?.id ?? null,
      speaker: { ...DISPATCHER },
      to: null,
      facts: [],
    });

    const incident = known ?? openIncident(desk, line, { address, nature, category });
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

function isDispatch(desk: Desk, line: Line, hasNature: boolean): boolean {
  const { message, speaker } = line;
  const isField =
    (speaker.role === 'unit' || speaker.role === 'command') &&
    (speaker.sure || (hasCue(message, 'self') && !factsOf(line, 'dispatch', 'statement', 'order').length));
  const reports = factsOf(line, 'status').some(
    ({ subject, piece }) =>
      subject !== 'other' && subject !== 'listener' && message.pieces.indexOf(piece) < firstDetailAt(message),
  );
  if (
    isField ||
    reports ||
    line.to?.role === 'assistant' ||
    hasCue(message, 'copies') ||
    message.body[0]?.type === 'copy'
  )
    return false;
  const hasPlace = message.address !== null || message.details.place !== undefined;
  const sends = factsOf(line, 'dispatch', 'statement', 'order').filter(({ value }) => value === 'send');
  if (
    line.facts.some(
      ({ kind, value, mood }) =>
        kind === 'dispatch' && (value !== 'send' || mood === 'negated' || mood === 'question'),
    ) &&
    sends.length === 0
  )
    return false;
  const isFree = (unit: string): boolean => !findUnit(desk.state, unit)?.incident;
  if (sends.length > 0)
    return (
      hasPlace ||
      (message.units.length > 0 && (hasNature || (message.units.some(isFree) && !message.details.location)))
    );
  if (message.address === null) return hasPlace && hasNature && message.units.length > 0;
  const opensWithUnits =
    message.units.length > 0 &&
    isAny(message.pieces[message.pieces.findIndex(({ type }) => type === 'address') - 1], 'unit');
  const isBoxAlarm = line.facts.some(({ value }) => value === 'box-alarm');
  return (
    isBoxAlarm ||
    (hasNature &&
      (message.units.length > 0 || speaker.role === 'dispatcher' || line.signalling.length > 0)) ||
    (opensWithUnits && line.facts.length === 0 && message.units.every(isFree))
  );
}

/** "... chest pain, police are en route" comes after the call's details, and is no report by the units sent. */
function firstDetailAt({ pieces, facts }: Message): number {
  const sends = facts.find(({ kind, value }) => kind === 'dispatch' && value === 'send');
  return sends ? pieces.indexOf(sends.piece) : Infinity;
}

function unitsSent({ pieces, facts }: Message): string[] {
  const busy = facts
    .filter(({ kind, subject }) => kind === 'status' && subject === 'units')
    .flatMap(({ units }) => units);
  const sent = pieces.filter((piece, index) => {
    const before = pieces[index - 1];
    const isPlace = piece.pause === 'none' && /^(at|of|near|for|behind|cancel)$/.test(before?.text ?? '');
    return (
      piece.type === 'unit' &&
      !isPlace &&
      !(before?.type === 'address' && piece.text.startsWith('Unit ')) &&
      !busy.includes(piece.text)
    );
  });
  return [...new Set(sent.map(({ text }) => text))];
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
