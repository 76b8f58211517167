import { readCsvFile } from '../../common/csv-file.js';
import { InputError } from '../../common/input-error.js';
import { labelOf } from '../call.js';
import { wholeNumberOf } from './whole-number.js';

export interface UnitTag {
  /** One radio ID, or a pattern for the whole of an ID. */
  radio: string | RegExp;
  name: string;
}

/** Reads trunk-recorder's `unitTagsFile`, or its file of aliases heard over the air. */
export function readUnitTagFile(path: string): UnitTag[] {
  const rows = readCsvFile(path);
  // A spreadsheet's table need not start in column A.
  const margin = rows.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  const tags = rows.flatMap(({ line, cells }) => {
    const [pattern = '', written] = rejoinPattern(cells.slice(margin));
    const name = labelOf(written);
    // Words in the first column are a title or a header; no radio ID could match them.
    const isHeading = /[g-z]/i.test(pattern.replace(/\\./g, '')) && !/^\W*\d/.test(pattern);
    if (name === undefined || pattern === '' || pattern.startsWith('#') || isHeading) return [];
    return { radio: wholeNumberOf(pattern)?.toString() ?? compile(pattern, `${path}:${line}`), name };
  });
  if (tags.length === 0 && rows.length > 0)
    throw new InputError(path, 'no row holds a radio ID and then a name');
  return tags;
}

/** An unquoted `{2,3}` is cut at its comma. */
function rejoinPattern([first = '', ...rest]: string[]): string[] {
  while (/\{\d+$/.test(first) && rest.length > 1) first += `,${rest.shift()}`;
  return [first, ...rest];
}

function compile(pattern: string, place: string): RegExp {
  try {
    const bare = new RegExp(pattern.replace(/^\/(.*)\/$/, '$1'));
    return new RegExp(`^(?:${bare.source})$`, 'i');
  } catch {
    throw new InputError(place, `"${pattern}" is neither a radio ID nor a regular expression`);
  }
}

/** The first row that matches wins. */
export function tagFor(tags: readonly UnitTag[], radio: string): string | undefined {
  const plain = radio.replace(/^0+(?=\d+$)/, '');
  for (const tag of tags) {
    if (tag.radio === plain) return tag.name;
    if (tag.radio instanceof RegExp && tag.radio.test(radio)) return radio.replace(tag.radio, tag.name);
  }
  return undefined;
}
