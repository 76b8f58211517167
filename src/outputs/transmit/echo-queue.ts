import { describeError, InputError } from '../../common/input-error.js';
import type { EchoEvent } from '../../incident/events.js';
import { checkTransmitPaths } from '../../radio/check.js';
import type { ChannelSettings, EchoMode, RadioConfig, TransmitSettings } from '../../radio/settings.js';
import type { RadioSink } from '../../radio/source.js';
import type { Audio } from '../../signal/audio.js';
import { ChannelAir } from './channel-air.js';
import type { EchoItem, EchoState, PendingEcho } from './echo-item.js';
import { createTransmitter } from './transmitter.js';

export type { EchoItem } from './echo-item.js';

export interface EchoQueueOptions {
  config: RadioConfig;
  render: (echo: EchoEvent) => Promise<Audio>;
  /** Nobody is talking on the channel, and its feed is sound enough to tell. */
  isClear: (channel: string) => boolean;
  health: RadioSink['health'];
  onChange: (item: EchoItem) => void;
}

const REMEMBERED_ITEMS = 100;
const MONITOR_STALE_SECONDS = 30;

export function createEchoQueue(options: EchoQueueOptions): EchoQueue {
  return new EchoQueue(options);
}

/** Takes each echo where its channel's mode says: nowhere, to the console, or on the air. */
export class EchoQueue {
  private readonly modes = new Map<string, EchoMode>();
  private readonly airs = new Map<string, ChannelAir>();
  private recent: EchoItem[] = [];
  private isClosed = false;

  constructor(private readonly options: EchoQueueOptions) {
    checkTransmitPaths(options.config);
    for (const channel of options.config.channels) {
      this.modes.set(channel.name, channel.echo);
      if (channel.transmit) this.airs.set(channel.name, this.openAir(channel, channel.transmit));
    }
  }

  offer(event: EchoEvent): void {
    const { seq, channel, text, priority, time } = event;
    const mode = this.modeOf(channel);
    if (mode === 'off' || this.isClosed) return;
    const air = mode === 'monitor' || event.local ? undefined : this.airs.get(channel);
    const limit = priority === 'emergency' ? 'emergencyStaleSeconds' : 'staleSeconds';
    // Age counts from when the echo was due, so a backlog or a late upload puts nothing old on the air.
    const expiresMs =
      Math.min(Date.now(), Date.parse(time)) + 1000 * (air?.settings[limit] ?? MONITOR_STALE_SECONDS);
    const item: EchoItem = {
      seq,
      channel,
      text,
      priority,
      time,
      state: 'monitor',
      expires: new Date(expiresMs).toISOString(),
    };
    const echo: PendingEcho = { event, item, staleAtMs: performance.now() + expiresMs - Date.now() };
    const isOpen = ({ state }: EchoItem): boolean => ['proposed', 'waiting', 'sending'].includes(state);
    this.recent = this.recent.filter((old, i) => i > this.recent.length - REMEMBERED_ITEMS || isOpen(old));
    this.recent.push(item);
    if (!air) return this.setState(echo, 'monitor');
    if (expiresMs < Date.now()) return this.setState(echo, 'expired');

    air.add(echo);
    this.setState(echo, mode === 'auto' ? 'waiting' : 'proposed');
    if (priority === 'emergency') air.cutRoutine();
    this.options.render(event).then(
      (audio) => (echo.audio = audio),
      (error) => air.drop(echo, 'failed', describeError(error)),
    );
  }

  /** False when that echo is not, or no longer, waiting for a key press. */
  confirm(seq: number): boolean {
    const [echo] = this.unfinished(({ item }) => item.seq === seq && item.state === 'proposed');
    if (echo) this.setState(echo, 'waiting');
    return echo !== undefined;
  }

  /** Also stops an echo that is being sent. */
  discard(seq: number): boolean {
    return this.drop(({ item }) => item.seq === seq);
  }

  /** Drops what has not yet been said about an alarm, once that alarm has been answered. */
  withdraw(alarm: string): void {
    this.drop(
      ({ event, item }) => event.alarm === alarm && item.state !== 'sending',
      'the alarm was answered',
    );
  }

  /** Oldest first: all that are unfinished, and the latest of the rest. */
  items(): EchoItem[] {
    return this.recent.map((item) => ({ ...item }));
  }

  modeOf(channel: string): EchoMode {
    return this.modes.get(channel) ?? 'monitor';
  }

  canTransmit(channel: string): boolean {
    return this.airs.has(channel);
  }

  setMode(channel: string, mode: EchoMode): void {
    if ((mode === 'confirm' || mode === 'auto') && !this.canTransmit(channel))
      throw new InputError(
        `channel ${channel}`,
        `${mode} goes on the air, and the channel has no \`transmit\``,
      );
    const before = this.modeOf(channel);
    this.modes.set(channel, mode);
    if (mode !== 'auto' && mode !== before)
      this.drop(({ item }) => item.channel === channel, 'the mode was changed');
  }

  /** What we were saying on the air at any moment between these Unix times. */
  ownEchoDuring(channel: string, startMs: number, endMs: number): string | undefined {
    return this.airs.get(channel)?.spokenDuring(startMs, endMs);
  }

  /** Resolves once every transmitter is unkeyed. */
  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.airs.values()].map((air) => air.close()));
  }

  private openAir({ name }: ChannelSettings, settings: TransmitSettings): ChannelAir {
    const { config, health, isClear } = this.options;
    // No channel is given: a fault here must not make the channel look deaf, or nothing would be tried again.
    const report = (problem: string | null): void => health(`transmitter of ${name}`, problem);
    return new ChannelAir(settings, createTransmitter(config, settings, report), {
      isClear: () => isClear(name),
      onState: (echo, state, problem) => this.setState(echo, state, problem),
      report,
    });
  }

  private unfinished(test: (echo: PendingEcho) => boolean): PendingEcho[] {
    return [...this.airs.values()].flatMap((air) => air.unfinished().filter(test));
  }

  private drop(test: (echo: PendingEcho) => boolean, reason?: string): boolean {
    const echoes = this.unfinished(test);
    for (const echo of echoes) this.airs.get(echo.item.channel)?.drop(echo, 'discarded', reason);
    return echoes.length > 0;
  }

  private setState({ item }: PendingEcho, state: EchoState, problem?: string): void {
    Object.assign(item, { state }, problem && { problem });
    this.options.onChange({ ...item });
  }
}
