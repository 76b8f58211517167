import { InvalidArgumentError, type Command } from 'commander';
import { localTimeIn } from '../../outputs/report/local-time.js';
import { createVoice } from '../../outputs/system-voice/create-voice.js';
import { openEchoFolder } from '../../replay/echo-folder.js';
import { replay } from '../../replay/replay.js';
import { MAX_REPLAY_SECONDS, TOO_LATE } from '../../replay/script/line.js';
import { optionsOf, withBatchFlags, type BatchFlags } from '../batch-flags.js';
import { Closing } from '../terminal/closing.js';
import { print } from '../terminal/print.js';
import { ProgressBar } from '../terminal/progress-bar.js';
import { RadioLog } from '../terminal/radio-log.js';
import { styleOfOutput } from '../terminal/style.js';

interface Flags extends BatchFlags {
  until?: number;
  echoDir?: string;
}

export function define(command: Command): void {
  withBatchFlags(command.argument('<input...>', 'audio files, folders, and .txt or .jsonl scripts'))
    .option(
      '--until <seconds>',
      'stop the clock this long after the start (default: 60 s after the last transmission)',
      parseSeconds,
    )
    .option('--echo-dir <folder>', 'write each echo there as a WAV file')
    .action(run);
}

function parseSeconds(text: string): number {
  const seconds = text.trim() === '' ? NaN : Number(text);
  if (!(seconds >= 0)) throw new InvalidArgumentError('Give a number of seconds, such as 600.');
  if (seconds > MAX_REPLAY_SECONDS) throw new InvalidArgumentError(`That is ${TOO_LATE}.`);
  return seconds;
}

async function run(paths: string[], flags: Flags): Promise<void> {
  const bar = new ProgressBar();
  const options = optionsOf(flags, bar);
  const style = styleOfOutput();
  const localTime = localTimeIn(options.config.timeZone);
  const log = new RadioLog(style, localTime);
  const closing = new Closing();
  const voice = createVoice(options.config, options.onHealth);
  try {
    const speak = flags.echoDir === undefined ? undefined : openEchoFolder(flags.echoDir, voice);
    for await (const event of replay(paths, { ...options, untilSeconds: flags.until })) {
      const file = event.type === 'echo' ? await speak?.(event) : undefined;
      if (!flags.json) closing.add(event);
      await print(flags.json ? [JSON.stringify(file ? { ...event, file } : event)] : log.linesOf(event), bar);
    }
  } finally {
    bar.remove();
    await voice.close();
  }
  if (closing.transmissions > 0) await print(closing.lines(localTime, style.colours), bar);
  else if (!flags.json && !process.exitCode) console.error('readback: no transmissions were heard');
}
