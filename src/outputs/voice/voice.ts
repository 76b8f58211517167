import type { Audio } from '../../signal/audio.js';

export interface Voice {
  /** Says words that are already spelled out. Text with no words gives audio with no samples. */
  speak(text: string): Promise<Audio>;
  close(): Promise<void>;
}
