import { TELEPHONE } from './g711.js';
import type { RtpPacket } from './rtp-packet.js';

const WAIT_MS = 100;
const MAX_HELD = 16;
/** Further than this from the expected number, the sender has started counting afresh. */
const MAX_JUMP = 200;
/** So it has too when this many in a row seem to be from the past. */
const MAX_BEHIND = 8;
const MAX_FILL_SAMPLES = TELEPHONE.sampleRate / 2;

function distance(from: number, to: number): number {
  return ((to - from) << 16) >> 16;
}

/** Puts one sender's packets in order, drops repeats, and puts silence where packets were lost. */
export class JitterBuffer {
  private held: RtpPacket[] = [];
  private behind: RtpPacket[] = [];
  private last?: RtpPacket;
  private timer?: NodeJS.Timeout;

  constructor(private readonly deliver: (samples: Float32Array) => void) {}

  push(packet: RtpPacket): void {
    const ahead = distance((this.last ?? this.held[0] ?? packet).sequence, packet.sequence);
    if (Math.abs(ahead) > MAX_JUMP) return this.restart([packet]);
    if (this.last && ahead <= 0) {
      if (this.behind.push(packet) >= MAX_BEHIND) this.restart(this.behind);
      return;
    }
    this.behind = [];
    if (this.held.some(({ sequence }) => sequence === packet.sequence)) return;
    this.held.push(packet);
    this.held.sort((a, b) => distance(b.sequence, a.sequence));
    this.release(this.held.length > MAX_HELD);
  }

  private restart(packets: RtpPacket[]): void {
    while (this.held.length > 0) this.release(true);
    this.last = undefined;
    this.behind = [];
    for (const packet of packets) this.push(packet);
  }

  /** Passes on what is in order, after first giving up on a missing packet if told to. */
  private release(giveUp: boolean): void {
    const isNext = (packet: RtpPacket): boolean =>
      this.last !== undefined && distance(this.last.sequence, packet.sequence) === 1;
    for (let next = this.held[0]; next && (giveUp || isNext(next)); next = this.held[0]) {
      if (this.last && !isNext(next)) {
        const lost = (next.timestamp - this.last.timestamp - this.last.samples.length) | 0;
        if (lost > 0) this.deliver(new Float32Array(Math.min(lost, MAX_FILL_SAMPLES)));
      }
      if (next.samples.length > 0) this.deliver(next.samples);
      this.last = this.held.shift();
      giveUp = false;
      clearTimeout(this.timer);
      this.timer = undefined;
    }
    if (this.held.length > 0) this.timer ??= setTimeout(() => this.release(true), WAIT_MS).unref();
  }
}
