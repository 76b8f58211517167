import type { Audio } from '../signal/audio.js';
import type { Transmission } from '../signal/transmission.js';

/** A piece of a live feed, at any rate, handed over as it arrives. */
export interface LiveAudio {
  channel: string;
  audio: Audio;
  radio?: string;
  radioAlias?: string;
  /** From a feed that also carries its silences and may come in bursts, so a gap in delivery ends nothing. */
  continuous?: boolean;
  /** The feed says that a transmitter is keyed, so the channel is in use even if this piece is silent. */
  keyed?: boolean;
}

/** A transmission that arrived whole, with what the recorder said about its call. */
export interface RecordedTransmission extends Transmission {
  /** Its own talkgroup first, then those patched to it. */
  talkgroups?: number[];
  /** The start by the recorder's clock, when that was too far in the future to be believed. */
  statedStartMs?: number;
}

/** Where every source delivers what it receives. */
export interface RadioSink {
  /** The sink cuts live audio into transmissions; a gap in delivery or a change of radio ends one. */
  live(piece: LiveAudio): void;
  /** The peer said that the transmission on this channel is over. */
  unkey(channel: string): void;
  /** A finished transmission. Resolves once it is stored, and rejects if it could not be. */
  recorded(transmission: RecordedTransmission): Promise<void>;
  /** Raises a `system` alarm for this part, or with null clears it. Repeating a state is harmless. */
  health(part: string, problem: string | null, channel?: string): void;
}

export interface RadioSource {
  /** Such as `usrp on port 34001`. */
  readonly name: string;
  /** False when audio comes only after a conversation has ended, which is too late for a mayday watch. */
  readonly live: boolean;
  /** The channels known ahead of any traffic. */
  readonly channels: readonly string[];
  /** Resolves once it is listening, and then runs, reconnecting by itself, until `signal` aborts. */
  start(sink: RadioSink, signal: AbortSignal): Promise<void>;
}

export const UPLOAD_CAVEAT =
  'Uploads and recordings arrive only after a conversation has ended. A mayday watch needs a live source.';
