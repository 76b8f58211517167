// The bytes that each peer sends, built without the product's own packet code.
import { readFileSync } from 'node:fs';
import { packagePath } from '../../../src/common/package-path.js';
import { toPcm16, type Audio } from '../../../src/signal/audio.js';
import { resample } from '../../../src/signal/resample.js';

export const MAYDAY_WORDS = 'mayday mayday mayday, engine seven, I am trapped on the second floor';

/** `MAYDAY_WORDS` in the voice `rms`, as each recorder's encoder settings leave it. */
export function encodedMayday(name: 'sdrtrunk.mp3' | 'trunk-recorder.m4a' | 'airband.mp3') {
  return readFileSync(packagePath(`test/fixtures/radio/${name}`));
}

export function framesOf(audio: Audio, sampleRate: number, length: number) {
  const { samples } = resample(audio, sampleRate);
  return Array.from({ length: Math.ceil(samples.length / length) }, (_, i) => {
    const frame = new Float32Array(length);
    frame.set(samples.subarray(i * length, (i + 1) * length));
    return frame;
  });
}

export function usrp({ sequence = 0, keyup = 1, type = 0 }, payload: Uint8Array = new Uint8Array()) {
  const header = Buffer.alloc(32);
  header.write('USRP');
  header.writeUInt32BE(sequence, 4);
  header.writeUInt32BE(keyup, 12);
  header.writeUInt32LE(type, 20);
  return Buffer.concat([header, payload]);
}

/** One over as AllStar sends it. */
export function usrpOver(audio: Audio) {
  const voice = framesOf(audio, 8000, 160).map((frame, sequence) => usrp({ sequence }, toPcm16(frame)));
  return [...voice, usrp({ sequence: voice.length, keyup: 0 })];
}

export function dvswitchCaller(radio: number, callSign: string) {
  const payload = Buffer.concat([Buffer.alloc(14), Buffer.from(`${callSign}\0`)]);
  payload[0] = 8;
  payload.writeUIntBE(radio, 2, 3);
  return usrp({ type: 2, keyup: 0 }, payload);
}

export function muLawLevel(byte: number) {
  const [sign, exponent, mantissa] = [byte < 128 ? -1 : 1, 7 - ((byte >> 4) & 7), 15 - (byte & 15)];
  return (sign * ((8 * mantissa + 132) * 2 ** exponent - 132)) / 32768;
}

const MU_LAW = Array.from({ length: 256 }, (_, byte) => muLawLevel(byte));

function nearestMuLaw(sample: number) {
  let best = 255;
  for (let byte = 0; byte < 255; byte++)
    if (Math.abs(MU_LAW[byte]! - sample) < Math.abs(MU_LAW[best]! - sample)) best = byte;
  return best;
}

export function rtp({ sequence = 0, timestamp = 0, ssrc = 1, type = 0 }, payload: Uint8Array) {
  const header = Buffer.from([0x80, type, ...new Uint8Array(10)]);
  header.writeUInt16BE(sequence % 65536, 2);
  header.writeUInt32BE(timestamp % 2 ** 32, 4);
  header.writeUInt32BE(ssrc, 8);
  return Buffer.concat([header, payload]);
}

/** Both counters wrap on the way. */
export function rtpOver(audio: Audio, ssrc = 1) {
  return framesOf(audio, 8000, 160).map((frame, i) =>
    rtp(
      { sequence: 65_520 + i, timestamp: 2 ** 32 - 800 + 160 * i, ssrc },
      Uint8Array.from(frame, nearestMuLaw),
    ),
  );
}

export function airbandBlocks(audio: Audio, sampleRate = 16_000) {
  return framesOf(audio, sampleRate, sampleRate / 8).map((frame) => Buffer.from(frame.buffer));
}

export function simplestream(json: object, pcm: Uint8Array = new Uint8Array()) {
  const text = Buffer.from(JSON.stringify(json));
  const length = Buffer.alloc(4);
  length.writeUInt32LE(text.length);
  return Buffer.concat([length, text, pcm]);
}

export function simplestreamCall(audio: Audio, facts: { talkgroup: number } & Record<string, unknown>) {
  const usual = { src: 5501, src_tag: '', patched_talkgroups: [facts.talkgroup], freq: 851_012_500 };
  const json = { ...usual, short_name: 'metro', audio_sample_rate: 8000, event: 'audio', ...facts };
  return framesOf(audio, json.audio_sample_rate, json.audio_sample_rate / 50).map((frame) =>
    simplestream(json, toPcm16(frame)),
  );
}

export function id3Tag(frames: Record<string, string>) {
  const size = (bytes: number) => Buffer.from([21, 14, 7, 0].map((shift) => (bytes >> shift) & 127));
  const body = Buffer.concat(
    Object.entries(frames).flatMap(([id, text]) => {
      const content = Buffer.from(`\x03${id === 'COMM' ? 'eng\0' : ''}${text}`);
      return [Buffer.from(id), size(content.length), Buffer.alloc(2), content];
    }),
  );
  return Buffer.concat([Buffer.from('ID3\x04\0\0'), size(body.length), body]);
}

/** Each turn is its radio, its true start in Unix seconds, its length, and perhaps an alias. */
export function sidecar(turns: [number, number, number, string?][], facts: object = {}) {
  const positions = turns.map((_, i) => turns.slice(0, i).reduce((sum, turn) => sum + turn[2], 0));
  return JSON.stringify({
    freq: 851_012_500,
    start_time: turns[0]![1],
    emergency: 0,
    encrypted: 0,
    call_length: Math.round(turns.reduce((sum, turn) => sum + turn[2], 0)),
    talkgroup: 310,
    talkgroup_tag: 'Tac 3',
    talkgroup_group_tag: 'Fire-Tac',
    short_name: 'metro',
    freqList: turns.map(([, time, len], i) => ({ freq: 851_012_500, time, pos: positions[i], len })),
    srcList: turns.map(([src, time, , tag = ''], i) => ({ src, time, pos: positions[i], emergency: 0, tag })),
    ...facts,
  });
}
