import picocolors from 'picocolors';

export type Colours = ReturnType<typeof picocolors.createColors>;

export interface Style {
  colours: Colours;
  /** Where lines are wrapped. */
  columns: number;
}

/** Output that goes to a file or a pipe is neither coloured nor wrapped, unless `FORCE_COLOR` asks. */
export function styleOfOutput(): Style {
  const { isTTY, columns } = process.stdout;
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  const wanted = FORCE_COLOR ? FORCE_COLOR !== '0' : isTTY && TERM !== 'dumb';
  return {
    colours: picocolors.createColors(Boolean(wanted) && !NO_COLOR),
    columns: (isTTY && columns) || Infinity,
  };
}

export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + 1 + word.length <= width)
      lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines;
}
