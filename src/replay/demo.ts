import { readFile } from 'node:fs/promises';
import { packagePath } from '../common/package-path.js';
import { loadConfig, type Config } from '../config/config.js';
import { secondsOf, SPEECH_RATE, type Audio } from '../signal/audio.js';
import { readAudioFile } from '../signal/decode.js';

interface DemoLine {
  /** From the start of the recording. */
  startMs: number;
  endMs: number;
  speaker: string;
  /** What the voice was given to say. The pipeline never sees it. */
  words: string;
}

export interface DemoManifest {
  maydayAtMs: number;
  lines: DemoLine[];
}

export interface Demo {
  config: Config;
  channel: string;
  transmissions: (DemoLine & { audio: Audio })[];
  /** When the mayday begins. */
  maydayAtMs: number;
  lengthMs: number;
}

/** The structure fire in audio/demo, cut into its transmissions. */
export async function loadDemo(): Promise<Demo> {
  const manifest = JSON.parse(
    await readFile(packagePath('audio/demo/manifest.json'), 'utf8'),
  ) as DemoManifest;
  const recording = await readAudioFile(packagePath('audio/demo/structure-fire.ogg'));
  const sampleAt = (ms: number): number => (ms * SPEECH_RATE) / 1000;
  return {
    config: loadConfig(packagePath('audio/demo/readback.yaml')),
    channel: 'fireground',
    transmissions: manifest.lines.map((line) => ({
      ...line,
      audio: { ...recording, samples: recording.samples.slice(sampleAt(line.startMs), sampleAt(line.endMs)) },
    })),
    maydayAtMs: manifest.maydayAtMs,
    lengthMs: Math.round(1000 * secondsOf(recording)),
  };
}
