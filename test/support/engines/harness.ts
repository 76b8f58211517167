import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { expect, onTestFinished, vi } from 'vitest';
import { parseConfig, type ConfigInput } from '../../../src/config/config.js';
import { openEngine } from '../../../src/speech/engines/open-engine.js';
import { withEngine } from '../../../src/speech/engines/with-engine.js';
import type { Hearing } from '../../../src/speech/recognizer.js';

export type SpeechInput = NonNullable<ConfigInput['speech']>;

export const speechOf = (speech: SpeechInput) => parseConfig({ speech }).speech;

export const eventually = (check: () => unknown) => vi.waitFor(check, { timeout: 60_000, interval: 25 });

export function closedAfterTest<Closable extends { close(): unknown }>(closable: Closable) {
  onTestFinished(async () => void (await closable.close()));
  return closable;
}

export async function listen(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

/** Takes the built-in recognizer's place, so that a test can tell who answered. */
export function hearingThatSays(text: string): Hearing {
  return {
    recognize: async () => ({ text, confidence: 0, alternatives: [] }),
    spot: async () => ({ mayday: 'none', emergencyTraffic: 'none' }),
    close: async () => {},
  };
}

/** An engine in front of a fallback that hears no words, with every change of health on record. */
export function overDeafFallback(open: Parameters<typeof withEngine>[1], timeoutSeconds = 60) {
  const problems: (string | null)[] = [];
  const hearing = withEngine(hearingThatSays(''), open, timeoutSeconds, (problem) => problems.push(problem));
  return { hearing: closedAfterTest(hearing), problems };
}

export function configuredEngine(engine: SpeechInput['engine'], timeoutSeconds?: number) {
  return overDeafFallback(() => openEngine(speechOf({ engine }).engine!), timeoutSeconds);
}

/** For conformance, where a fallback must not hide a fault. */
export function faultless({ hearing, problems }: ReturnType<typeof overDeafFallback>) {
  onTestFinished(() => expect(problems).toEqual([]));
  return hearing;
}
