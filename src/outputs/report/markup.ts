/** HTML or SVG that is safe to place in a page. Only the `markup` tag makes it. */
export interface Markup {
  readonly source: string;
}

type Part = Markup | string | number | false | null | undefined | Part[];

// XML forbids most control characters even when they are escaped.
const FORBIDDEN = /[^\P{Cc}\t\n]|[\uFFFE\uFFFF]/gu;

function sourceOf(part: Part): string {
  if (part === false || part === null || part === undefined) return '';
  if (Array.isArray(part)) return part.map(sourceOf).join('');
  if (typeof part === 'object') return part.source;
  return String(part)
    .replace(FORBIDDEN, ' ')
    .replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A template tag that escapes every value, so that heard or typed text stays text. */
export function markup(template: TemplateStringsArray, ...parts: Part[]): Markup {
  return { source: template.map((text, index) => text + sourceOf(parts[index])).join('') };
}
