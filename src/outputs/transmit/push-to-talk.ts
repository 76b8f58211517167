import { describeError } from '../../common/input-error.js';
import { pause } from '../../radio/pause.js';
import type { TransmitSettings } from '../../radio/settings.js';
import { PttGuard } from './ptt-guard.js';
import { Rigctld } from './rigctld.js';

export type RigSettings = NonNullable<TransmitSettings<'sound-card'>['rigctld']>;

const PTT_VALUES = { on: 1, microphone: 2, data: 3 };
const WATCH_MS = 3000;
const RETRY_MS = 500;
/** The guard acts only if we have failed to. */
const GUARD_GRACE_MS = 500;

/** Keys a radio through rigctld, and keeps at it until the radio is known to be unkeyed again. */
export class PushToTalk {
  private readonly rig: Rigctld;
  private readonly guard: PttGuard;
  private readonly closing = new AbortController();
  private keying?: AbortController;
  /** True at first, as an earlier run may have died while keyed. */
  private owesUnkey = true;
  private hasKeyed = false;
  /** Undefined after a transmission failed to unkey, which the next look has to confirm or clear. */
  private reported: string | null | undefined = null;

  constructor(
    private readonly settings: RigSettings,
    private readonly maxKeyedMs: number,
    private readonly report: (problem: string | null) => void,
  ) {
    this.guard = new PttGuard(settings);
    this.rig = new Rigctld({ host: settings.host, port: settings.port }, () => {
      this.owesUnkey = true;
      this.keying?.abort();
    });
    this.guard.start();
    void this.watch();
  }

  /** Someone is talking, or someone else has keyed this radio. */
  async isBusy(): Promise<boolean> {
    if (this.owesUnkey) await this.unkey();
    return (await this.rig.isKeyed()) === true || (await this.rig.isSquelchOpen()) === true;
  }

  /** `play` is given a signal that also aborts when control of the radio is lost. */
  async whileKeyed(play: (signal: AbortSignal) => Promise<void>, signal: AbortSignal): Promise<void> {
    const keying = (this.keying = new AbortController());
    try {
      await this.guard.arm(this.maxKeyedMs + GUARD_GRACE_MS);
      if (signal.aborted) return;
      this.owesUnkey = this.hasKeyed = true;
      await this.rig.setPtt(PTT_VALUES[this.settings.ptt]);
      await play(AbortSignal.any([signal, keying.signal]));
      if (keying.signal.aborted) throw new Error('rigctld: the connection was lost');
    } finally {
      await this.unkey().finally(() => (this.keying = undefined));
    }
  }

  async close(): Promise<void> {
    this.closing.abort();
    // If this fails the guard is still armed, and goes on trying after we have gone.
    if (this.hasKeyed) await this.unkey().catch(() => undefined);
    this.guard.close();
    this.rig.close();
  }

  private async unkey(): Promise<void> {
    const { keying } = this;
    try {
      await this.rig.setPtt(0);
    } catch (error) {
      if (!this.hasKeyed) throw error;
      if (keying) this.reported = undefined;
      throw new Error(`THE RADIO MAY STILL BE KEYED (${describeError(error)})`, { cause: error });
    }
    // A transmission that began meanwhile still needs its guard.
    if (this.keying !== keying) return;
    this.owesUnkey = this.hasKeyed = false;
    this.guard.disarm();
  }

  private async watch(): Promise<void> {
    const { signal } = this.closing;
    while (!signal.aborted) {
      if (!this.keying) {
        const problem = await (this.owesUnkey ? this.unkey() : this.rig.isKeyed()).then(
          () => null,
          describeError,
        );
        if (problem !== this.reported && !signal.aborted) this.report((this.reported = problem));
      }
      await pause(this.owesUnkey ? RETRY_MS : WATCH_MS, signal);
    }
    this.rig.close();
  }
}
