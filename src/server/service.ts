import { join } from 'node:path';
import type { FastifyInstance } from 'fastify';
import { InputError } from '../common/input-error.js';
import type { Config } from '../config/config.js';
import { loadRules } from '../config/rules.js';
import type { ReadbackEvent } from '../incident/events.js';
import type { Rules } from '../language/rules.js';
import { lockDataFolder, LOG_FILE } from '../log/data-folder.js';
import { Log } from '../log/log.js';
import { startHeartbeat } from '../outputs/notify/heartbeat.js';
import { createVoice } from '../outputs/system-voice/create-voice.js';
import { loadDirectory } from '../radio/directory/directory.js';
import { createSources } from '../radio/sources.js';
import { isLoopback } from '../radio/udp/addresses.js';
import { acceptsUploads } from '../radio/upload/route.js';
import type { Demo } from '../replay/demo.js';
import type { BuiltinHearing } from '../speech/builtin/pool.js';
import { createHearing } from '../speech/hearing.js';
import { Access } from './access/access.js';
import { Accounts } from './access/accounts.js';
import { CLOSE_CODES } from './api/stream.js';
import { addRoutes } from './app.js';
import { DemoPlayer } from './demo-player.js';
import { createHttpServer, listen } from './http-server.js';
import { Metrics } from './metrics.js';
import type { Condition, Context } from './routes/context.js';
import { SELF_TEST, SelfTest } from './self-test.js';
import { Health } from './station/health.js';
import { Station, type StationParts } from './station/station.js';
import { Hub } from './stream/hub.js';

const SHORTEST_EXPOSED_TOKEN = 16;

export interface ServiceOptions {
  config: Config;
  /** A folder for the log, or a demo to play, of which nothing is stored. */
  data: string | Demo;
  token?: string;
  /** In place of the configured recognizer. */
  hearing?: BuiltinHearing;
}

/** The station, its port, and the watch that is kept on both. */
export class Service implements Context {
  readonly config: Config;
  readonly rules: Rules;
  readonly metrics: Metrics;
  readonly demo: DemoPlayer | undefined;
  access!: Access;
  station!: Station;
  url = '';
  readonly #app: FastifyInstance;
  readonly #hub = new Hub(this);
  readonly #health = new Health();
  readonly #selfTest: SelfTest;
  readonly #parts: StationParts;
  readonly #folder: string | null;
  readonly #stop = new AbortController();
  /** Run last to first. */
  readonly #undo: (() => unknown)[] = [];

  /** Resolves once it listens. It can hear a moment later, when the first self-test has passed. */
  static async start(options: ServiceOptions): Promise<Service> {
    const service = new Service(options);
    try {
      await service.#open(options.token);
      return service;
    } catch (error) {
      await service.close();
      throw error;
    }
  }

