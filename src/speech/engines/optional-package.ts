import { createRequire } from 'node:module';

/** Loads an optional peer dependency, or says how to install it. */
export function requireOptional<Package>(name: string): Package {
  const require = createRequire(import.meta.url);
  try {
    require.resolve(name);
  } catch {
    throw new Error(`the package ${name} is missing; run "npm install ${name}" where Readback is installed`);
  }
  return require(name) as Package;
}
