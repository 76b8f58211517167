import { z } from 'zod';
import { name } from './basics.js';

export const ROLES = ['dispatcher', 'viewer'] as const;

const userSchema = z.object({ name: z.string(), role: z.enum(ROLES) });
/** A `viewer` may read and listen, and change nothing. */
export type User = z.output<typeof userSchema>;

export const sessionSchema = z.object({
  user: userSchema.nullable().describe('Null until the caller has signed in.'),
  signIn: z
    .enum(['open', 'password', 'token'])
    .describe(
      'What signing in takes besides a name: nothing, a password, or READBACK_TOKEN as the password.',
    ),
  timeZone: z.string(),
  profile: z.string(),
  demo: z.boolean(),
});
export type Session = z.output<typeof sessionSchema>;

export const signInBody = z.strictObject({ name, password: z.string().max(1000).default('') });
export type SignIn = z.input<typeof signInBody>;
