import type { Config } from '../../config/config.js';
import type { AlarmKind, EchoEvent, ReadbackEvent } from '../../incident/events.js';
import type { Rules } from '../../language/rules.js';
import type { Log } from '../../log/log.js';
import { Outboxes } from '../../outputs/notify/outboxes.js';
import { createEchoQueue, type EchoQueue } from '../../outputs/transmit/echo-queue.js';
import { renderEcho } from '../../outputs/voice/render-echo.js';
import type { Voice } from '../../outputs/voice/voice.js';
import type { Directory } from '../../radio/directory/directory.js';
import type { RadioSource } from '../../radio/source.js';
import type { Audio } from '../../signal/audio.js';
import type { Hearing } from '../../speech/recognizer.js';
import type { Channel } from '../api/radio.js';
import { ChannelList } from './channel-list.js';
import { SteadyClock } from './clock.js';
import type { Health, PartHealth } from './health.js';
import { Intake } from './intake.js';
import { LoggedDesk } from './logged-desk.js';
import { Receiver } from './receiver.js';
import { Upkeep } from './upkeep.js';
import { WebFeeds } from './web-feeds.js';

const POLL_MS = 100;
/** A deadline waits at most this long for audio that was said before it and is still being recognized. */
const LONGEST_HOLD_MS = 3000;
/** A live transmission is known to have ended only after a pause. */
const ENDING_MS = 1000;
const STEP_WORTH_AN_ALARM_MS = 10_000;
/** How long the parts have, after a restart, to say whether an earlier fault is still there. */
const INHERITED_FAULT_MS = 30_000;
const ROUTINE_ALARMS: AlarmKind[] = [
  'system',
  'call-unanswered',
  'readback-mismatch',
  'no-response',
  'welfare',
];

/** What outlives a station: the demo makes a new one each time it is restarted. */
export interface StationParts {
  config: Config;
  rules: Rules;
  directory: Directory;
  sources: readonly RadioSource[];
  hearing: Hearing;
  voice: Voice;
  health: Health;
  isSelfTesting: () => boolean;
  onEvents: (events: ReadbackEvent[]) => void;
  onHeard: (waitedMs: number) => void;
}

