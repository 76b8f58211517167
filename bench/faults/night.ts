import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pick, seededRandom, type Random } from '../../src/common/random.js';
import type { AlarmEvent } from '../../src/incident/events.js';
import { secondsOf, type Audio } from '../../src/signal/audio.js';
import { loadClips, type Clips } from '../service/clips.js';
import { Follower } from '../service/follower.js';
import { ServiceProcess, type LaunchOptions } from '../service/service-process.js';
import { until } from '../service/until.js';
import { WebhookReceiver } from '../service/webhook-receiver.js';

const MAX_ROUTINE_BACKLOG = 4;

/** One thing that goes wrong. `run` returns what it saw, in a few words. */
export interface Fault {
  name: string;
  launch?: (folder: string) => Promise<LaunchOptions> | LaunchOptions;
  run: (night: Night) => Promise<string>;
}

export interface Extent {
  seed: number;
  /** The form that fits in CI. */
  short: boolean;
}

/** The real service with a console and a webhook watching it, and a record of all that it was sent. */
export class Night {
  readonly random: Random;
  /** Each upload has a radio ID of its own, by which it is found in the log. */
  readonly accepted: { channel: string; radio: string }[] = [];
  /** Each mayday has a channel of its own. */
  readonly maydayChannels: string[] = [];
  /** From each loss of hearing to its `system` alarm. */
  readonly alarmDelaysMs: number[] = [];
  readonly console: Follower;
  /** Added to the computer's clock to get the service's. */
  clockOffsetMs = 0;
  #radios = 0;

  private constructor(
    readonly extent: Extent,
    readonly folder: string,
    readonly service: ServiceProcess,
    readonly webhook: WebhookReceiver,
    readonly clips: Clips,
  ) {
    this.random = seededRandom(extent.seed);
    this.console = new Follower(service);
  }

  static async begin(fault: Fault, extent: Extent): Promise<Night> {
    const folder = mkdtempSync(join(tmpdir(), 'readback-faults-'));
    const [webhook, clips, launch] = await Promise.all([
      WebhookReceiver.start(),
      loadClips(),
      fault.launch?.(folder),
    ]);
    const notify = [
      { type: 'webhook', url: webhook.url, secret: 'a secret of the fault run', afterSeconds: 0 } as const,
    ];
    const service = new ServiceProcess(folder, { ...launch, config: { notify, ...launch?.config } });
    return new Night(extent, folder, service, webhook, clips);
  }

  /** Sends the same call again until it is accepted, as a recorder does. */
  async deliver(audio: Audio, channel: string): Promise<void> {
    const radio = String(++this.#radios);
    const time = new Date(Date.now() + this.clockOffsetMs - 1000 * secondsOf(audio)).toISOString();
    await until(`call ${radio} to be accepted`, async () => {
      const response = await this.service.upload(audio, { channel, radio, time }).catch(() => undefined);
      await response?.arrayBuffer().catch(() => undefined);
      return response?.status === 202 || sleep(200, false);
    });
    this.accepted.push({ channel, radio });
  }

  linesLogged(channel?: string): number {
    const lines = this.console.events.filter(({ type }) => type === 'transmission');
    return lines.filter((line) => line.channel === (channel ?? line.channel)).length;
  }

  newMaydayChannel(): string {
    this.maydayChannels.push(`mayday-${this.maydayChannels.length + 1}`);
    return this.maydayChannels.at(-1)!;
  }

  maydayOn(channel: string): Promise<AlarmEvent> {
    return this.console.alarm({ kind: 'mayday', state: 'raised', channel });
  }

  /** The next mayday has the same voice, and would be taken for a repeat of one that is still open. */
  async clear({ id }: AlarmEvent): Promise<void> {
    await until('the alarm to be cleared', () =>
      this.service.act({ kind: 'clear', alarm: id }).catch(() => undefined),
    );
  }

  /** Uploads a mayday, waits for its alarm and clears it. Returns how long the alarm took. */
  async mayday(): Promise<number> {
    const channel = this.newMaydayChannel();
    const sentAt = performance.now();
    const [alarm] = await Promise.all([this.maydayOn(channel), this.deliver(this.clips.mayday, channel)]);
    await this.clear(alarm);
    return this.console.arrivalOf(alarm) - sentAt;
  }

  /** Keeps routine calls coming on three channels, with maydays among them, for as long as `work` takes. */
  async amidTraffic<Result>(work: () => Promise<Result>, { maydays = true } = {}): Promise<Result> {
    let over = false;
    const repeat = async (pauseMs: number, send: () => Promise<unknown>): Promise<void> => {
      for (; !over; await sleep(pauseMs * (0.5 + this.random()))) await send();
    };
    // Overload is a fault of its own, so on a slow machine the traffic gives way.
    const routine = async (): Promise<void> => {
      if (this.accepted.length - this.linesLogged() > MAX_ROUTINE_BACKLOG) return;
      await this.deliver(pick(this.random, this.clips.routine), pick(this.random, ['a', 'b', 'c']));
    };
    const [result] = await Promise.all([
      work().finally(() => (over = true)),
      repeat(800, routine),
      maydays && repeat(2000, () => this.mayday()),
    ]);
    return result;
  }

  /** Does the damage, and waits for the `system` alarm that tells of it. */
  async expectAlarm(about: RegExp, damage: () => unknown): Promise<AlarmEvent> {
    const seq = this.console.lastSeq;
    await damage();
    const knownAt = performance.now();
    const alarm = await until(`a system alarm about ${about.source}`, () =>
      this.console
        .alarms({ kind: 'system', state: 'raised' }, seq)
        .find(({ summary }) => about.test(summary)),
    );
    this.alarmDelaysMs.push(Math.max(0, this.console.arrivalOf(alarm) - knownAt));
    return alarm;
  }

  expectRecovery({ id }: AlarmEvent): Promise<AlarmEvent> {
    return this.console.alarm({ id, state: 'cleared' });
  }

  async end(keepFolder: boolean): Promise<void> {
    this.console.close();
    await this.service.kill('SIGTERM');
    this.webhook.close();
    if (keepFolder) writeFileSync(join(this.folder, 'stderr.jsonl'), this.service.stderr);
    else rmSync(this.folder, { recursive: true, force: true });
  }
}
