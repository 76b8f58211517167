import { resolve } from 'node:path';
import type { Command } from 'commander';
import { loadConfig, type Config } from '../config/config.js';

/** The flags that choose an agency's rules. */
export interface RulesFlags {
  profile?: string;
  config?: string;
  roster?: string;
}

export function withRulesFlags(command: Command): Command {
  return command
    .option('--profile <name>', "an agency's profile, by name or as a file")
    .option('--config <file>', 'a configuration file')
    .option('--roster <file>', 'units, aliases and radio IDs, as YAML or CSV');
}

export function configOf(flags: RulesFlags): Config {
  const config = loadConfig(flags.config);
  return flags.roster ? { ...config, roster: resolve(flags.roster) } : config;
}
