import { detailOf, hasCue } from '../../../language/reading/message.js';
import { incidentAt, noteIncident, slotOf, unitOf } from '../../core/board.js';
import type { Procedure } from '../../core/context.js';
import { isFromCommand, type Line } from '../../core/line.js';

/** Keeps each unit's last known work and place, from command's orders and its own reports, for the day it calls a mayday. */
export const assignments: Procedure = {
  name: 'assignments',
  hear(desk, line) {
    const { message } = line;
    const incident = incidentAt(desk, line);
    const assignment = detailOf(message, 'assignment')?.toLowerCase();
    const location = detailOf(message, 'location');
    if (
      !incident ||
      !(assignment ?? location) ||
      line.uncertain ||
      line.overOwnVoice ||
      line.late ||
      line.speaker.role === 'dispatcher'
    )
      return;
    if (
      hasCue(message, 'question', 'if', 'not', 'assistant') ||
      message.facts.some(({ kind }) => /^(mayday|size-up|emergency-traffic)$/.test(kind))
    )
      return;
    for (const name of assignees(line, isFromCommand(desk, line))) {
      const unit = unitOf(desk, name, line.channel);
      if (unit.incident === null) {
        unit.incident = incident.id;
        incident.units[slotOf(name)] ??= { unit: name, timesMs: {} };
      }
      const before = [unit.assignment, unit.location].join();
      unit.assignment = assignment?.slice(0, 80) ?? unit.assignment;
      unit.location = location?.slice(0, 80) ?? unit.location;
      if ([unit.assignment, unit.location].join() === before) continue;
      noteIncident(
        desk,
        line,
        'updated',
        `${name}: ${[unit.assignment, unit.location].filter(Boolean).join(', ')}`,
      );
    }
  },
};

function assignees({ to, speaker, message }: Line, fromCommand: boolean): string[] {
  if (to?.role === 'unit' && (fromCommand || speaker.role === 'unknown')) return [to.name];
  if (fromCommand) return message.units.filter((unit) => unit !== speaker.unit).slice(0, 1);
  return speaker.unit === null || message.details.needs ? [] : [speaker.unit];
}
