import { rootMeanSquare, SPEECH_RATE } from '../../signal/audio.js';

const FRAME = SPEECH_RATE / 50;
/** The level and the lengths that the model was trained on. */
const TARGET_LEVEL = 0.11;
const LONGEST_FRAMES = 500;
const SHORTEST_FRAMES = 25;
const MARGIN_FRAMES = 10;
const PAUSE_FRAMES = 12;
/** Below the last bit of 16-bit audio. */
const SILENT_LEVEL = 2e-5;

/** Cuts audio at its pauses into pieces that the model can take, each trimmed of silence and levelled. */
export function speechPieces(raw: Float32Array): Float32Array[] {
  const isSound = Number.isFinite(rootMeanSquare(raw));
  const samples = isSound ? raw : raw.map((sample) => (Number.isFinite(sample) ? sample : 0));
  const levels = new Float32Array(Math.ceil(samples.length / FRAME)).map((_, frame) =>
    rootMeanSquare(samples.subarray(frame * FRAME, (frame + 1) * FRAME)),
  );
  const pieces: Float32Array[] = [];
  for (let start = 0, end; start < levels.length; start = end) {
    end = endOfPiece(levels, start);
    const piece = prepare(samples.subarray(start * FRAME, end * FRAME), levels.subarray(start, end));
    if (piece) pieces.push(piece);
  }
  return pieces;
}

function endOfPiece(levels: Float32Array, start: number): number {
  if (levels.length - start <= LONGEST_FRAMES) return levels.length;
  const last = Math.min(start + LONGEST_FRAMES, levels.length - 2 * SHORTEST_FRAMES);
  let quietest = { end: last, level: Infinity };
  for (let end = start + LONGEST_FRAMES / 4; end <= last; end++) {
    const level = rootMeanSquare(levels.subarray(end - PAUSE_FRAMES / 2, end + PAUSE_FRAMES / 2));
    if (level <= quietest.level) quietest = { end, level };
  }
  return quietest.end;
}

function prepare(samples: Float32Array, levels: Float32Array): Float32Array | null {
  const threshold = Math.max(SILENT_LEVEL, vowelLevel(levels) / 50);
  const first = levels.findIndex((level) => level > threshold);
  if (first < 0) return null;
  const start = Math.max(0, first - MARGIN_FRAMES);
  const end = levels.findLastIndex((level) => level > threshold) + 1 + MARGIN_FRAMES;
  const gain = TARGET_LEVEL / vowelLevel(levels.subarray(start, end));
  const kept = samples.subarray(start * FRAME, end * FRAME);
  // A little silence on each side lets the model hear a word that touches the edge.
  const piece = new Float32Array(Math.max(SHORTEST_FRAMES * FRAME, kept.length + MARGIN_FRAMES * FRAME));
  const offset = (piece.length - kept.length) >> 1;
  for (let i = 0; i < kept.length; i++) piece[offset + i] = Math.max(-1, Math.min(1, kept[i]! * gain));
  return piece;
}

/** A high percentile, which neither pauses nor a loud click can move. */
function vowelLevel(levels: Float32Array): number {
  const sorted = levels.toSorted();
  return Math.max(sorted[Math.floor(0.9 * (sorted.length - 1))]!, sorted.at(-1)! / 50);
}
