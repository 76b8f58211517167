import { z } from 'zod';
import { ALARM_KINDS } from '../../incident/events.js';

export const webAddress = z
  .url({ protocol: /^https?$/, error: 'write an address that starts with http:// or https://', abort: true })
  .refine((url) => !/^[^/]*\/\/[^/]*@/.test(url), 'a name and password cannot be part of the address');

const escalation = {
  /** How long the console has an alarm to itself. */
  afterSeconds: z.number().min(0).max(3600).default(15),
  /** Tells this target again for as long as nobody responds. */
  repeatSeconds: z.number().min(1).max(86_400).optional(),
  alarms: z
    .array(z.enum(ALARM_KINDS))
    .default([
      'mayday',
      'possible-mayday',
      'emergency-traffic',
      'emergency-button',
      'duress',
      'evacuation',
      'system',
    ]),
};

export const notifyTarget = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('webhook'),
    url: webAddress,
    secret: z.string().min(16, 'a signing secret needs 16 characters or more'),
    ...escalation,
  }),
  z.strictObject({
    type: z.literal('ntfy'),
    url: webAddress.refine(
      (url) => /\/[\w-]{1,64}\/?$/.test(new URL(url).pathname),
      'end the address with the topic, like https://ntfy.example.org/station-7',
    ),
    token: z
      .string()
      .regex(/^[!-~]+$/, 'a token has no spaces or accents')
      .optional(),
    ...escalation,
  }),
]);

export type NotifyTarget<Type = string> = z.output<typeof notifyTarget> & { type: Type };
