import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { z } from 'zod';

const MAX_CHANNELS = 5000;
const savedChannels = z.array(
  z.object({ name: z.string(), talkgroup: z.number(), systems: z.array(z.string()) }),
);

/**
 * Names the talkgroups that nobody configured. A name is kept from the first call on, across restarts, since
 * a mayday and its answer must land on one channel even when recorders label the talkgroup differently.
 */
export class DiscoveredChannels {
  private readonly channels: z.output<typeof savedChannels> = [];

  constructor(private readonly path?: string) {
    try {
      if (path) this.channels = savedChannels.parse(JSON.parse(readFileSync(path, 'utf8')));
    } catch {
      // A first run, or a damaged file: the names are made again from the next calls.
    }
  }

  nameOf(talkgroup: number, systems: string[], label?: string): string {
    const namesakes = this.channels.filter((channel) => channel.talkgroup === talkgroup);
    const known =
      namesakes.find((channel) => channel.systems.some((system) => systems.includes(system))) ??
      namesakes.find((channel) => !areComparable(channel.systems, systems));
    if (known) {
      const added = systems.filter((system) => !known.systems.includes(system));
      if (added.length > 0 && known.systems.length < 16) {
        known.systems.push(...added);
        this.save();
      }
      return known.name;
    }
    const plain =
      label === undefined || label === `${talkgroup}` ? `TG ${talkgroup}` : `${label} (${talkgroup})`;
    const name = namesakes.some((channel) => channel.name === plain)
      ? `${plain}, ${systems.join(' ')}`
      : plain;
    if (this.channels.length < MAX_CHANNELS) {
      this.channels.push({ name, talkgroup, systems });
      this.save();
    }
    return name;
  }

  private save(): void {
    if (!this.path) return;
    try {
      writeFileSync(`${this.path}.tmp`, JSON.stringify(this.channels));
      renameSync(`${this.path}.tmp`, this.path);
    } catch {
      // A full disk must not stop a call; the log raises that alarm.
    }
  }
}

/** A system's number says nothing against another's name. */
function areComparable(first: string[], second: string[]): boolean {
  const isNumber = (system: string): boolean => /^\d+$/.test(system);
  return first.some((one) => second.some((other) => isNumber(one) === isNumber(other)));
}
