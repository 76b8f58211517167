import type { RadioConfig, TransmitSettings } from '../../radio/settings.js';
import { packetTransmitter } from './packet-transmitter.js';
import { soundCardTransmitter } from './sound-card.js';
import type { Audio } from '../../signal/audio.js';

/** One way onto the air. The echo queue decides when; a transmitter only keys, plays and unkeys. */
export interface Transmitter {
  /** Resolves once it has unkeyed again. Aborting cuts the audio short. It unkeys whatever happens. */
  send(audio: Audio, signal: AbortSignal): Promise<void>;
  /** True when the radio itself says that the channel is in use. */
  isBusy(): Promise<boolean>;
  close(): Promise<void>;
}

/** `report` is told of faults that are found between transmissions. */
export function createTransmitter(
  { ffmpeg }: RadioConfig,
  settings: TransmitSettings,
  report: (problem: string | null) => void,
): Transmitter {
  return settings.type === 'sound-card'
    ? soundCardTransmitter(ffmpeg, settings, report)
    : packetTransmitter(settings);
}
