import { readdirSync } from 'node:fs';
import { basename, dirname, extname, resolve } from 'node:path';
import { InputError } from '../../common/input-error.js';
import { foldName, isRecord } from '../../common/loose-names.js';
import { packagePath } from '../../common/package-path.js';
import { readYamlFile } from '../../common/yaml-file.js';
import { profileFileSchema, SECTIONS, TABLES, type Profile, type ProfileFile } from './schema.js';

const DEFAULT_PROFILE = 'standard';
/** The sections whose lists grow; any other list is replaced. */
const APPENDED = new Set(['phrases', 'cues', 'details', 'spellings', 'words']);

export interface Layer {
  file: string;
  settings: ProfileFile;
}

export function isProfilePath(name: string): boolean {
  return /[\\/]|\.(ya?ml|json)$/i.test(name);
}

export function builtInProfiles(): string[] {
  return readdirSync(packagePath('grammars'))
    .filter((file) => file.endsWith('.yaml'))
    .map((file) => basename(file, '.yaml'));
}

/** Reads a profile, all that it extends, and further grammar files, each laid over those before it. */
export function loadProfile(
  name: string,
  grammars: readonly string[] = [],
): { profile: Profile; layers: Layer[] } {
  const layers: Layer[] = [];
  const add = (file: string, extending: string[]): void => {
    if (extending.includes(file)) throw new InputError(file, 'extends: this file extends itself');
    if (layers.some((layer) => layer.file === file)) return;
    const settings = readYamlFile(file, profileFileSchema);
    for (const parent of settings.extends ?? [])
      add(fileOf(parent, dirname(file), file), [...extending, file]);
    layers.push({ file, settings });
  };
  const file = fileOf(name, '.', 'profile');
  for (const each of [fileOf(DEFAULT_PROFILE, '.', 'profile'), file, ...grammars]) add(each, []);

  const merged: Record<string, unknown> = {};
  for (const { settings } of layers) {
    for (const [key, value] of Object.entries(settings)) {
      if (key in SECTIONS || key in TABLES) merged[key] = laidOver(merged[key], value, APPENDED.has(key));
    }
  }
  const ownName = basename(file, extname(file));
  const title = layers.find((layer) => layer.file === file)?.settings.title ?? ownName;
  const profile = { ...merged, name: ownName, title } as Profile;
  checkReferences(profile, layers.at(-1)!.file);
  return { profile, layers };
}

function fileOf(name: string, folder: string, place: string): string {
  if (isProfilePath(name)) return resolve(folder, name);
  const names = builtInProfiles();
  const found = names.find((each) => foldName(each) === foldName(name));
  if (found) return packagePath(`grammars/${found}.yaml`);
  throw new InputError(
    place,
    `there is no profile "${name}"; use ${names.join(', ')} or the path of a YAML file`,
  );
}

function laidOver(base: unknown, over: unknown, append: boolean): unknown {
  if (append && Array.isArray(base) && Array.isArray(over))
    return [...(base as unknown[]), ...(over as unknown[])];
  if (!isRecord(base) || !isRecord(over)) return over;
  const entries = Object.entries(over).map(([key, value]) => [
    key,
    append ? laidOver(base[key], value, true) : value,
  ]);
  return { ...base, ...Object.fromEntries(entries) } as unknown;
}

function checkReferences(profile: Profile, file: string): void {
  const conditions = profile.phrases.filter(({ kind, value }) => kind === 'condition' && value !== 'normal');
  const references = {
    tones: [
      profile.mayday.tone,
      profile.emergencyTraffic.tone,
      profile.evacuation.tone,
      profile.echo.sizeUpTone,
    ],
    ladders: Object.values(profile.staffing),
    conditions: conditions.map(({ value }) => value),
  };
  for (const [table, names] of Object.entries(references)) {
    const defined = Object.keys(profile[table as keyof typeof references]);
    const missing = names.find((name) => name && !defined.includes(name));
    if (missing) throw new InputError(file, `"${missing}" is not one of the ${table}: ${defined.join(', ')}`);
  }
}
