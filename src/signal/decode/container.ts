/** Bytes for the codec, or word that what follows needs a fresh one. */
export type Piece = Uint8Array | 'restart';

/** An audio file, laid out so that a codec can take it from first byte to last. */
export interface Container {
  /** For messages, such as `WAV`. */
  name: string;
  codec: 'wav' | 'mp3' | 'aac' | 'm4a' | 'flac' | 'oga' | 'opus';
  /** The length that the header gives, if it gives one. */
  statedSeconds?: number;
  pieces: AsyncIterable<Piece>;
  /** Asked once every piece has been decoded. */
  isCutShort(decodedSeconds: number): boolean;
}

export const CUT_IN_HEADER = 'the file is truncated before any audio';
