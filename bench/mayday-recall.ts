// Scores the mayday_<N>dB folders of a test set and draws recall against noise.
//   npx tsx bench/mayday-recall.ts WORK/sets/festival docs/images/mayday-recall.svg
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '../src/config/config.js';
import { evaluate } from '../src/evaluation/evaluate.js';
import { scoresOf } from '../src/evaluation/score.js';

const [sets, picture] = process.argv.slice(2);
if (!sets || !picture) throw new Error('usage: mayday-recall.ts SETS PICTURE.svg');
const levelsDb = readdirSync(sets)
  .flatMap((name) => /^mayday_(-?\d+)dB$/.exec(name)?.[1] ?? [])
  .map(Number)
  .sort((a, b) => a - b);

const sure = { name: 'mayday', colour: '#b3261e', dash: 'none', labelShift: 19, percents: [] as number[] };
const either = {
  name: 'mayday or possible-mayday',
  colour: '#1b5e9e',
  dash: '6 4',
  labelShift: -9,
  percents: [] as number[],
};
for (const db of levelsDb) {
  const { maydays } = scoresOf(await evaluate(join(sets, `mayday_${db}dB`), { config: loadConfig() }));
  sure.percents.push((100 * maydays.found) / maydays.labelled);
  either.percents.push((100 * (maydays.found + maydays.possible)) / maydays.labelled);
  console.log(
    `${db} dB: ${maydays.found} found, ${maydays.possible} only possible, ${maydays.missed} missed`,
  );
}

const x = (db: number): number => 90 + (500 * (db - levelsDb[0]!)) / (levelsDb.at(-1)! - levelsDb[0]!);
const y = (percent: number): number => 300 - 2.4 * percent;
const label = (left: number, top: number, words: string, style = 'text-anchor="middle"'): string =>
  `<text x="${left}" y="${top}" ${style}>${words}</text>`;
const shapes = [
  '<rect width="640" height="360" fill="white"/>',
  label(
    320,
    24,
    'Mayday recall against noise, in synthetic voices (not field accuracy)',
    'text-anchor="middle" font-weight="bold"',
  ),
  label(340, 346, 'Speech over noise, before the vocoder'),
  ...levelsDb.map((db) => label(x(db), 322, `${db} dB`)),
  ...[0, 25, 50, 75, 100].map(
    (percent) => `<path d="M66 ${y(percent)}H614" stroke="#ddd"/>${label(40, y(percent) + 4, `${percent}%`)}`,
  ),
  ...[either, sure].flatMap(({ name, colour, dash, labelShift, percents }, row) => {
    const stroke = `fill="none" stroke="${colour}" stroke-width="2" stroke-dasharray="${dash}"`;
    const points = percents.map((percent, i) => [x(levelsDb[i]!), y(percent)] as const);
    return [
      `<polyline points="${points.join(' ')}" ${stroke}/>`,
      ...points.map(([left, top], i) =>
        label(left, top + labelShift, percents[i]!.toFixed(1), `text-anchor="middle" fill="${colour}"`),
      ),
      `<path d="M370 ${258 + 22 * row}h30" ${stroke}/>${label(408, 262 + 22 * row, name, '')}`,
    ];
  }),
];
const frame =
  'xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 360" width="640" font-family="sans-serif" font-size="13"';
writeFileSync(picture, `<svg ${frame}>\n${shapes.join('\n')}\n</svg>\n`);
