/**
 * Leaves only what a voice needs. Heard text is never put into a command, but macOS still takes a leading
 * hyphen as an option and `[[...]]` as an instruction to the voice.
 */
export function plainWords(text: string): string {
  const plain = text
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replaceAll('’', "'")
    .replace(/[^A-Za-z0-9,.?!:']+/g, ' ');
  return plain.replace(/^[^A-Za-z0-9]+/, '').trim();
}
