import { resolve } from 'node:path';
import { z } from 'zod';
import { localPath } from '../config/local-path.js';
import { notifyTarget, webAddress } from '../outputs/notify/settings.js';

const days = z.number().positive().max(36_500);

export const serviceSettings = {
  server: z
    .strictObject({
      host: z.string().trim().min(1).default('127.0.0.1'),
      port: z.int().min(0).max(65_535).default(8470),
      /** The names that browsers reach it by, besides its addresses, `localhost` and the machine's name. */
      hostNames: z
        .array(
          z
            .string()
            .toLowerCase()
            .regex(/^[a-z0-9._-]+$/, 'write only the name, like radio.example.org'),
        )
        .default([]),
      tls: z.strictObject({ certificate: localPath, key: localPath }).optional(),
      requestsPerMinute: z.int().min(1).default(6000),
      /** Handed to the recognizer at a time, one to a channel. By default 8, or 64 with NATS. */
      recognitionsAtOnce: z.int().min(1).max(1024).optional(),
      logLevel: z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info'),
    })
    .prefault({}),
  data: localPath.optional(),
  /** Nothing is removed unless these say so. */
  retention: z.strictObject({ logDays: days.optional(), audioDays: days.optional() }).prefault({}),
  notify: z
    .array(notifyTarget)
    .refine(
      (targets) => new Set(targets.map(({ url }) => url)).size === targets.length,
      'an address is here twice',
    )
    .default([]),
  heartbeat: z
    .strictObject({ url: webAddress, everySeconds: z.number().min(1).max(86_400).default(60) })
    .optional(),
  selfTestSeconds: z.number().min(1).max(86_400).default(60),
};

export type ServiceConfig = z.output<z.ZodObject<typeof serviceSettings>>;

/** `--data`, or else the `data` setting, or else `readback-data` in the working folder. */
export function dataFolderOf(config: Pick<ServiceConfig, 'data'>, flag?: string): string {
  return resolve(flag ?? config.data ?? 'readback-data');
}
