import { z } from 'zod';
import { ECHO_STATES } from '../../outputs/transmit/echo-item.js';
import { ECHO_MODES } from '../../radio/settings.js';
import { flag, instant, name, time } from './basics.js';

const echoMode = z.enum(ECHO_MODES);

export const channelSchema = z
  .object({
    name: z.string(),
    live: z.boolean().describe('False when audio comes only after a conversation: no mayday watch.'),
    echo: echoMode,
    canTransmit: z.boolean().describe('Whether `confirm` and `auto` can be chosen.'),
    waiting: z.int().describe('Transmissions that are stored and not yet recognized.'),
  })
  .meta({ id: 'Channel' });
export type Channel = z.output<typeof channelSchema>;

export const echoModeBody = z.strictObject({ echo: echoMode });

export const queuedEchoSchema = z
  .object({
    seq: z.int().describe('Of the `echo` event.'),
    channel: z.string(),
    time,
    text: z.string(),
    priority: z.enum(['emergency', 'routine']),
    expires: time,
    state: z
      .enum(ECHO_STATES)
      .describe(
        "`monitor` is for the console's speaker, `proposed` awaits a person, `waiting` a clear channel.",
      ),
    problem: z.string().optional(),
  })
  .meta({ id: 'QueuedEcho' });
export type QueuedEcho = z.output<typeof queuedEchoSchema>;

export const uploadQuery = z.object({
  channel: name.default('upload'),
  radio: name.optional(),
  emergency: flag.optional(),
  time: instant.optional().describe('When it began. By default it has just ended.'),
});

export const uploadSchema = z.object({ transmissions: z.array(z.string()) });
export type UploadReply = z.output<typeof uploadSchema>;

export const liveAudioQuery = z.object({
  channel: name,
  rate: z.coerce.number().int().min(8000).max(192_000).default(16_000),
  radio: name.optional(),
  microphone: flag.default(false).describe('A person trying it out, whose leaving is no loss of hearing.'),
});

/** The text frames that a sender of live audio may put between its binary ones. */
export const liveAudioMessage = z.discriminatedUnion('type', [
  z.object({ type: z.literal('key'), radio: name.optional() }),
  z.object({ type: z.literal('unkey') }),
]);
export type LiveAudioMessage = z.output<typeof liveAudioMessage>;

export const demoSchema = z.object({
  state: z.enum(['playing', 'skipping', 'finished']),
  channel: z.string(),
  seconds: z.number(),
  totalSeconds: z.number(),
  maydaySeconds: z.number(),
});
export type DemoStatus = z.output<typeof demoSchema>;
