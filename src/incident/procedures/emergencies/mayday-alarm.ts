import { detailOf } from '../../../language/reading/message.js';
import { namesIn } from '../../../language/reading/names.js';
import { alarmsAt, attach, clear, raise } from '../../core/alarms.js';
import { findUnit } from '../../core/board.js';
import { SECOND_MS, type Desk } from '../../core/context.js';
import { sourceOf, type Line, type Source } from '../../core/line.js';
import type { Alarm } from '../../core/state.js';
import { sayNow, toneOf, worded } from '../../core/voice.js';
import type { MaydayDetails } from '../../events.js';
import { startMarker } from './channel-conditions.js';
import { offerPrompts } from '../dispatch/prompts.js';

const MAX_DETAIL_LENGTH = 120;

export function describeMayday({ unit, details }: Pick<Alarm, 'unit' | 'details'>): string {
  const { location, name, assignment, air, needs } = details;
  return [`Mayday from ${unit ?? 'an unknown unit'}`, location, name, assignment, air, needs]
    .filter(Boolean)
    .join(', ');
}

/** Adds what a line says to what is known. The unit's last known work stands in until the caller says more. */
export function gatherDetails(
  desk: Desk,
  line: Line | undefined,
  alarm: Pick<Alarm, 'unit' | 'details' | 'summary'>,
): void {
  const unit = findUnit(desk.state, alarm.unit);
  for (const detail of ['location', 'assignment', 'air', 'needs'] as const) {
    const lastKnown = detail === 'location' || detail === 'assignment' ? unit?.[detail] : null;
    const said = line && detailOf(line.message, detail);
    // "Need RIT" asks for help, and is not the caller's assignment.
    const isNeed =
      detail === 'assignment' && line !== undefined && detailOf(line.message, 'needs')?.includes(said ?? '');
    const value =
      (isNeed ? null : said) ?? alarm.details[detail] ?? (lastKnown && `last known: ${lastKnown}`);
    if (value) alarm.details[detail] = value.slice(0, MAX_DETAIL_LENGTH);
  }
  const [name] = line ? namesIn(desk.rules, line.message) : [];
  if (name) alarm.details.name = name;
  alarm.summary = describeMayday(alarm);
}

export function raiseMayday(desk: Desk, source: Source, line?: Line, details: MaydayDetails = {}): Alarm {
  const settings = desk.rules.profile.mayday;
  const known = { unit: source.unit, details: { ...details }, summary: '' };
  gatherDetails(desk, line, known);
  // Command cannot be late in answering what has only now reached us.
  const fromMs = source.late || line?.corrected ? Math.max(desk.atMs, desk.state.clockMs) : desk.atMs;
  const dueMs = fromMs + settings.answerSeconds * SECOND_MS;
  const isRelayed =
    line?.speaker.sure === true &&
    (line.speaker.role === 'dispatcher' ||
      (line.speaker.role === 'command' && line.speaker.unit !== source.unit));
  const alarm = raise(desk, source, {
    kind: 'mayday',
    ...known,
    ...sourceOf(source),
    radio: isRelayed ? null : source.radio,
    dueMs,
  });
  for (const doubt of alarmsAt(desk, source, 'possible-mayday')) {
    if (doubt.transmissions.includes(source.id) || (doubt.unit !== null && doubt.unit === source.unit))
      clear(desk, doubt, `mayday ${alarm.id}`);
  }
  if (settings.announce && !source.late) {
    sayNow(desk, alarm, worded(desk, alarm, 'maydayAnnouncement', { unit: alarm.unit }), {
      tone: toneOf(desk, settings.tone),
    });
  }
  startMarker(desk, alarm);
  offerPrompts(desk, alarm, ['mayday'], alarm.id);
  return alarm;
}

/** Weak evidence, for a person to judge from the clip. */
export function raisePossibleMayday(desk: Desk, source: Source, line?: Line): void {
  const same = alarmsAt(desk, source, 'possible-mayday').find(
    ({ transmissions, unit }) => transmissions.includes(source.id) || (unit !== null && unit === source.unit),
  );
  const known = { unit: source.unit ?? same?.unit ?? null, details: same?.details ?? {}, summary: '' };
  gatherDetails(desk, line, known);
  known.summary = known.summary.replace(/^Mayday/, 'Possible mayday');
  if (!same) raise(desk, source, { kind: 'possible-mayday', ...known, ...sourceOf(source) });
  else
    attach(
      Object.assign(same, known, {
        silencedBy: same.transmissions.includes(source.id) ? same.silencedBy : null,
      }),
      source.id,
    );
}
