/** An emergency waits for this many earlier lines at most, since they often say who is speaking. */
const MAX_AHEAD_OF_EMERGENCY = 2;

export interface InLane {
  readonly channel: string;
  emergency: boolean;
  /** An emergency went ahead of it. */
  overtaken: boolean;
}

/** Keeps each channel's work in order, except that routine work steps aside for an emergency behind it. */
export class Lanes<Job extends InLane> {
  readonly #current = new Map<string, Job[]>();
  readonly #overtaken = new Map<string, Job[]>();

  add(job: Job): void {
    const lanes = job.overtaken ? this.#overtaken : this.#current;
    const lane = lanes.get(job.channel);
    if (lane) lane.push(job);
    else lanes.set(job.channel, [job]);
  }

  remove(job: Job): void {
    const lanes = job.overtaken ? this.#overtaken : this.#current;
    const lane = lanes.get(job.channel) ?? [];
    lane.splice(lane.indexOf(job), 1);
    if (lane.length === 0) lanes.delete(job.channel);
  }

  /** The only jobs that may be worked on: the first of each lane. */
  heads(): Job[] {
    return [...this.#current.values(), ...this.#overtaken.values()].map((lane) => lane[0]!);
  }

  markEmergency(job: Job): void {
    job.emergency = true;
    if (job.overtaken) {
      this.remove(job);
      job.overtaken = false;
      this.add(job);
    }
    const lane = this.#current.get(job.channel) ?? [];
    // What follows an earlier emergency keeps its place: command's answer is among it.
    const first = lane.findIndex(({ emergency }) => emergency);
    if (first <= MAX_AHEAD_OF_EMERGENCY) return;
    for (const routine of lane.splice(0, first)) {
      routine.overtaken = true;
      this.add(routine);
    }
  }
}
