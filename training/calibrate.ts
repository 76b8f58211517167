// Prints the tables that src/speech/builtin/tuning.ts is chosen from.
//   npx tsx training/calibrate.ts WORK/sets/validation spotter
//   npx tsx training/calibrate.ts WORK/sets/validation decoder '{"beams":1}' '{"beams":4}'
import { join } from 'node:path';
import { parseConfig } from '../src/config/config.js';
import { loadRules } from '../src/config/rules.js';
import { readLabels } from '../src/evaluation/labels.js';
import { comparableWords, wordErrors } from '../src/evaluation/word-error.js';
import { createDesk, hintsFor } from '../src/incident/desk.js';
import { SPEECH_RATE } from '../src/signal/audio.js';
import { readAudioFile } from '../src/signal/decode.js';
import { speechPieces } from '../src/speech/builtin/front-end.js';
import { scoreKeywords, type KeywordScore } from '../src/speech/builtin/keyword-spotter.js';
import { Listener } from '../src/speech/builtin/listener.js';
import { TUNING } from '../src/speech/builtin/tuning.js';
import { liveWindowsOf } from '../src/speech/windows.js';

const [sets = '', part, ...trials] = process.argv.slice(2);
const rules = loadRules(parseConfig({ roster: join(sets, 'roster.csv') }));
const listener = await Listener.load();

async function loadSet(name: string): Promise<{ text: string; samples: Float32Array }[]> {
  const labels = readLabels(join(sets, name, 'labels.csv'), join(sets, name), rules);
  return Promise.all(
    labels.map(async ({ file, text = '' }) => ({ text, samples: (await readAudioFile(file)).samples })),
  );
}

/** For each clip, the scores of the whole and, as on a live channel, of every window. */
async function keywordScores(names: string[], sliding: boolean): Promise<KeywordScore[][][]> {
  const clips = [];
  for (const { samples } of (await Promise.all(names.map(loadSet))).flat()) {
    const windows = sliding ? liveWindowsOf({ samples, sampleRate: SPEECH_RATE }) : [];
    const looks = [samples, ...windows.map((window) => window.samples)];
    const scores = [];
    for (const look of looks) {
      const encoded = await Promise.all(speechPieces(look).map((piece) => listener.model.encode(piece)));
      scores.push(scoreKeywords(listener.model.labels, encoded));
    }
    clips.push(scores);
  }
  return clips;
}

async function calibrateSpotter(): Promise<void> {
  const negatives = await keywordScores(['other_15dB', 'status_15dB', 'read'], true);
  for (const [keyword, names] of [['mayday_10dB', 'mayday_5dB'], ['emergency_10dB']].entries()) {
    const positives = await keywordScores(names, false);
    for (const phoneWeight of [0, 0.5, 1, 2]) {
      const sorted = (clips: KeywordScore[][][]): number[] =>
        clips
          .map((looks) =>
            Math.max(...looks.map((look) => look[keyword]!.head + phoneWeight * look[keyword]!.phones)),
          )
          .sort((a, b) => b - a);
      const [present, absent] = [sorted(positives), sorted(negatives)];
      const cells = [0, 1, 2, 4, 8, 16].map((allowed) => {
        const found = present.filter((score) => score > absent[allowed]!).length / present.length;
        return `${allowed} false: above ${absent[allowed]!.toFixed(1)} finds ${(100 * found).toFixed(0)}%`;
      });
      console.log(`${names[0]}, phoneWeight ${phoneWeight} | ${cells.join(' | ')}`);
    }
  }
}

async function calibrateDecoder(): Promise<void> {
  const defaults = { ...TUNING };
  for (const trial of trials) {
    Object.assign(TUNING, defaults, JSON.parse(trial));
    listener.favour(hintsFor(rules, createDesk()));
    const cells = [];
    for (const name of ['read', 'other_15dB', 'status_15dB']) {
      let [errors, words] = [0, 0];
      for (const { text, samples } of await loadSet(name)) {
        errors += wordErrors(
          comparableWords(text),
          comparableWords((await listener.recognize(samples)).text),
        );
        words += comparableWords(text).length;
      }
      cells.push(`${name} ${((100 * errors) / words).toFixed(1)}%`);
    }
    console.log(`${trial} | ${cells.join(' | ')}`);
  }
}

await (part === 'spotter' ? calibrateSpotter() : calibrateDecoder());
