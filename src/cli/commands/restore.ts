import type { Command } from 'commander';
import { restore } from '../../log/backup.js';
import { dataFolderFrom, withDataOptions, type DataFlags } from '../data-options.js';

export function define(command: Command): void {
  withDataOptions(command)
    .argument('<backup>', 'a folder that `readback backup` wrote')
    .action((backup: string, flags: DataFlags) => {
      const folder = dataFolderFrom(flags);
      console.log(`Restored ${restore(backup, folder)} events, with their audio, to ${folder}`);
    });
}
