import { z } from 'zod';

/** Each thing that the assistant says, with the blanks that it has besides `{dispatcher}` and `{time}`. */
const BLANKS = {
  readback: ['message'],
  sizeUp: ['unit', 'address', 'message'],
  sayAgain: ['unit'],
  maydayAnnouncement: ['unit'],
  maydayRelay: ['command', 'unit', 'location'],

  emergencyGoAhead: ['unit'],
  emergencyRepeat: ['unit', 'message'],
  emergencyAskCommand: ['command', 'unit'],
  emergencyCleared: ['unit'],
  evacuation: ['address'],
  button: ['command', 'unit'],
  buttonTry: ['unit'],
  noResponse: ['unit', 'address'],
  welfare: ['unit'],
  rollCallMissing: ['command', 'unit'],
  elapsedTime: ['command', 'minutes'],
  condition: ['condition'],
} as const;

export type Wording = keyof typeof BLANKS;

function sentence(blanks: readonly string[]): z.ZodString {
  const allowed = ['dispatcher', 'time', ...blanks];
  return z
    .string()
    .refine(
      (text) => [...text.matchAll(/\{([^}]*)\}/g)].every(([, name]) => allowed.includes(name!)),
      `the blanks here are ${allowed.map((name) => `{${name}}`).join(', ')}`,
    );
}

export const wordingSchema = z.strictObject(
  Object.fromEntries(Object.entries(BLANKS).map(([name, blanks]) => [name, sentence(blanks)])) as Record<
    Wording,
    z.ZodString
  >,
);

/** Fills the blanks. A part in square brackets is left out when a blank inside it has no value. */
export function fillWording(wording: string, values: Record<string, string | null | undefined>): string {
  const blank = /\{(\w+)\}/g;
  return wording
    .replace(/\[([^\]]*)\]/g, (_, part: string) =>
      [...part.matchAll(blank)].every(([, name]) => values[name!]) ? part : '',
    )
    .replace(blank, (_, name: string) => values[name] ?? '')
    .trim();
}
