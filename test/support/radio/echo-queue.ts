import { onTestFinished } from 'vitest';
import { parseConfig, type ConfigInput } from '../../../src/config/config.js';
import type { EchoEvent } from '../../../src/incident/events.js';
import { createEchoQueue } from '../../../src/outputs/transmit/echo-queue.js';
import { synthesizeTone } from '../../../src/signal/synthesize.js';
import { until } from './harness.js';

/** A queue for the one channel `A`, whose echoes are bare tones. */
export function startEchoQueue(transmit: object, echo = 'auto') {
  const channel = { isClear: true };
  const changes: string[] = [];
  const problems: (string | null)[] = [];
  const queue = createEchoQueue({
    config: parseConfig({
      channels: [
        { name: 'A', echo, transmit: { keyUpDelayMs: 0, clearMs: 100, staleSeconds: 90, ...transmit } },
      ],
      sources: [{ type: 'usrp', channel: 'A' }],
    } as ConfigInput),
    render: async ({ tone = [{ hz: 700, ms: 200 }] }) => synthesizeTone(tone),
    isClear: () => channel.isClear,
    health: (_part, problem) => problems.push(problem),
    onChange: ({ seq, state }) => changes.push(`${seq} ${state}`),
  });
  onTestFinished(() => queue.close());
  const usual = { type: 'echo', channel: 'A', text: '', spoken: '', priority: 'routine' } as const;
  return {
    queue,
    channel,
    changes,
    problems,
    offer: (seq: number, event: Partial<EchoEvent> = {}) =>
      queue.offer({ ...usual, seq, time: new Date().toISOString(), ...event }),
    reaches: (seq: number, state: string) => until(() => changes.includes(`${seq} ${state}`)),
  };
}
