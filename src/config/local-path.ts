import { AsyncLocalStorage } from 'node:async_hooks';
import { resolve } from 'node:path';
import { z } from 'zod';

const baseFolder = new AsyncLocalStorage<string>();

/** A path in a configuration file, made absolute from the folder which that file is in. */
export const localPath = z
  .string()
  .min(1)
  .transform((path) => resolve(baseFolder.getStore() ?? '.', path));

export function withPathsFrom<T>(folder: string, read: () => T): T {
  return baseFolder.run(folder, read);
}
