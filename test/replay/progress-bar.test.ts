import { expect, test } from 'vitest';
import { ProgressBar } from '../../src/cli/terminal/progress-bar.js';

function drawn(isTTY: boolean, afterMs: number) {
  let output = '';
  let nowMs = 0;
  const write = (text: string) => Boolean((output += text));
  const bar = new ProgressBar({ isTTY, columns: 80, write }, () => nowMs);
  nowMs = afterMs;
  bar.update(0.25, 'calls/night.mp3');
  bar.printAbove(() => write('line\n'));
  bar.remove();
  return output.split('\x1b[K');
}

test('a long job on a terminal shows a bar, which makes way for the log and is gone at the end', () => {
  const bar = `${'█'.repeat(6)}${'░'.repeat(18)} 25%  30 s left  night.mp3`;
  expect(drawn(true, 10_000)).toEqual([`\r${bar}`, '\r', `line\n${bar}\r`, '']);
});

test('a short job, or output to a file, shows none', () => {
  expect(drawn(true, 100)).toEqual(['line\n']);
  expect(drawn(false, 10_000)).toEqual(['line\n']);
});
