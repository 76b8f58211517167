import { isNode, LineCounter, parseDocument, type Document } from 'yaml';
import type { z } from 'zod';
import { describeError, InputError } from './input-error.js';
import { respell } from './loose-names.js';
import { readTextFile } from './text-file.js';

const MAX_BYTES = 2 * 1024 * 1024;

/** Reads and validates a YAML (or JSON) file. A fault names the file, the line and the key. */
export function readYamlFile<Schema extends z.ZodType>(path: string, schema: Schema): z.output<Schema> {
  const lineCounter = new LineCounter();
  const document = parseDocument(readTextFile(path, MAX_BYTES), { lineCounter, prettyErrors: false });
  const placeAt = (offset: number): string => `${path}:${lineCounter.linePos(offset).line}`;
  const [syntaxError] = document.errors;
  if (syntaxError) throw new InputError(placeAt(syntaxError.pos[0]), syntaxError.message);

  let data: unknown;
  try {
    data = document.toJS() ?? {};
  } catch (error) {
    throw new InputError(path, describeError(error));
  }
  const result = schema.safeParse(respell(data, schema));
  if (result.success) return result.data;

  // A misspelled key also makes the right one look missing; the misspelling is the cause.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0]!;
  const keys = issue.code === 'unrecognized_keys' ? [...issue.path, issue.keys[0]!] : issue.path;
  const where = issue.path.length > 0 ? `${issue.path.join('.')}: ` : '';
  throw new InputError(placeAt(offsetOf(document, keys)), where + issue.message);
}

function offsetOf(document: Document, keys: PropertyKey[]): number {
  for (let depth = keys.length; depth > 0; depth--) {
    const node = document.getIn(keys.slice(0, depth), true);
    if (isNode(node) && node.range) return node.range[0];
  }
  return 0;
}
