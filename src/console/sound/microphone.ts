import { joinSamples, toPcm16 } from '../../signal/audio.js';
import { openSocket } from '../service/api.js';
import captureWorkletUrl from './capture-worklet.ts?worker&url';
import { audioContext } from './context.js';
import { holdSpeaker } from './speaker.js';

/** About 40 ms of sound. */
const BLOCKS_PER_FRAME = 16;

const MICROPHONE_FAULTS: Record<string, string> = {
  NotAllowedError: 'the browser was not given permission to use the microphone',
  NotFoundError: 'this computer has no microphone',
  NotReadableError: 'another program is using the microphone',
};

async function openMicrophone(): Promise<MediaStream> {
  if (!window.isSecureContext)
    throw new Error('browsers allow the microphone only over HTTPS or on localhost');
  await audioContext.audioWorklet.addModule(captureWorkletUrl);
  return navigator.mediaDevices.getUserMedia({ audio: { channelCount: 1 } }).catch((error: Error) => {
    throw new Error(MICROPHONE_FAULTS[error.name] ?? error.message);
  });
}

/** Sends the microphone to a channel as one transmission, until `released` aborts. */
export async function talk(channel: string, released: AbortSignal, onListening: () => void): Promise<void> {
  const stream = await openMicrophone();
  try {
    if (released.aborted) return;
    holdSpeaker(true);
    await sendUntilReleased(stream, channel, released, onListening);
  } finally {
    for (const track of stream.getTracks()) track.stop();
    holdSpeaker(false);
  }
}

async function sendUntilReleased(
  stream: MediaStream,
  channel: string,
  released: AbortSignal,
  onListening: () => void,
): Promise<void> {
  const socket = openSocket('audio', { channel, rate: audioContext.sampleRate, microphone: true });
  const blocks: Float32Array[] = [];
  // Sound is kept from the first moment, and waits here while the socket opens.
  const flush = (): void => {
    if (socket.readyState !== WebSocket.OPEN || blocks.length === 0) return;
    socket.send(toPcm16(joinSamples(blocks.splice(0))).slice());
  };
  const microphone = audioContext.createMediaStreamSource(stream);
  const capture = new AudioWorkletNode(audioContext, 'capture', { numberOfOutputs: 0 });
  capture.port.onmessage = ({ data }: MessageEvent<Float32Array>) => {
    if (blocks.push(data) >= BLOCKS_PER_FRAME) flush();
  };
  microphone.connect(capture);
  socket.onopen = onListening;
  try {
    await new Promise((resolve, reject) => {
      released.addEventListener('abort', resolve);
      socket.onclose = ({ reason }) => reject(new Error(reason || 'the service stopped listening'));
    });
    flush();
  } finally {
    microphone.disconnect();
    capture.port.postMessage('stop');
    capture.port.onmessage = null;
    socket.close();
  }
}
