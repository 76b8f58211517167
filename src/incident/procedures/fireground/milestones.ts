import { incidentAt } from '../../core/board.js';
import type { Desk } from '../../core/context.js';
import type { Place } from '../../core/state.js';
import { followMilestone } from './elapsed-time.js';
import { offerPrompts } from '../dispatch/prompts.js';

/** Records something that the profile may hang a timer or a prompt on, such as `working-fire` or `box-alarm`. */
export function reachMilestone(desk: Desk, place: Place, name: string): void {
  const incident = incidentAt(desk, place);
  if (!incident?.milestones[name]) offerPrompts(desk, place, [name]);
  if (!incident) return;
  incident.milestones[name] = true;
  followMilestone(desk, place, incident, name);
}
