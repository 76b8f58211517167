import { decodeAudioFile } from '../signal/decode.js';
import { Segmenter, type Segment } from '../signal/segmenter.js';
import type { Batch } from './batch.js';

/** The transmissions in an audio file, one at a time. A fault is reported after all that could be heard. */
export class FileSegments implements AsyncIterable<Segment> {
  private readonly segmenter = new Segmenter();

  constructor(
    private readonly file: string,
    private readonly batch: Batch,
  ) {}

  /** The audio read so far; 0 at the end if the file could not be read at all. */
  get seconds(): number {
    return this.segmenter.seconds;
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<Segment> {
    let fault: unknown;
    try {
      const onProgress = this.batch.progressOf(this.file);
      for await (const piece of decodeAudioFile(this.file, { onProgress })) yield* this.segmenter.push(piece);
    } catch (error) {
      fault = error;
    }
    yield* this.segmenter.flush();
    if (fault) this.batch.report(fault);
  }
}
