import type { AlarmEvent, AlarmKind, ReadbackEvent } from './events.js';

const EMERGENCIES: AlarmKind[] = [
  'mayday',
  'possible-mayday',
  'emergency-traffic',
  'emergency-button',
  'duress',
  'evacuation',
];
/** An echo or a readback comes soon after its report, or not at all. */
const MAX_AWAITING_ECHO = 1000;

export interface EmergencyReview {
  alarm: string;
  kind: AlarmKind;
  unit: string | null;
  raised: string;
  secondsToAcknowledge: number | null;
  secondsToClear: number | null;
  overdue: boolean;
}

export interface Lapse {
  time: string;
  unit: string | null;
  summary: string;
}

/** How well radio procedure was followed. */
export interface Review {
  emergencies: EmergencyReview[];
  unansweredCalls: Lapse[];
  missedRollCalls: Lapse[];
  mismatches: Lapse[];
  noResponses: Lapse[];
  rollCalls: number;
  /** The reports that the profile expects to be read back. */
  reports: number;
  /** Those that the dispatcher or the assistant read back. */
  reportsEchoed: number;
  reportsEchoedByDispatcher: number;
}

const LAPSES: Partial<
  Record<AlarmKind, 'unansweredCalls' | 'missedRollCalls' | 'mismatches' | 'noResponses'>
> = {
  'call-unanswered': 'unansweredCalls',
  par: 'missedRollCalls',
  'readback-mismatch': 'mismatches',
  'no-response': 'noResponses',
};

/** Builds a review from events as they come, without keeping them. */
export function createReviewer(): { add: (event: ReadbackEvent) => void; review: () => Review } {
  const lapses = { unansweredCalls: [], missedRollCalls: [], mismatches: [], noResponses: [] };
  const review: Review = {
    emergencies: [],
    ...lapses,
    rollCalls: 0,
    reports: 0,
    reportsEchoed: 0,
    reportsEchoedByDispatcher: 0,
  };
  const emergencies = new Map<string, EmergencyReview>();
  const awaiting = new Map<string, { reports: number; echoed: boolean; confirmed: boolean }>();

  const countEcho = (transmission: string | undefined, byDispatcher: boolean): void => {
    const line = awaiting.get(transmission ?? '');
    if (!line) return;
    if (!line.echoed) review.reportsEchoed += line.reports;
    if (byDispatcher && !line.confirmed) review.reportsEchoedByDispatcher += line.reports;
    Object.assign(line, { echoed: true, confirmed: line.confirmed || byDispatcher });
  };
  const addAlarm = ({ id, kind, unit, state, time, summary }: AlarmEvent): void => {
    const lapse = LAPSES[kind];
    if (lapse && state === 'raised') review[lapse].push({ time, unit, summary });
    if (!EMERGENCIES.includes(kind)) return;
    const entry = emergencies.get(id) ?? {
      alarm: id,
      kind,
      unit,
      raised: time,
      secondsToAcknowledge: null,
      secondsToClear: null,
      overdue: false,
    };
    if (!emergencies.has(id)) review.emergencies.push(entry);
    emergencies.set(id, entry);
    const seconds = Math.max(0, Date.parse(time) - Date.parse(entry.raised)) / 1000;
    entry.unit = unit ?? entry.unit;
    entry.overdue ||= state === 'overdue';
    // A correction can reopen an alarm, and then the answer that was counted never happened.
    if (state !== 'cleared') entry.secondsToAcknowledge = state === 'acknowledged' ? seconds : null;
    entry.secondsToClear = state === 'cleared' ? seconds : null;
  };
  const add = (event: ReadbackEvent): void => {
    if (event.type === 'alarm') addAlarm(event);
    else if (event.type === 'echo') countEcho(event.transmission, false);
    else if (event.type === 'transmission') countEcho(event.confirms, true);
    if (event.type !== 'report') return;
    if (event.kind === 'par-request' || event.kind === 'evacuation') review.rollCalls++;
    const emergency = emergencies.get(event.alarm ?? '');
    if (emergency) emergency.unit = event.unit ?? emergency.unit;
    if (!event.needsEcho || event.transmission === null) return;
    const line = awaiting.get(event.transmission) ?? { reports: 0, echoed: false, confirmed: false };
    review.reports++;
    line.reports++;
    if (line.echoed) review.reportsEchoed++;
    awaiting.set(event.transmission, line);
    if (awaiting.size > MAX_AWAITING_ECHO) awaiting.delete(awaiting.keys().next().value!);
  };
  return { add, review: () => structuredClone(review) };
}

export function reviewOf(events: Iterable<ReadbackEvent>): Review {
  const reviewer = createReviewer();
  for (const event of events) reviewer.add(event);
  return reviewer.review();
}

/** The review as lines of plain text. */
export function describeReview(review: Review): string[] {
  const emergencies = review.emergencies.map(
    ({ kind, unit, secondsToAcknowledge, secondsToClear, overdue }) => {
      const name = kind.charAt(0).toUpperCase() + kind.slice(1).replaceAll('-', ' ');
      const needsAnswer = kind !== 'evacuation' && kind !== 'possible-mayday';
      const answer =
        secondsToAcknowledge === null
          ? needsAnswer && 'never acknowledged'
          : `acknowledged after ${Math.round(secondsToAcknowledge)} s`;
      const end = secondsToClear === null ? 'still open' : `cleared after ${Math.round(secondsToClear)} s`;
      return `${name}${unit ? `, ${unit}` : ''}: ${[overdue && 'overdue', answer, end].filter(Boolean).join(', ')}`;
    },
  );
  const listed = (title: string, lapses: Lapse[]): string =>
    `${title}: ${lapses.map(({ summary }) => summary).join('; ') || 'none'}`;
  const { reports, reportsEchoed, reportsEchoedByDispatcher } = review;
  return [
    ...(emergencies.length > 0 ? emergencies : ['Emergencies: none']),
    listed('Unanswered calls', review.unansweredCalls),
    listed(`Missed roll calls (${review.rollCalls} held)`, review.missedRollCalls),
    listed('Unanswered dispatches', review.noResponses),
    listed('Wrong readbacks', review.mismatches),
    `Reports echoed: ${reports === 0 ? 'none were due' : `${reportsEchoed} of ${reports} (${Math.round((100 * reportsEchoed) / reports)}%), ${reportsEchoedByDispatcher} by the dispatcher`}`,
  ];
}
