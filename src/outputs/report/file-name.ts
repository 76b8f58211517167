/** Letters, digits and hyphens alone, so that heard or typed text is safe in a path or a header. */
export function fileNameOf(...words: (string | number | null)[]): string {
  const parts = words
    .join(' ')
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .match(/[a-z0-9]+/g);
  return (parts ?? []).join('-').slice(0, 80);
}
