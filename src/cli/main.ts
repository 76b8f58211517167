#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { Command, CommanderError } from 'commander';
import { describeError, InputError } from '../common/input-error.js';
import { packagePath } from '../common/package-path.js';
import { reportBadInput } from './bad-input.js';

interface CommandModule {
  /** Adds the command's arguments, flags and action. */
  define: (command: Command) => void;
}

// Loaded on demand, so that no command waits for another's libraries.
const COMMANDS: Record<string, [summary: string, load: () => Promise<CommandModule>]> = {
  replay: ['run recordings or scripts and print the radio log', () => import('./commands/replay.js')],
  transcribe: ['print the words of each recording', () => import('./commands/transcribe.js')],
  serve: ["run the live service and the dispatcher's console", () => import('./commands/serve.js')],
  explain: ['show what a sentence matches, and why', () => import('./commands/explain.js')],
  evaluate: ['score a folder of labelled recordings', () => import('./commands/evaluate.js')],
  export: ['write an incident report from the stored log', () => import('./commands/export.js')],
  init: ['write a commented starter configuration', () => import('./commands/init.js')],
  check: ['validate a configuration, profile and roster', () => import('./commands/check.js')],
  doctor: ['try every source, engine and output', () => import('./commands/doctor.js')],
  user: ['add or remove people and machines that may sign in', () => import('./commands/user.js')],
  backup: ['copy the stored log while the service runs', () => import('./commands/backup.js')],
  restore: ['put a backup into an empty data folder', () => import('./commands/restore.js')],
  worker: ['recognize speech for another machine, over NATS', () => import('./commands/worker.js')],
};

async function run(words: string[]): Promise<void> {
  const { version } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as { version: string };
  const program = new Command('readback')
    .description('A radio assistant for fire and EMS dispatch. It is not a certified life-safety system.')
    .version(version)
    .configureOutput({
      outputError: (text, write) => write(`readback: ${text.trim().replace(/\n/g, ' ')}\n`),
    })
    .exitOverride();
  const wanted = words[0] === 'help' ? words[1] : words[0];
  for (const [name, [summary, load]] of Object.entries(COMMANDS)) {
    const command = program.command(name).description(summary);
    if (name === wanted) (await load()).define(command);
  }
  await program.parseAsync(words, { from: 'user' });
}

// A reader such as `head` may leave before we have finished.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code === 'EPIPE') process.exit();
  throw error;
});

try {
  await run(process.argv.slice(2));
} catch (error) {
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
  else if (error instanceof InputError) reportBadInput(error);
  else {
    console.error(process.env.READBACK_DEBUG ? error : `readback: ${describeError(error)}`);
    process.exitCode = 1;
  }
}
