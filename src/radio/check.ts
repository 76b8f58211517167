import { InputError } from '../common/input-error.js';
import { readTalkgroupFile } from './directory/talkgroup-file.js';
import { readUnitTagFile } from './directory/unit-tags.js';
import type { ChannelSettings, RadioConfig } from './settings.js';

/** Reads the files that the radio settings name and checks that the settings agree. Returns a summary. */
export function checkRadio(config: RadioConfig): string[] {
  checkTransmitPaths(config);
  const shared = firstRepeated(
    config.sources.flatMap((source) =>
      'port' in source ? `${source.group ?? source.host} port ${source.port}` : [],
    ),
  );
  if (shared) throw new InputError('sources', `two of them listen on ${shared}; give each its own`);
  return [
    `channels: ${config.channels.length}, sources: ${config.sources.length}`,
    ...config.talkgroupFiles.map(({ path }) => `talkgroups: ${readTalkgroupFile(path).length} in ${path}`),
    ...config.unitTagFiles.map((path) => `unit tags: ${readUnitTagFile(path).length} in ${path}`),
  ];
}

export function checkTransmitPaths(config: RadioConfig): void {
  for (const channel of config.channels) requireEars(config, channel);
  const shared = firstRepeated(
    config.channels.flatMap(({ transmit }) => {
      const peer = transmit?.type === 'sound-card' ? transmit.rigctld : transmit;
      return peer ? `${peer.host}:${peer.port}` : [];
    }),
  );
  if (shared)
    throw new InputError('channels', `two of them transmit through ${shared}, and would key over each other`);
}

function firstRepeated(values: string[]): string | undefined {
  return values.find((value, index) => values.indexOf(value) !== index);
}

/** Without live audio of a channel, nothing could tell that someone is talking on it. */
function requireEars({ sources }: RadioConfig, channel: ChannelSettings): void {
  const byNumber = channel.talkgroups.length + channel.frequenciesMhz.length > 0;
  const isHeard = sources.some((source) =>
    source.type === 'simplestream' && source.format !== 'plain'
      ? byNumber
      : // A network stream runs seconds behind the air.
        source.type !== 'folder' && source.type !== 'stream' && source.channel === channel.name,
  );
  if (channel.transmit && !isHeard) {
    throw new InputError(
      `channel ${channel.name}`,
      'transmitting needs a UDP or sound-card source for the same channel, to hear whether it is clear',
    );
  }
}
