import { describe, expect, it } from 'vitest';
import { joinSamples, rootMeanSquare, SPEECH_RATE } from '../../src/signal/audio.js';
import { speechPieces } from '../../src/speech/builtin/front-end.js';

const sound = (seconds: number, level: number) =>
  new Float32Array(seconds * SPEECH_RATE).map((_, i) => level * Math.sin(i / 5));
const seconds = (piece: Float32Array) => piece.length / SPEECH_RATE;

describe("the recognizer's front end", () => {
  it('gives nothing for silence or for no audio', () => {
    expect(speechPieces(sound(3, 0))).toEqual([]);
    expect(speechPieces(new Float32Array(0))).toEqual([]);
  });

  it('brings a whisper and a shout to one level', () => {
    const [quiet, loud] = [0.001, 0.9].map((level) => rootMeanSquare(speechPieces(sound(2, level))[0]));
    expect(quiet).toBeCloseTo(loud, 4);
  });

  it('is not turned down by a loud click', () => {
    const [piece] = speechPieces(joinSamples([sound(0.04, 1), sound(2, 0.03)]));
    expect(rootMeanSquare(piece.subarray(SPEECH_RATE, 2 * SPEECH_RATE))).toBeCloseTo(0.11, 2);
  });

  it('trims leading silence but keeps the shortest sound', () => {
    const pieces = speechPieces(joinSamples([sound(5, 0), sound(0.05, 0.2)]));
    expect(pieces.map(seconds)).toEqual([0.5]);
  });

  it('cuts long audio at its pause', () => {
    const pieces = speechPieces(joinSamples([sound(7, 0.2), sound(0.4, 0), sound(6, 0.2)]));
    expect(pieces.map((piece) => Math.floor(seconds(piece)))).toEqual([7, 6]);
  });

  it('loses nothing of a long sound with no pause', () => {
    const lengths = speechPieces(sound(45, 0.2)).map(seconds);
    expect(Math.max(...lengths)).toBeLessThan(10.5);
    expect(lengths.reduce((a, b) => a + b)).toBeGreaterThanOrEqual(45);
  });

  it('passes on no sample that is not a number', () => {
    const samples = sound(1, 0.2).fill(NaN, 100, 200).fill(Infinity, 9000, 9001);
    expect(speechPieces(samples)[0].every(Number.isFinite)).toBe(true);
  });
});
