// Speed and memory of the built-in recognizer beside the stock model decoded greedily.
//   npm run bench [-- FOLDER]      With no folder of recordings, it uses the demo.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import { loadConfig } from '../src/config/config.js';
import { loadRules } from '../src/config/rules.js';
import { createDesk, hintsFor } from '../src/incident/desk.js';
import { findRecordings } from '../src/radio/recordings/recording.js';
import { loadDemo } from '../src/replay/demo.js';
import { SPEECH_RATE } from '../src/signal/audio.js';
import { readAudioFile } from '../src/signal/decode.js';
import { segmentsOf } from '../src/signal/segmenter.js';
import { speechPieces } from '../src/speech/builtin/front-end.js';
import { Listener } from '../src/speech/builtin/listener.js';

const PASSES = 10;
const SYSTEMS = ['Stock, greedy', 'Readback, with beam, bias and spotter'];

/** One pass over the audio. */
interface Pass {
  seconds: number;
  mebibytes: number;
}

async function loadClips(folder?: string): Promise<Float32Array[]> {
  if (!folder) return (await loadDemo()).transmissions.map(({ audio }) => audio.samples);
  const recordings = await Promise.all(findRecordings(folder).map((file) => readAudioFile(file)));
  return recordings.flatMap((audio) => segmentsOf(audio)).map(({ audio }) => audio.samples);
}

async function loadSystem(name: string): Promise<(samples: Float32Array) => Promise<unknown>> {
  if (name === SYSTEMS[0]) {
    const recognize = await (await import('./support/stock-recognizer.js')).loadStockRecognizer();
    // It gets the same front end, or it would win by returning nothing.
    return (samples) => Promise.all(speechPieces(samples).map(recognize));
  }
  const listener = await Listener.load();
  listener.favour(hintsFor(loadRules(loadConfig()), createDesk()));
  return (samples) => listener.recognize(samples);
}

/** Each system has a process of its own, so that its memory is its own. */
async function servePasses(name: string): Promise<void> {
  const recognize = await loadSystem(name);
  const pass = async (clips: Float32Array[]): Promise<Pass> => {
    const start = performance.now();
    for (const clip of clips) await recognize(clip);
    return { seconds: (performance.now() - start) / 1000, mebibytes: process.memoryUsage().rss / 2 ** 20 };
  };
  process.on('message', (clips: Float32Array[]) => void pass(clips).then((result) => process.send!(result)));
  process.send!('ready');
}

async function compare(folder?: string): Promise<void> {
  const clips = await loadClips(folder);
  const audioSeconds = clips.reduce((total, clip) => total + clip.length / SPEECH_RATE, 0);
  const systems = SYSTEMS.map((name) => {
    const child = fork(fileURLToPath(import.meta.url), [name], {
      serialization: 'advanced',
      execArgv: [...process.execArgv, '--max-semi-space-size=2'],
    });
    child.on('exit', (code) => code && process.exit(code));
    return { name, child, passes: [] as Pass[] };
  });
  await Promise.all(systems.map(({ child }) => once(child, 'message')));
  // They take turns, so that a change in the machine's load falls on both.
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { child, passes } of systems) {
      child.send(clips);
      passes.push((await once(child, 'message'))[0] as Pass);
    }
  }

  console.log(
    `${clips.length} transmissions, ${audioSeconds.toFixed(0)} s, one thread of ${cpus()[0]?.model}\n`,
  );
  console.log(
    `| | Times real time | Against stock | Memory after 1 pass | After ${PASSES} |\n|---|---|---|---|---|`,
  );
  const speeds = systems.map(
    ({ passes }) => (PASSES * audioSeconds) / passes.reduce((sum, { seconds }) => sum + seconds, 0),
  );
  systems.forEach(({ name, child, passes }, index) => {
    const memory = [passes[0]!, passes.at(-1)!].map(({ mebibytes }) => `${mebibytes.toFixed(0)} MiB`);
    console.log(
      `| ${[name, speeds[index]!.toFixed(0), (speeds[index]! / speeds[0]!).toFixed(2), ...memory].join(' | ')} |`,
    );
    child.disconnect();
  });
}

await (process.send ? servePasses(process.argv[2]!) : compare(process.argv[2]));
