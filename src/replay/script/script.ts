import { stripVTControlCharacters } from 'node:util';
import { InputError } from '../../common/input-error.js';
import { readTextFile } from '../../common/text-file.js';
import { MAX_TEXT_LENGTH } from '../../language/limits.js';
import { linesOfJsonArray, parseJsonScript } from './json-script.js';
import type { Script, WrittenLine } from './line.js';
import { parseTextScript } from './text-script.js';

const MAX_BYTES = 32 * 1024 * 1024;
const JSON_NAME = /\.(jsonl|ndjson)$/i;

export function isScriptName(path: string): boolean {
  return JSON_NAME.test(path) || /\.txt$/i.test(path);
}

export function readScript(path: string): Script {
  return parseScript(readTextFile(path, MAX_BYTES), path);
}

export function parseScript(text: string, path: string): Script {
  const written = linesOfJsonArray(text, path) ?? linesOf(text, path);
  const overlong = written.find(({ content }) => content.length > MAX_TEXT_LENGTH);
  if (overlong)
    throw new InputError(overlong.place, `longer than the limit of ${MAX_TEXT_LENGTH} characters`);
  // Notepad saves `fire.jsonl` as `fire.jsonl.txt`.
  const isJson = JSON_NAME.test(path) || /^\{\s*["“]/.test(written[0]?.content ?? '');
  const script = isJson ? parseJsonScript(written) : parseTextScript(written);
  if (script.lines.length === 0) throw new InputError(path, 'the script is empty: it holds no transmissions');
  return script;
}

function linesOf(text: string, path: string): WrittenLine[] {
  return text.split('\n').flatMap((line, index) => {
    const content = stripVTControlCharacters(line).trim();
    // An empty row of a spreadsheet is a run of separators.
    return /^(#|\/\/|```|[\s,;]*$)/.test(content) ? [] : { content, place: `${path}:${index + 1}` };
  });
}
