/** One transmission of a script. */
export interface ScriptLine {
  /** From the start of the script to the end of the transmission. */
  atSeconds: number;
  text?: string;
  channel?: string;
  radio?: string;
  emergency?: boolean;
}

export interface Script {
  /** In order of time. */
  lines: ScriptLine[];
  /** For a script written in times of day: when it starts, and on which date (`2031-03-04`) if it says. */
  start?: { secondsAfterMidnight: number; date?: string };
}

/** A line of the file that is neither blank nor a comment. */
export interface WrittenLine {
  content: string;
  /** The file and line number. */
  place: string;
}

export const DAY_SECONDS = 86_400;
export const MAX_REPLAY_SECONDS = 31 * DAY_SECONDS;
export const TOO_LATE = 'later than the limit of 31 days after the start';
