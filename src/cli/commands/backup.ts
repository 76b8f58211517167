import type { Command } from 'commander';
import { backUp } from '../../log/backup.js';
import { dataFolderFrom, withDataOptions, type DataFlags } from '../data-options.js';

export function define(command: Command): void {
  withDataOptions(command)
    .argument('<backup>', 'a new or empty folder to copy into')
    .action((backup: string, flags: DataFlags) => {
      console.log(`Copied ${backUp(dataFolderFrom(flags), backup)} events, with their audio, to ${backup}`);
    });
}
