import { z } from 'zod';
import type { Action } from '../../incident/inputs.js';
import { status } from './events.js';
import { id, line, name } from './basics.js';

const units = z.array(name).max(200);

export const openIncidentBody = z.strictObject({
  channel: name,
  address: line.optional(),
  nature: line.optional(),
  units: units.default([]),
  reference: name.optional().describe("The CAD system's own number for the incident."),
});

export const assignUnitsBody = z.strictObject({ units: units.min(1) });

export const actionBody = z.discriminatedUnion('kind', [
  z
    .strictObject({ kind: z.literal('silence'), alarm: id })
    .describe("Stops the sound. It is not command's acknowledgment."),
  z.strictObject({ kind: z.literal('acknowledge'), alarm: id }).describe('Records that command answered.'),
  z.strictObject({ kind: z.literal('clear'), alarm: id }),
  z.strictObject({ kind: z.literal('judge'), alarm: id, mayday: z.boolean() }),
  z.strictObject({ kind: z.literal('correct'), transmission: id, text: line }),
  openIncidentBody.extend({ kind: z.literal('open-incident') }),
  assignUnitsBody.extend({ kind: z.literal('assign-units'), incident: id }),
  z.strictObject({ kind: z.literal('close-incident'), incident: id }),
  z.strictObject({ kind: z.literal('set-status'), unit: name, status, channel: name }),
  z.strictObject({ kind: z.literal('set-benchmark'), incident: id, benchmark: name }),
  z.strictObject({ kind: z.literal('check-item'), checklist: id, item: z.int().min(0), done: z.boolean() }),
]) satisfies z.ZodType<Action>;
