import type { Tone } from '../../incident/events.js';
import { audioContext } from './context.js';

const pause = (ms: number): Tone[number] => ({ hz: 0, ms });
const times = (count: number, steps: Tone): Tone => Array.from({ length: count }, () => steps).flat();

// They differ in rhythm as well as pitch, so that each is known from across a room.
const SIRENS = {
  mayday: times(4, [
    { hz: 1175, ms: 140 },
    { hz: 880, ms: 140 },
  ]).concat(pause(350)),
  urgent: times(3, [{ hz: 988, ms: 160 }, pause(90)]).concat(pause(1500)),
  deaf: [{ hz: 523, ms: 350 }, { hz: 392, ms: 350 }, { hz: 294, ms: 600 }, pause(2000)],
  attention: [{ hz: 659, ms: 140 }, { hz: 880, ms: 220 }, pause(9000)],
} satisfies Record<string, Tone>;
export type Siren = keyof typeof SIRENS;

const FULL_GAIN = 0.5;
const GAIN_UNDER_SPEECH = 0.06;
const RAMP_SECONDS = 0.008;

const volume = new GainNode(audioContext, { gain: FULL_GAIN });
volume.connect(audioContext.destination);

function bufferOf(tone: Tone): AudioBuffer {
  const { sampleRate } = audioContext;
  const samples = tone.flatMap(({ hz, ms }) => {
    const length = Math.round((ms / 1000) * sampleRate);
    return Array.from({ length }, (_, i) => {
      const phase = (2 * Math.PI * hz * i) / sampleRate;
      const edge = Math.min(1, Math.min(i, length - i) / (RAMP_SECONDS * sampleRate));
      return edge * (0.75 * Math.sin(phase) + 0.25 * Math.sin(3 * phase));
    });
  });
  const buffer = new AudioBuffer({ length: samples.length, sampleRate });
  buffer.copyToChannel(Float32Array.from(samples), 0);
  return buffer;
}

/** Sounds until the returned function is called. It loops with no timer, which a hidden tab would slow. */
export function startSiren(siren: Siren): () => void {
  const source = new AudioBufferSourceNode(audioContext, { buffer: bufferOf(SIRENS[siren]), loop: true });
  source.connect(volume);
  source.start();
  return () => {
    source.stop();
    source.disconnect();
  };
}

/** Lowers the siren, without stopping it, while there is speech to hear. */
export function lowerSiren(lowered: boolean): void {
  volume.gain.setTargetAtTime(lowered ? GAIN_UNDER_SPEECH : FULL_GAIN, audioContext.currentTime, 0.05);
}
