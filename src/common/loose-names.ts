import { z } from 'zod';

const NUMERAL = /^\s*-?\d+(\.\d+)?\s*$/;

/** `Time Zone`, `time_zone` and `timeZone` all fold to the same name. */
export function foldName(name: string): string {
  return name.toLowerCase().replace(/[\s_-]+/g, '');
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Respells keys, choices, numbers and switches the way the schema has them, so that case and quotes do not matter. */
export function respell(value: unknown, schema: z.core.$ZodType): unknown {
  if (schema instanceof z.ZodObject && isRecord(value)) return respellKeys(value, schema.shape);
  if (schema instanceof z.ZodArray) {
    return Array.isArray(value)
      ? value.map((item) => respell(item, schema.element))
      : respell(value, schema.element);
  }
  if (schema instanceof z.ZodRecord && isRecord(value)) {
    return Object.fromEntries(
      Object.entries(value).map(([key, item]) => [key, respell(item, schema.valueType)]),
    );
  }
  if (schema instanceof z.ZodUnion) {
    // Text that will do as text, such as the radio "007", stays text.
    const isFitText = typeof value === 'string' && schema.safeParse(value).success;
    return isFitText ? value : schema.options.reduce(respell, value);
  }
  if (typeof value === 'string' && schema instanceof z.ZodNumber)
    return NUMERAL.test(value) ? Number(value) : value;
  if (typeof value === 'string' && schema instanceof z.ZodBoolean)
    return z.stringbool().safeParse(value).data ?? value;
  if (schema instanceof z.ZodPipe)
    return respell(value, schema.in instanceof z.ZodTransform ? schema.out : schema.in);
  if (schema instanceof z.ZodEnum) return sameName(value, schema.options);
  if (schema instanceof z.ZodLiteral) return sameName(value, [...schema.values]);
  const { innerType } = schema._zod.def as { innerType?: z.core.$ZodType };
  return innerType ? respell(value, innerType) : value;
}

function respellKeys(value: Record<string, unknown>, shape: z.core.$ZodShape): Record<string, unknown> {
  const entries = Object.entries(value).flatMap(([written, item]): [string, unknown][] => {
    const key = sameName(written, Object.keys(shape)) as string;
    const field = Object.hasOwn(shape, key) ? shape[key] : undefined;
    // A key given in two spellings stays as written, and so is refused instead of one winning silently.
    if (!field || (key !== written && key in value)) return [[written, item]];
    // `sources:` with every entry commented out means the same as no `sources` at all.
    if (item === null && !z.safeParse(field, null).success) return [];
    return [[key, respell(item, field)]];
  });
  return Object.fromEntries(entries);
}

function sameName(value: unknown, choices: readonly unknown[]): unknown {
  if (typeof value !== 'string') return value;
  return (
    choices.find((choice) => typeof choice === 'string' && foldName(choice) === foldName(value)) ?? value
  );
}
