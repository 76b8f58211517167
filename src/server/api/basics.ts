import { z } from 'zod';

/** What one request may hold. Anything larger is refused before it is read. */
export const LIMITS = {
  nameLength: 100,
  lineLength: 2000,
  jsonBytes: 64 * 1024,
  uploadBytes: 50 * 1024 * 1024,
  uploadSeconds: 30 * 60,
  frameBytes: 1024 * 1024,
  pageSize: 1000,
  channels: 4096,
} as const;

export const name = z
  .string()
  .trim()
  .min(1)
  .max(LIMITS.nameLength)
  .regex(/^\P{Cc}*$/u, 'must not hold control characters');
export const line = z.string().trim().max(LIMITS.lineLength);
export const time = z.string().meta({ format: 'date-time' });
export const instant = z.iso.datetime({ offset: true });
export const seq = z.coerce.number().int().min(0);
export const flag = z.stringbool();
export const id = z.string().min(1).max(200);
export const idParams = z.object({ id });

export const errorSchema = z.object({ error: z.string() }).meta({ id: 'Error' });
/** The body of every reply whose status is 400 or more. */
export type ErrorReply = z.output<typeof errorSchema>;