/** The running desk on one log: audio in, events out, on the real clock. It knows nothing of HTTP. */
export class Station {
  readonly clock = new SteadyClock();
  readonly desk: LoggedDesk;
  readonly echoes: EchoQueue;
  readonly channels: ChannelList;
  readonly intake: Intake;
  readonly receiver: Receiver;
  readonly webFeeds: WebFeeds;
  readonly outboxes: Outboxes;
  readonly #upkeep: Upkeep;
  readonly #stop = new AbortController();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    readonly log: Log,
    private readonly parts: StationParts,
  ) {
    const { config, rules, directory, sources, hearing, health, isSelfTesting } = parts;
    const { now } = this.clock;
    const aliasOf = (radio: string): string | undefined => directory.aliasOf(radio);
    this.desk = new LoggedDesk(log, { rules, hearing, aliasOf, now: () => this.#deskMs() });
    this.echoes = createEchoQueue({
      config,
      render: (echo) => this.render(echo),
      isClear: (channel) => !this.receiver.isBusy(channel) && !health.isImpaired(channel),
      health: health.report,
      onChange: () => undefined,
    });
    this.channels = new ChannelList(log, directory.configured, sources, this.echoes);
    this.intake = new Intake({
      ...{ log, health, now, isSelfTesting, desk: this.desk, spotter: hearing, heard: parts.onHeard },
      atOnce: config.server.recognitionsAtOnce ?? (config.speech.nats ? 64 : 8),
      isUrgent: (channel) => this.#channelsInEmergency().includes(channel),
    });
    this.receiver = new Receiver({
      ...{ log, health, now, intake: this.intake, channels: this.channels },
      ownEchoDuring: (channel, startMs, endMs) => this.echoes.ownEchoDuring(channel, startMs, endMs),
    });
    this.webFeeds = new WebFeeds(log, this.receiver, health);
    this.outboxes = new Outboxes(config.notify, {
      shelf: log.shelf('outbox'),
      logId: log.id,
      now,
      health: health.report,
    });
    this.#upkeep = new Upkeep({
      log,
      health,
      retention: config.retention,
      desk: this.desk,
      intake: this.intake,
    });
    this.desk.on('storing', (events) => this.outboxes.consider(events));
    this.desk.on('events', (events) => this.#announce(events));
  }

  /** Nothing is logged or sent before this, so a start that fails leaves no trace. */
  async start(): Promise<void> {
    const { health, sources } = this.parts;
    this.desk.start();
    this.receiver.start();
    // A clock that went back while we were down would otherwise put every deadline off.
    const wentBackMs = this.clock.now() - this.desk.restoredMs;
    if (wentBackMs < -1000) this.#clockStepped(wentBackMs);
    for (const { part } of this.desk.pipeline.view.alarms) if (part) health.expire(part, INHERITED_FAULT_MS);
    health.on('change', this.#onHealth);
    health.problems.forEach(this.#onHealth);
    this.#upkeep.start();
    this.webFeeds.start();
    this.#timer = setInterval(() => this.#poll(), POLL_MS);
    await Promise.all(sources.map((source) => source.start(this.receiver, this.#stop.signal)));
  }

  describeChannels(): Channel[] {
    const waiting = new Map<string, number>();
    for (const { facts } of this.intake.queue.all())
      waiting.set(facts.channel, (waiting.get(facts.channel) ?? 0) + 1);
    return this.channels.describe(waiting, this.receiver.fedChannels);
  }

  render(echo: EchoEvent): Promise<Audio> {
    return renderEcho(this.parts.voice, echo);
  }

  /** Unkeys, and stores what is on the air. Unrecognized audio waits on the disk for the next run. */
  async stop(): Promise<void> {
    const started = this.#timer !== undefined;
    clearInterval(this.#timer);
    this.parts.health.off('change', this.#onHealth);
    this.#stop.abort();
    this.webFeeds.stop();
    this.receiver.stop();
    this.intake.queue.stop();
    await this.echoes.close();
    if (started) this.#upkeep.stop();
  }

  readonly #onHealth = (health: PartHealth): void => {
    this.desk.apply({ type: 'health', ...health });
  };

  #poll(): void {
    const stepMs = this.clock.follow();
    if (stepMs !== 0) this.#clockStepped(stepMs);
    this.receiver.poll();
    this.intake.queue.poll();
    this.desk.tick();
    this.#upkeep.poll();
    this.outboxes.deliver(this.#stop.signal);
  }

  #deskMs(): number {
    const nowMs = this.clock.now();
    const answerMayBeEnding = this.#channelsInEmergency().some((channel) => this.receiver.isBusy(channel));
    const heardToMs = Math.min(
      this.intake.queue.unheardSinceMs,
      answerMayBeEnding ? nowMs - ENDING_MS : nowMs,
    );
    return Math.max(heardToMs, nowMs - LONGEST_HOLD_MS);
  }

  #channelsInEmergency(): string[] {
    const { alarms } = this.desk.pipeline.view;
    return alarms.filter(({ kind }) => !ROUTINE_ALARMS.includes(kind)).map(({ channel }) => channel);
  }

  #clockStepped(byMs: number): void {
    this.log.writer.together(() => {
      this.intake.clockStepped(byMs);
      this.outboxes.clockStepped(byMs);
      this.desk.apply({ type: 'clock-step', byMs });
    });
    if (Math.abs(byMs) < STEP_WORTH_AN_ALARM_MS) return;
    const step = `${byMs > 0 ? 'forward' : 'back'} by ${Math.round(Math.abs(byMs) / 1000)} s`;
    this.parts.health.notice(
      'clock',
      `the computer's clock was set ${step}; logged times follow it, timers do not`,
    );
  }

  #announce(events: ReadbackEvent[]): void {
    for (const event of events) {
      if (event.type === 'echo' && !this.clock.held) this.echoes.offer(event);
      const answered =
        event.type === 'alarm' && (event.state === 'acknowledged' || event.state === 'cleared');
      if (answered) this.echoes.withdraw(event.id);
    }
    this.parts.onEvents(events);
  }
}
