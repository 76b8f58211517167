import { onTestFinished } from 'vitest';
import { Client } from '../../bench/service/client.js';
import { parseConfig } from '../../src/config/config.js';
import { Service } from '../../src/server/service.js';
import type { Audio } from '../../src/signal/audio.js';
import type { Transmission } from '../../src/signal/transmission.js';
import { loadTestClip } from '../../src/speech/engines/test-clip.js';
import type { Evidence, RecognizeOptions } from '../../src/speech/recognizer.js';
import { scratchFolder } from './scratch.js';
import { follow, until } from './service.js';

export const MAYDAY = 'mayday mayday mayday engine seven trapped in the basement';

const testClip = await loadTestClip();
let clipsMade = 0;

/** A recognizer that knows clips by their length, and that a test can slow down or break. */
export class ScriptedHearing {
  /** Runs before each recognition of a test's clip; it may wait or throw. */
  before: (text: string, options: RecognizeOptions) => unknown = () => undefined;
  /** What the spotter makes of audio that is no known clip, such as a live window. */
  windows: Evidence = 'none';
  deaf = false;
  readonly #clips = new Map([[testClip.samples.length, { text: MAYDAY, mayday: 'strong' as Evidence }]]);

  clip(text: string, mayday: Evidence = 'none'): Audio {
    const samples = testClip.samples.slice(0, -++clipsMade);
    this.#clips.set(samples.length, { text, mayday });
    return { ...testClip, samples };
  }

  async recognize({ samples }: Audio, options: RecognizeOptions = {}) {
    const text = this.deaf ? '' : (this.#clips.get(samples.length)?.text ?? '');
    if (samples.length !== testClip.samples.length) await this.before(text, options);
    return { text, confidence: 1, alternatives: [] };
  }

  async spot({ samples }: Audio) {
    return {
      mayday: this.#clips.get(samples.length)?.mayday ?? this.windows,
      emergencyTraffic: 'none' as const,
    };
  }

  async warmUp() {}
  async close() {}
}

/** The whole service in this process, with scripted words in place of the recognizer. */
export async function startScripted(
  {
    config = {} as Record<string, unknown>,
    token = undefined as string | undefined,
    data = scratchFolder(),
  } = {},
  hearing = new ScriptedHearing(),
) {
  const server = { port: 0, logLevel: 'silent', ...(config.server as object) };
  const service = await Service.start({
    config: parseConfig({ ...config, server } as never),
    data,
    token,
    hearing,
  });
  onTestFinished(() => service.close());
  await until('the self-test', () => service.condition !== 'starting');
  const client = new Client(service.url, token);
  let taken = 0;

  /** Hands over a finished transmission. Each has a radio of its own, so that none is taken for a copy. */
  const take = (transmission: Partial<Transmission>) => {
    const endMs = transmission.endMs ?? Date.now();
    const usual = { channel: 'fire', radio: `r${++taken}`, startMs: endMs - 2000, endMs };
    return service.station.receiver.take({ ...usual, ...transmission })!;
  };
  const settled = () => until('recognition', () => service.station.intake.shelf.entries().length === 0);
  const say = async (text: string, facts: Partial<Transmission> = {}) => {
    const id = take({ audio: hearing.clip(text), ...facts });
    await settled();
    return id;
  };
  return { service, client, hearing, data, take, say, settled, follow: () => follow(client) };
}

/** Holds up whatever awaits `opened`. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { opened, open };
}
