import { isUtf8 } from 'node:buffer';
import { readFileSync, statSync } from 'node:fs';
import { describeError, InputError } from './input-error.js';

const MEBIBYTE = 1024 * 1024;

/** Reads a file that a person saved, in whichever encoding, with line feeds as line ends. */
export function readTextFile(path: string, maxBytes = 8 * MEBIBYTE): string {
  let bytes: Buffer;
  try {
    if (statSync(path).size > maxBytes)
      throw new Error(`larger than the limit of ${maxBytes / MEBIBYTE} MiB`);
    bytes = readFileSync(path);
  } catch (error) {
    throw new InputError(path, describeError(error));
  }
  const text = decodeText(bytes);
  if (text.includes('\0')) throw new InputError(path, 'this is not a text file');
  return text;
}

export function decodeText(bytes: Uint8Array): string {
  return decodeAnyEncoding(bytes)
    .replace(/(^|\n)\uFEFF+/g, '$1')
    .replace(/\r+\n|\r/g, '\n')
    .replaceAll('\u00A0', ' ')
    .normalize('NFC');
}

function decodeAnyEncoding(bytes: Uint8Array): string {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return decode('utf-16le', bytes);
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return decode('utf-16be', bytes);
  if (isUtf8(bytes)) return decode('utf-8', bytes);
  // English-language Windows writes Windows-1252, and a line of it can be pasted into a UTF-8 file.
  const lines = Buffer.from(bytes).toString('latin1').split('\n');
  return lines
    .map((line) => Buffer.from(line, 'latin1'))
    .map((line) => (isUtf8(line) ? line.toString() : decode('windows-1252', line)))
    .join('\n');
}

function decode(encoding: string, bytes: Uint8Array): string {
  // Streaming avoids a shortcut in Node 20 that reads Windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}
