import type { Command } from 'commander';
import { loadConfig } from '../config/config.js';
import { dataFolderOf } from '../server/settings.js';

export interface DataFlags {
  config?: string;
  data?: string;
}

/** The two ways to name a data folder, the same for every command that has one. */
export function withDataOptions(command: Command): Command {
  return command
    .option('--config <file>', 'the configuration file')
    .option('--data <folder>', 'the data folder (default: the `data` setting, or ./readback-data)');
}

export function dataFolderFrom(flags: DataFlags): string {
  return dataFolderOf(loadConfig(flags.config), flags.data);
}
