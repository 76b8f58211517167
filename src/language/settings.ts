import { z } from 'zod';
import { listOf } from '../common/list-of.js';
import { localPath } from '../config/local-path.js';
import { isProfilePath } from './profile/load.js';
import { rosterEntrySchema } from './roster.js';

export const rulesSettings = {
  /** The name of a built-in profile, or the path of your own. */
  profile: z
    .string()
    .trim()
    .min(1)
    .transform((name) => (isProfilePath(name) ? localPath.parse(name) : name))
    .default('standard'),
  /** A YAML or CSV file, or the units themselves. */
  roster: z.union([localPath, z.array(rosterEntrySchema)]).optional(),
  /** Files of further phrases and settings, laid over the profile in order. */
  grammars: listOf(localPath).default([]),
  /** A file with a street on each line, or the names themselves. */
  streets: z.union([localPath, z.array(z.string().min(1))]).default([]),
  /** What hands-free questions are addressed to, in place of the profile's name for it. */
  assistantName: z.string().trim().min(1).optional(),
};
