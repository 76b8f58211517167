/** Reads an ID that a spreadsheet may have dressed as `7,001,204`, `'4101` or `4101.0`. */
export function wholeNumberOf(cell: string): number | undefined {
  const text = cell.replace(/^'/, '').replace(/[.,]00?$/, '');
  if (!/^(\d{1,15}|\d{1,3}([,.'\s]\d{3}){1,4})$/.test(text)) return undefined;
  return Number(text.replace(/\D/g, ''));
}