  private constructor({ config, data, ...options }: ServiceOptions) {
    const health = this.#health;
    const hearing = options.hearing ?? createHearing(config, health.report);
    this.config = config;
    this.rules = loadRules(config);
    this.#folder = typeof data === 'string' ? data : null;
    this.#app = createHttpServer(config.server);
    const directory = loadDirectory(config, this.#folder ?? undefined);
    this.#parts = {
      ...{ config, directory, health, rules: this.rules, sources: createSources(config, directory) },
      hearing,
      voice: createVoice(config, health.report),
      isSelfTesting: () => this.#selfTest.running,
      onEvents: (events) => this.#onEvents(events),
      onHeard: (waitedMs) => this.metrics.recognitionSeconds.observe(waitedMs / 1000),
    };
    this.#selfTest = new SelfTest(hearing, health);
    const onError = (error: unknown): void => this.#app.log.error({ err: error }, 'the demo failed');
    if (typeof data !== 'string')
      this.demo = new DemoPlayer(data, (heldMs) => this.#freshStation(heldMs), onError);
    this.metrics = new Metrics({
      readback_can_hear: ['1 when /healthz answers 200.', () => Number(this.#canHear())],
      readback_faults: ['Parts of the system that have a problem.', () => health.problems.length],
      readback_open_alarms: ['Alarms not cleared.', () => this.station.desk.pipeline.view.alarms.length],
      readback_backlog_transmissions: [
        'Stored and not yet recognized.',
        () => this.station.intake.queue.size,
      ],
      readback_backlog_seconds: [
        'The longest wait among them.',
        () => this.station.intake.queue.longestWaitMs / 1000,
      ],
      readback_outbox_messages: ['Notifications not yet delivered.', () => this.station.outboxes.unsent],
      readback_stream_clients: ['Consoles and other clients of the event stream.', () => this.#hub.size],
    });
  }

  get condition(): Condition {
    const health = this.#health;
    const { sources } = this.#parts;
    const noFeed =
      sources.length > 0 && sources.every(({ name }) => health.of(name)) && !acceptsUploads(this.config);
    if (health.of(SELF_TEST) || health.of('recognizer') || noFeed) return 'deaf';
    if (health.of(SELF_TEST) === undefined) return 'starting';
    return health.problems.length > 0 ? 'degraded' : 'ok';
  }

  async close(): Promise<void> {
    this.#stop.abort();
    for (const undo of this.#undo.splice(0).reverse()) await undo();
  }

  async #open(token: string | undefined): Promise<void> {
    const { config } = this;
    const { hearing, voice, directory } = this.#parts;
    const folder = this.#folder;
    if (folder !== null) this.#undo.push(lockDataFolder(folder));
    const accounts = new Accounts(folder);
    this.#undo.push(
      () => accounts.close(),
      () => hearing.close(),
      () => voice.close(),
    );
    this.access = accessFor(config, accounts, token);

    this.station = new Station(new Log(folder && join(folder, LOG_FILE)), this.#parts);
    this.#undo.push(
      () => this.station.log.close(),
      () => this.#app.close(),
      () => this.#hub.close(),
      () => this.station.stop(),
      () => this.demo?.stop(),
    );
    await addRoutes(this.#app, this, this.#hub, directory);
    this.url = await listen(this.#app, config.server);

    const stop = this.#stop.signal;
    await (this.demo?.restart() ?? this.station.start());
    void this.#selfTest.repeat(config.selfTestSeconds * 1000, stop);
    const report = (problem: string | null): void => this.#health.report('heartbeat', problem);
    if (config.heartbeat) startHeartbeat(config.heartbeat, () => this.#canHear(), report, stop);
  }

  async #freshStation(heldMs: number | null): Promise<Station> {
    const previous = this.station;
    await previous.stop();
    this.#hub.dismiss();
    for (const sender of this.#app.websocketServer.clients) sender.close(CLOSE_CODES.restarting, 'reconnect');
    this.station = new Station(new Log(null), this.#parts);
    previous.log.close();
    this.station.clock.hold(heldMs);
    await this.station.start();
    return this.station;
  }

  #canHear(): boolean {
    return this.condition === 'ok' || this.condition === 'degraded';
  }

  #onEvents(events: ReadbackEvent[]): void {
    this.#hub.publish();
    for (const event of events) {
      this.metrics.count(event);
      if (event.type !== 'alarm') continue;
      // What was said on the radio stays in the radio log.
      const { seq, id, kind, state, channel, summary } = event;
      const level = state === 'raised' || state === 'overdue' ? 'warn' : 'info';
      this.#app.log[level]({ seq, id, kind, state, channel, ...(kind === 'system' && { summary }) }, 'alarm');
    }
  }
}

function accessFor({ server }: Config, accounts: Accounts, token: string | undefined): Access {
  // A host name means a proxy in front, even when the service itself listens on loopback.
  const beyondLoopback = server.host !== 'localhost' && !isLoopback(server.host);
  const exposed = beyondLoopback || server.hostNames.length > 0;
  const access = new Access(accounts, token, exposed);
  if (exposed && !access.hasCredentials) {
    const cause =
      'other machines could reach the service, so add a person with `readback user add` or set READBACK_TOKEN';
    throw new InputError(beyondLoopback ? 'server.host' : 'server.hostNames', cause);
  }
  if (exposed && token !== undefined && token.length < SHORTEST_EXPOSED_TOKEN) {
    throw new InputError(
      'READBACK_TOKEN',
      `beyond this machine it needs ${SHORTEST_EXPOSED_TOKEN} characters or more`,
    );
  }
  return access;
}
