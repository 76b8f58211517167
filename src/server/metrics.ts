import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import type { ReadbackEvent } from '../incident/events.js';

/** What is read afresh at each scrape: a name, its help, and how to read it. */
export type Readings = Record<string, [help: string, read: () => number]>;

export class Metrics {
  readonly registry = new Registry();
  readonly #events = new Counter({
    name: 'readback_events_total',
    help: 'Events logged since the start, by type.',
    labelNames: ['type'],
    registers: [this.registry],
  });
  readonly #alarms = new Counter({
    name: 'readback_alarm_changes_total',
    help: 'Alarm events since the start, by kind and state.',
    labelNames: ['kind', 'state'],
    registers: [this.registry],
  });
  readonly recognitionSeconds = new Histogram({
    name: 'readback_recognition_seconds',
    help: 'From storing a transmission to logging its words.',
    buckets: [0.1, 0.25, 0.5, 1, 2, 5, 15, 60, 300],
    registers: [this.registry],
  });

  constructor(readings: Readings) {
    collectDefaultMetrics({ register: this.registry });
    for (const [name, [help, read]] of Object.entries(readings)) {
      const gauge: Gauge = new Gauge({
        name,
        help,
        registers: [this.registry],
        collect: () => gauge.set(read()),
      });
    }
  }

  count(event: ReadbackEvent): void {
    this.#events.inc({ type: event.type });
    if (event.type === 'alarm') this.#alarms.inc({ kind: event.kind, state: event.state });
  }
}
