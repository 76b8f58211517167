import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { InputError } from '../common/input-error.js';

const SHORTEST = 8;
const LONGEST = 1000;

/** Asks twice, unseen, at a terminal; otherwise takes the first line of standard input. */
export async function readPassword(): Promise<string> {
  const terminal = process.stdin.isTTY === true;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const reader = createInterface({ input: process.stdin, output: nowhere, terminal, historySize: 0 });
  const lines = reader[Symbol.asyncIterator]();
  const ask = async (prompt: string): Promise<string> => {
    if (terminal) process.stderr.write(prompt);
    const line = await lines.next();
    if (terminal) process.stderr.write('\n');
    return line.done ? '' : line.value.replace(/^\uFEFF/, '');
  };
  try {
    const password = await ask('Password: ');
    if (password.length < SHORTEST || password.length > LONGEST) {
      throw new InputError('password', `it needs from ${SHORTEST} to ${LONGEST} characters`);
    }
    if (terminal && (await ask('Again: ')) !== password) throw new InputError('password', 'the two differ');
    return password;
  } finally {
    reader.close();
  }
}
