import { isRecord } from '../../common/loose-names.js';

type Tree = Record<string, unknown>;

/** Several times quicker than `structuredClone`, because it knows only JSON. */
export function copyOf<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(copyOf) as Value;
  const copy = { ...value } as Tree;
  for (const key in copy) if (typeof copy[key] === 'object') copy[key] = copyOf(copy[key]);
  return copy as Value;
}

function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  for (const key in a) if (!isSame((a as Tree)[key], (b as Tree)[key])) return false;
  for (const key in b) if (!(key in a)) return false;
  return true;
}

/** The parts in which two trees differ, as two smaller trees. */
export function differences(old: object, fresh: object): { before: Tree; after: Tree } {
  const [before, after]: [Tree, Tree] = [{}, {}];
  const compare = (key: string, a: unknown, b: unknown): void => {
    if (isSame(a, b)) return;
    const parts = isRecord(a) && isRecord(b) ? differences(a, b) : { before: copyOf(a), after: copyOf(b) };
    if (a !== undefined) before[key] = parts.before;
    if (b !== undefined) after[key] = parts.after;
  };
  for (const key in old) compare(key, (old as Tree)[key], (fresh as Tree)[key]);
  for (const key in fresh) if (!(key in old)) compare(key, undefined, (fresh as Tree)[key]);
  return { before, after };
}

/** Takes back the changes from `before` to `after`, except where something has changed again since. */
export function revert(current: object, before: object, after: object): void {
  const tree = current as Tree;
  for (const key of Object.keys({ ...before, ...after })) {
    const [a, b, now] = [(before as Tree)[key], (after as Tree)[key], tree[key]];
    if (isRecord(a) && isRecord(b)) {
      if (isRecord(now)) revert(now, a, b);
    } else if (isSame(now, b)) {
      if (a === undefined) delete tree[key];
      else tree[key] = copyOf(a);
    }
  }
}

/** Moves every instant, which is any number under a key that ends in `Ms`. */
export function shifted<Value>(value: Value, byMs: number, isInstant = false): Value {
  if (typeof value === 'number') return (isInstant ? value + byMs : value) as Value;
  if (Array.isArray(value)) return value.map((item: unknown) => shifted(item, byMs, isInstant)) as Value;
  if (!isRecord(value)) return value;
  const entries = Object.entries(value).map(([key, item]) => [
    key,
    shifted(item, byMs, isInstant || /^[a-z]\w*Ms$/.test(key)),
  ]);
  return Object.fromEntries(entries) as Value;
}
