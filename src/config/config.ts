import { dirname } from 'node:path';
import { z } from 'zod';
import { readYamlFile } from '../common/yaml-file.js';
import { rulesSettings } from '../language/settings.js';
import { radioSettings } from '../radio/settings.js';
import { serviceSettings } from '../server/settings.js';
import { speechSettings } from '../speech/settings.js';
import { withPathsFrom } from './local-path.js';

function isTimeZone(timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat('en', { timeZone });
    return true;
  } catch {
    return false;
  }
}

// Each stage keeps its own settings beside its code.
const configSchema = z.strictObject({
  timeZone: z
    .string()
    .refine(isTimeZone, 'not a time zone; write it like America/Chicago')
    .default(() => Intl.DateTimeFormat().resolvedOptions().timeZone),
  ...rulesSettings,
  ...radioSettings,
  ...speechSettings,
  ...serviceSettings,
});

export type Config = z.output<typeof configSchema>;
export type ConfigInput = z.input<typeof configSchema>;

/** Reads a configuration file; with no file, every setting takes its default. */
export function loadConfig(path?: string): Config {
  if (path === undefined) return parseConfig({});
  return withPathsFrom(dirname(path), () => readYamlFile(path, configSchema));
}

/** The same for settings that a program holds. Paths are relative to the working folder. */
export function parseConfig(settings: ConfigInput): Config {
  return configSchema.parse(settings);
}
