import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { describeError, InputError } from '../../common/input-error.js';
import { readTextFile } from '../../common/text-file.js';
import { readTalkgroupFile } from '../../radio/directory/talkgroup-file.js';
import { readUnitTagFile } from '../../radio/directory/unit-tags.js';
import { isLoopback } from '../../radio/udp/addresses.js';

/** What a starter configuration takes over from trunk-recorder's. */
export interface RecorderSetup {
  channels: object[];
  sources: object[];
  talkgroupFiles: (string | object)[];
  unitTagFiles: string[];
  /** What is left for a person to do. */
  notes: string[];
}

const text = z.string().optional().catch(undefined);
const number = z.coerce.number().int().optional().catch(undefined);
const flag = z.boolean().catch(false);

const stream = z.object({
  TGID: number,
  address: text,
  port: number,
  url: text,
  shortName: text,
  useTCP: flag,
  sendJSON: flag,
  sendTGID: flag,
});
const system = z.object({
  shortName: text,
  type: text,
  talkgroupsFile: text,
  channelFile: text,
  unitTagsFile: text,
  unitTagsOTA: text,
  enabled: z.boolean().catch(true),
  audioArchive: z.boolean().catch(true),
});
const recorderConfig = z.object({
  captureDir: text,
  audioStreaming: flag,
  systems: z.array(system).min(1),
  plugins: z
    .array(z.object({ enabled: z.boolean().catch(true), library: text, streams: z.array(stream).catch([]) }))
    .catch([]),
});
type RecorderConfig = z.output<typeof recorderConfig>;

const SUGGESTED_PORT = 9123;

export function readRecorderSetup(path: string): RecorderSetup {
  const config = readRecorderConfig(path);
  const setup: RecorderSetup = { channels: [], sources: [], talkgroupFiles: [], unitTagFiles: [], notes: [] };
  addStreams(config, setup);
  if (config.systems.every(({ audioArchive }) => audioArchive))
    setup.sources.push({ type: 'folder', path: resolve(dirname(path), config.captureDir ?? '.') });
  else
    setup.notes.push(
      'Left out the capture folder, as audioArchive is off. Use the call upload in its place.',
    );

  /** A file that cannot be read would stop the service, so it is left out and named. */
  const readable = (file: string | undefined, read: (path: string) => unknown): string[] => {
    if (!file) return [];
    const absolute = resolve(dirname(path), file);
    try {
      read(absolute);
      return [absolute];
    } catch (error) {
      setup.notes.push(`Left out ${describeError(error)}`);
      return [];
    }
  };
  const systems = config.systems.filter(({ enabled }) => enabled);
  const lists = systems.flatMap(({ shortName, talkgroupsFile, channelFile }) =>
    readable(talkgroupsFile ?? channelFile, readTalkgroupFile).map((file) => ({
      path: file,
      system: shortName,
    })),
  );
  // The sites of one system share a file, and have to share its channels.
  const isAlone = (file: string): boolean => lists.filter((list) => list.path === file).length === 1;
  const entries = lists.map((list) => (systems.length > 1 && isAlone(list.path) ? list : list.path));
  setup.talkgroupFiles = [...new Set(entries)];
  const tagFiles = [...systems.map((each) => each.unitTagsFile), ...systems.map((each) => each.unitTagsOTA)];
  setup.unitTagFiles = [...new Set(tagFiles)].flatMap((file) => readable(file, readUnitTagFile));
  return setup;
}

function readRecorderConfig(path: string): RecorderConfig {
  const json = readTextFile(path);
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch (error) {
    throw new InputError(path, `not valid JSON: ${describeError(error)}`);
  }
  const { data: config } = recorderConfig.safeParse(data);
  if (!config) throw new InputError(path, "not trunk-recorder's config.json: it has no list of systems");
  return config;
}

function addStreams(config: RecorderConfig, { sources, channels, notes }: RecorderSetup): void {
  const streams = config.plugins.flatMap(({ enabled, library, streams }) =>
    enabled && library?.includes('simplestream') ? streams : [],
  );
  const ports = new Set<number>();
  const talkgroups = new Set<number>();
  for (const { url, TGID, shortName, sendJSON, sendTGID, ...old } of streams) {
    const [, scheme = old.useTCP ? 'tcp' : 'udp', address = old.address ?? '', digits] =
      /^(\w+):\/\/(.*):(\d+)\/?$/.exec(url ?? '') ?? [];
    const [host, port = 0] = [
      address === 'localhost' ? '127.0.0.1' : address,
      digits ? Number(digits) : old.port,
    ];
    if (scheme !== 'udp' || !isLoopback(host) || port < 1 || port > 65_535) {
      notes.push(`Left out the stream to ${scheme}://${host}:${port}, as it is not UDP to this machine.`);
      continue;
    }
    if (ports.has(port)) continue;
    ports.add(port);
    const source = { type: 'simplestream', ...(host !== '127.0.0.1' && { host }), port };
    const type = config.systems.find((each) => (shortName ?? each.shortName) === each.shortName)?.type;
    const sampleRate = type === 'conventional' ? 16_000 : 8000;
    if (sendJSON) sources.push(source);
    else if (sendTGID) sources.push({ ...source, format: 'talkgroup', sampleRate });
    else {
      const isNamed = TGID !== undefined && TGID > 0;
      sources.push({ ...source, format: 'plain', sampleRate, ...(isNamed && { channel: `TG ${TGID}` }) });
      if (isNamed) talkgroups.add(TGID);
    }
  }
  channels.push(
    ...[...talkgroups].map((talkgroup) => ({ name: `TG ${talkgroup}`, talkgroups: [talkgroup] })),
  );
  if (ports.size === 0) {
    sources.push({ type: 'simplestream', port: SUGGESTED_PORT });
    const wanted = { TGID: 0, address: '127.0.0.1', port: SUGGESTED_PORT, sendJSON: true };
    const plugin = { name: 'simplestream', library: 'libsimplestream.so', streams: [wanted] };
    notes.push(
      `A mayday watch needs live audio. Add to trunk-recorder's "plugins": ${JSON.stringify(plugin)}`,
    );
  }
  if (!config.audioStreaming)
    notes.push('Set "audioStreaming": true at the top of trunk-recorder\'s config.json.');
}
