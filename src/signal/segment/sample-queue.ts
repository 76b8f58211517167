const MIN_CAPACITY = 16_384;

/** The recent part of a stream, addressed by position from its very beginning. */
export class SampleQueue {
  /** The position after the last sample. */
  end = 0;
  private buffer = new Float32Array(MIN_CAPACITY);
  private bufferStart = 0;
  private neededFrom = 0;

  append(samples: Float32Array): void {
    if (this.end + samples.length > this.bufferStart + this.buffer.length) {
      const kept = this.view(this.neededFrom, this.end);
      this.buffer = new Float32Array(Math.max(MIN_CAPACITY, 2 * (kept.length + samples.length)));
      this.buffer.set(kept);
      this.bufferStart = this.end - kept.length;
    }
    this.buffer.set(samples, this.end - this.bufferStart);
    this.end += samples.length;
  }

  /** Shares memory with the queue. */
  view(from: number, to: number): Float32Array {
    return this.buffer.subarray(
      Math.max(0, from - this.bufferStart),
      Math.min(to, this.end) - this.bufferStart,
    );
  }

  release(before: number): void {
    this.neededFrom = Math.max(this.neededFrom, before);
  }
}
