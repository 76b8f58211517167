import { findUnit, openIncidents } from '../core/board.js';
import type { Desk } from '../core/context.js';
import type { Spot } from '../core/state.js';
import type { SpottedInput } from '../inputs.js';
import { pressButton } from '../procedures/emergencies/button.js';
import { spotEmergencyTraffic } from '../procedures/emergencies/emergency-traffic.js';
import { spotMayday } from '../procedures/emergencies/mayday-spotting.js';
import { lastUserOf, radioOwner } from './speaker.js';

const MAX_SPOTS = 200;

/** Acts on the spotter and the emergency flag ahead of the words. Each kind of evidence counts once. */
export function hearSpotting(desk: Desk, input: SpottedInput): void {
  const { transmission: id, channel, spotted, duringOwnEcho = '' } = input;
  const radio = input.radio ?? null;
  const unit = (radioOwner(desk, radio, input.radioAlias) ?? lastUserOf(desk, radio))?.unit ?? null;
  const incident =
    findUnit(desk.state, unit)?.incident ??
    openIncidents(desk).findLast(({ channels }) => channels.includes(channel))?.id ??
    null;
  const source = { id, channel, incident, radio, unit, late: input.late ?? false };
  const { spots } = desk.state;
  const fresh: Spot = {
    transmission: id,
    channel,
    atMs: desk.atMs,
    mayday: 'none',
    asked: false,
    emergencyTraffic: false,
    button: false,
  };
  const spot = spots.find(({ transmission }) => transmission === id) ?? fresh;
  if (spot === fresh) desk.state.spots = [...spots, fresh].slice(-MAX_SPOTS);

  if (input.emergency && !spot.button) {
    spot.button = true;
    pressButton(desk, source);
  }
  if (spotted.mayday !== 'none' && !/mayday/i.test(duringOwnEcho))
    spotMayday(desk, source, spot, spotted.mayday);
  if (spotted.emergencyTraffic === 'strong' && !spot.emergencyTraffic && !/emergency/i.test(duringOwnEcho)) {
    spot.emergencyTraffic = spotEmergencyTraffic(desk, source);
  }
}
