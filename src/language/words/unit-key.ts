/** Gives the usual spelling of a unit that is on the roster or already in play. */
export type KnownUnits = (key: string) => string | undefined;

export interface Found {
  name: string;
  end: number;
}

/** "Engine 1-4" and "ENGINE 14" have the same key. */
export function unitKey(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}
