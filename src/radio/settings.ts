import { isIP } from 'node:net';
import { z } from 'zod';
import { listOf } from '../common/list-of.js';
import { localPath } from '../config/local-path.js';
import { isLoopback, isMulticast, isSenderRule } from './udp/addresses.js';

const name = z.union([z.string().trim().min(1).max(80), z.number()]).transform(String);
const port = z.int().min(1).max(65_535);
const address = z.string().refine((text) => isIP(text) !== 0, 'not an IP address; write it like 127.0.0.1');

const soundDevice = {
  device: name.default('default'),
  /** The default is the operating system's own. */
  driver: z.enum(['alsa', 'pulse', 'avfoundation', 'audiotoolbox', 'dshow']).optional(),
};

const airManners = {
  /** Silence between keying and the first sound, while repeaters and receivers open. */
  keyUpDelayMs: z.int().min(0).max(3000).default(300),
  /** How long the channel must have been quiet. */
  clearMs: z.int().min(100).max(10_000).default(1000),
  maxKeyedSeconds: z.number().min(1).max(120).default(30),
  staleSeconds: z.number().min(1).max(300).default(15),
  emergencyStaleSeconds: z.number().min(1).max(600).default(60),
};

const transmit = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('usrp'),
    host: name.default('127.0.0.1'),
    port: port.default(32_001),
    talkgroup: z.int().min(0).max(0xff_ffff).default(0),
    ...airManners,
  }),
  z.strictObject({
    type: z.literal('rtp'),
    host: name.default('127.0.0.1'),
    port,
    codec: z.enum(['pcmu', 'pcma']).default('pcmu'),
    /** For multicast: the address of the network card to send from, and how many routers to cross. */
    interface: address.optional(),
    ttl: z.int().min(0).max(255).default(1),
    ...airManners,
  }),
  z.strictObject({
    type: z.literal('sound-card'),
    ...soundDevice,
    /** Left out for a radio that keys itself on sound. */
    rigctld: z
      .strictObject({
        host: name.default('127.0.0.1'),
        port: port.default(4532),
        ptt: z.enum(['on', 'microphone', 'data']).default('on'),
      })
      .optional(),
    ...airManners,
  }),
]);

export const ECHO_MODES = ['off', 'monitor', 'confirm', 'auto'] as const;
export type EchoMode = (typeof ECHO_MODES)[number];

const channel = z
  .strictObject({
    name,
    talkgroups: listOf(z.int().min(1)).default([]),
    /** Needed only where two systems use the same talkgroup number. */
    system: name.optional(),
    frequenciesMhz: listOf(z.number().positive().max(10_000)).default([]),
    echo: z.enum(ECHO_MODES).default('monitor'),
    transmit: transmit.optional(),
  })
  .refine(({ echo, transmit }) => transmit !== undefined || echo === 'off' || echo === 'monitor', {
    path: ['echo'],
    message: 'this mode goes on the air, so the channel needs `transmit`',
  });

/** For a feed that is never quiet for this long unless it is broken. */
const lostAfterSeconds = z.number().min(1).max(86_400);

const listener = {
  host: address.default('127.0.0.1'),
  port,
  allow: listOf(
    z.string().refine(isSenderRule, 'write an address or a range, like 10.0.0.5 or 10.0.0.0/24'),
  ).default([]),
  /** A multicast group to join, on the network card whose address is `host`. */
  group: address.refine(isMulticast, 'not a multicast address; write it like 239.1.2.3').optional(),
  lostAfterSeconds: lostAfterSeconds.optional(),
};

const source = z
  .discriminatedUnion('type', [
    z.strictObject({
      type: z.literal('folder'),
      path: localPath,
      /** Puts every recording on this channel, whatever its name and tags say. */
      channel: name.optional(),
      catchUpMinutes: z.number().min(0).max(10_080).default(15),
      /** RTLSDR-Airband's `localtime`. */
      airbandLocalTime: z.boolean().default(false),
      lostAfterSeconds: lostAfterSeconds.optional(),
    }),
    z.strictObject({
      type: z.literal('simplestream'),
      ...listener,
      format: z.enum(['json', 'talkgroup', 'plain']).default('json'),
      /** For the two formats that do not state it. */
      sampleRate: z.literal([8000, 16_000]).default(8000),
      /** For audio that names no talkgroup. */
      channel: name.default('simplestream'),
    }),
    z.strictObject({ type: z.literal('airband'), ...listener, channel: name }),
    z.strictObject({ type: z.literal('usrp'), ...listener, port: port.default(34_001), channel: name }),
    z.strictObject({ type: z.literal('rtp'), ...listener, channel: name }),
    z.strictObject({
      type: z.literal('stream'),
      url: z.url({ protocol: /^https?$/, error: 'write an address that starts with http:// or https://' }),
      channel: name,
      lostAfterSeconds: lostAfterSeconds.default(8),
    }),
    z.strictObject({
      type: z.literal('sound-card'),
      ...soundDevice,
      /** One side of a stereo input, for two radios on one card. */
      side: z.enum(['both', 'left', 'right']).default('both'),
      channel: name,
      lostAfterSeconds: lostAfterSeconds.default(5),
    }),
  ])
  .refine((source) => !('allow' in source) || isLoopback(source.host) || source.allow.length > 0, {
    path: ['host'],
    message: 'listening beyond this machine needs `allow`, the list of senders to accept',
  });

export const radioSettings = {
  channels: z
    .array(channel)
    .superRefine((channels, context) => {
      const claimed = new Set<string>();
      channels.forEach(({ name, system, talkgroups }, index) => {
        const where = system === undefined ? '' : ` of system ${system}`;
        const claims = [`the name ${name}`, ...new Set(talkgroups.map((id) => `talkgroup ${id}${where}`))];
        for (const claim of claims) {
          if (claimed.has(claim.toLowerCase()))
            context.addIssue({ code: 'custom', path: [index], message: `another channel has ${claim}` });
          claimed.add(claim.toLowerCase());
        }
      });
    })
    .default([]),
  sources: z.array(source).default([]),
  talkgroupFiles: listOf(
    z.preprocess(
      (file) => (typeof file === 'string' ? { path: file } : file),
      z.strictObject({ path: localPath, system: name.optional() }),
    ),
  ).default([]),
  unitTagFiles: listOf(localPath).default([]),
  /** The key for `POST /api/call-upload`. `READBACK_UPLOAD_KEY` is accepted as well. */
  uploadKey: z
    .union([z.string().trim().min(1), z.number()])
    .transform(String)
    .optional(),
  /** The program behind streams and sound cards. */
  ffmpeg: z.string().min(1).default('ffmpeg'),
};

export type RadioConfig = z.output<z.ZodObject<typeof radioSettings>> & { timeZone: string };
export type ChannelSettings = z.output<typeof channel>;
export type SourceSettings<Type = string> = z.output<typeof source> & { type: Type };
export type TransmitSettings<Type = string> = z.output<typeof transmit> & { type: Type };
export type ListenerSettings = z.output<z.ZodObject<typeof listener>>;
