import type { InputError } from '../common/input-error.js';
import { printable } from './printable.js';

/** Prints the one line and sets exit code 2, leaving the caller free to go on with the rest of a batch. */
export function reportBadInput(error: InputError): void {
  console.error(`readback: ${printable(error.message)}`);
  process.exitCode = 2;
}
