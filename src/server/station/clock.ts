const SMALLEST_STEP_MS = 1000;
const SLEW_MS_PER_CHECK = 1;

/** Unix milliseconds that never jump unannounced, whatever is done to the computer's clock. */
export class SteadyClock {
  #offsetMs = Date.now() - performance.now();
  #heldMs: number | null = null;

  readonly now = (): number => this.#heldMs ?? Math.round(performance.now() + this.#offsetMs);

  get held(): boolean {
    return this.#heldMs !== null;
  }

  /** Stands at a given time, as in a replay; null lets it run again. */
  hold(ms: number | null): void {
    this.#heldMs = ms;
  }

  /** Catches up with the computer's clock. Returns the jump, by which every deadline has to move too, or 0. */
  follow(): number {
    const [wallMs, steadyMs, wallAgainMs] = [Date.now(), performance.now(), Date.now()];
    // Being descheduled between the readings would look like a step.
    if (this.held || Math.abs(wallAgainMs - wallMs) > 5) return 0;
    const errorMs = Math.round(wallMs - steadyMs - this.#offsetMs);
    const stepped = Math.abs(errorMs) >= SMALLEST_STEP_MS;
    this.#offsetMs += stepped ? errorMs : Math.sign(errorMs) * SLEW_MS_PER_CHECK;
    return stepped ? errorMs : 0;
  }
}
