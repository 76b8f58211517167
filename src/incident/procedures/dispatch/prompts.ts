import { fillWording } from '../../../language/profile/wording.js';
import { incidentAt, openIncidents } from '../../core/board.js';
import { emit, placeOf, type Desk } from '../../core/context.js';
import type { Place } from '../../core/state.js';
import { remindRoutine } from '../../core/voice.js';

/** Offers the dispatcher the profile's advice and checklists for what has just happened. We recommend; we never send. */
export function offerPrompts(
  desk: Desk,
  place: Place,
  happenings: readonly string[],
  alarm: string | null = null,
  unit?: string | null,
): void {
  const incident = incidentAt(desk, place);
  for (const [name, prompt] of Object.entries(desk.rules.profile.prompts)) {
    if (!prompt?.on.some((each) => happenings.includes(each))) continue;
    if (prompt.unless.some((each) => happenings.includes(each) || incident?.milestones[each])) continue;
    const summary = fillWording(prompt.text, { next: nextInTurn(desk, place, prompt.inTurn) });
    if (prompt.items.length === 0) {
      remindRoutine(desk, place, `prompt:${name}:${unit}`, {
        kind: name,
        summary: unit ? `${unit}: ${summary}` : summary,
        unit,
      });
      continue;
    }
    const isOffered = Object.values(desk.state.checklists).some(
      (list) =>
        list.title === summary &&
        list.channel === place.channel &&
        list.incident === place.incident &&
        (alarm === null || list.alarm === alarm),
    );
    if (isOffered) continue;
    const id = `C${++desk.state.counters.checklist}`;
    const items = prompt.items.map((text) => ({ text, done: false }));
    desk.state.checklists[id] = { ...placeOf(place), id, title: summary, alarm, items };
    emit(desk, place, {
      type: 'reminder',
      kind: 'checklist',
      summary: `${summary}: ${prompt.items.join('; ')}`,
      checklist: id,
      items: [...prompt.items],
    });
  }
}

/** The first name that no other open incident has been offered. */
function nextInTurn(desk: Desk, place: Place, names: readonly string[]): string | undefined {
  const holderOf = (name: string): string | undefined =>
    openIncidents(desk).find(({ milestones }) => milestones[`offered ${name}`])?.id;
  const next =
    names.find((name) => holderOf(name) === place.incident) ??
    names.find((name) => !holderOf(name)) ??
    names.at(-1);
  const incident = incidentAt(desk, place);
  if (next && incident) incident.milestones[`offered ${next}`] = true;
  return next;
}
