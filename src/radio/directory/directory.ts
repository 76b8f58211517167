import { join } from 'node:path';
import type { Origin } from '../call.js';
import type { RadioConfig } from '../settings.js';
import { DiscoveredChannels } from './discovered.js';
import { readTalkgroupFile } from './talkgroup-file.js';
import { readUnitTagFile, tagFor } from './unit-tags.js';

/** Turns a radio system's numbers into the names that a dispatcher uses. */
export interface Directory {
  /** The names under `channels` in the configuration. */
  readonly configured: string[];
  /** Undefined when the origin says nothing that could name a channel. */
  channelOf(origin: Origin): string | undefined;
  aliasOf(radio: string): string | undefined;
}

interface Listing {
  name: string;
  system?: string;
  talkgroups: number[];
  frequenciesHz: number[];
}

const FREQUENCY_TOLERANCE_HZ = 1000;

/** With a data folder, the names of unconfigured talkgroups are kept there. */
export function loadDirectory(config: RadioConfig, dataFolder?: string): Directory {
  const configured = config.channels.map(({ frequenciesMhz, ...channel }) => ({
    ...channel,
    frequenciesHz: frequenciesMhz.map((mhz) => mhz * 1e6),
  }));
  const imported = importListings(config);
  const discovered = new DiscoveredChannels(dataFolder && join(dataFolder, 'radio-channels.json'));
  const tags = config.unitTagFiles.flatMap(readUnitTagFile);
  return {
    configured: configured.map(({ name }) => name),
    channelOf(origin) {
      const { talkgroup, systems = [], label, frequencyHz } = origin;
      const listed = find(configured, origin) ?? find(imported, origin);
      if (listed) return listed.name;
      if (talkgroup) return discovered.nameOf(talkgroup, systems, label);
      if (!frequencyHz) return label;
      const megahertz = `${(frequencyHz / 1e6).toFixed(5).replace(/0{1,2}$/, '')} MHz`;
      return label ? `${label} (${megahertz})` : megahertz;
    },
    aliasOf: (radio) => tagFor(tags, radio),
  };
}

function importListings({ talkgroupFiles }: RadioConfig): Listing[] {
  const taken = new Set<string>();
  return talkgroupFiles.flatMap(({ path, system }) =>
    readTalkgroupFile(path).map(({ talkgroup, name: written, frequencyHz }) => {
      // Lists often call several talkgroups "Fire Dispatch"; they must not become one channel.
      const numbered = `${written} (${talkgroup})`;
      const name =
        [written, numbered].find((free) => !taken.has(free)) ?? `${numbered}, ${system ?? 'other'}`;
      taken.add(name);
      return { name, system, talkgroups: [talkgroup], frequenciesHz: frequencyHz ? [frequencyHz] : [] };
    }),
  );
}

function find(listings: Listing[], origin: Origin): Listing | undefined {
  const { talkgroup = 0, patches = [], systems = [], frequencyHz = 0 } = origin;
  const tests: ((listing: Listing) => boolean)[] = [
    ({ talkgroups }) => talkgroups.includes(talkgroup),
    ({ talkgroups }) => talkgroups.some((member) => patches.includes(member)),
    ({ frequenciesHz }) => frequenciesHz.some((hz) => Math.abs(hz - frequencyHz) < FREQUENCY_TOLERANCE_HZ),
  ];
  for (const test of tests) {
    const matches = listings.filter(test);
    const found =
      matches.find(({ system }) => system !== undefined && systems.includes(system.toLowerCase())) ??
      matches.find(({ system }) => system === undefined || systems.length === 0);
    if (found) return found;
  }
  return undefined;
}
