import { z } from 'zod';
import { listOf } from '../common/list-of.js';
import { localPath } from '../config/local-path.js';

const secret = z.string('write it as text, in quotes').min(1);
const timeoutSeconds = z.number().positive().max(120);

function address(protocol: RegExp, example: string): z.ZodURL {
  return z
    .url({ protocol, hostname: /./, error: `write an address like ${example}` })
    .refine((url) => !/^\w+:\/\/[^/]*@/.test(url), 'give credentials as settings, not inside the address');
}

// Past this, the built-in recognizer or voice takes over. Short enough to raise the alarm within 10 s.
const deadline = { timeoutSeconds: timeoutSeconds.default(8) };
const phraseList = { phraseList: z.boolean().default(true) };
const httpServer = {
  ...deadline,
  url: address(/^https?$/, 'http://127.0.0.1:8080'),
  apiKey: secret.optional(),
};

const engine = z.discriminatedUnion('type', [
  z.strictObject({
    type: z.literal('vosk'),
    model: localPath,
    library: localPath.optional(),
    ...phraseList,
    ...deadline,
  }),
  z.strictObject({
    type: z.literal('vosk-server'),
    url: address(/^wss?$/, 'ws://127.0.0.1:2700'),
    ...phraseList,
    ...deadline,
  }),
  z.strictObject({ type: z.literal('openai'), model: z.string().min(1).default('whisper-1'), ...httpServer }),
  z.strictObject({ type: z.literal('whisper.cpp'), ...httpServer }),
]);

const porcupine = z.strictObject({
  accessKey: secret.optional(),
  keywordFile: localPath,
  sensitivity: z.number().min(0).max(1).default(0.5),
  alarm: z.enum(['mayday', 'possible-mayday']).default('possible-mayday'),
  model: localPath.optional(),
  library: localPath.optional(),
  timeoutSeconds: timeoutSeconds.default(3),
});

const natsServer = address(/^(nats|tls)$/, 'nats://10.0.0.5:4222');
export const natsSettings = z.strictObject({
  servers: listOf(natsServer).refine((servers) => servers.length > 0, 'name at least one server'),
  queue: z
    .string()
    .regex(/^[\w-]{1,64}$/, 'use up to 64 letters, digits, - and _')
    .default('readback'),
  user: z.string().min(1).optional(),
  password: secret.optional(),
  token: secret.optional(),
  credentialsFile: localPath.optional(),
  tls: z
    .strictObject({ ca: localPath.optional(), cert: localPath.optional(), key: localPath.optional() })
    .refine(({ cert, key }) => !cert === !key, 'give both cert and key, or neither')
    .optional(),
  ...deadline,
});

/** Processes of the built-in recognizer. */
export const workerCount = z.int('write a whole number from 1 to 64').min(1).max(64);

const speech = z.strictObject({
  workers: workerCount.optional(),
  engine: engine.optional(),
  porcupine: porcupine.optional(),
  nats: natsSettings.optional(),
});

const voice = z.strictObject({
  type: z.enum(['builtin', 'system']).default('builtin'),
  name: z
    .string()
    .regex(/^[\p{L}\p{N}][\p{L}\p{N} ()._-]{0,79}$/u, 'write the name of a voice, such as slt or Samantha')
    .optional(),
  ...deadline,
});

export const speechSettings = { speech: speech.prefault({}), voice: voice.prefault({}) };

export type SpeechSettings = z.output<typeof speech>;
export type EngineSettings = z.output<typeof engine>;
export type EngineOfType<Type> = Extract<EngineSettings, { type: Type }>;
export type PorcupineSettings = z.output<typeof porcupine>;
export type NatsSettings = z.output<typeof natsSettings>;
export type VoiceSettings = z.output<typeof voice>;
