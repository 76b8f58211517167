import type { Hints } from '../../recognizer.js';

export const UNKNOWN_WORD = '[unk]';

// Vosk can say only words that are on its list, so these are on it whatever the grammar and roster hold.
const ALWAYS = [
  'mayday mayday mayday',
  'emergency traffic',
  ...`zero oh one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen
    seventeen eighteen nineteen twenty thirty forty fifty sixty seventy eighty ninety hundred thousand
    no not negative`.split(/\s+/),
];

/** Undefined leaves Vosk its whole vocabulary. */
export function phraseListOf(hints: Hints | undefined): string[] | undefined {
  if (!hints?.phrases.length) return undefined;
  // Vosk splits a phrase at single spaces and looks up each piece as it stands.
  const phrases = [...hints.phrases, ...hints.activeUnits, ...(hints.distressWords ?? []), ...ALWAYS].map(
    (phrase) => (phrase.toLowerCase().match(/[\p{L}\p{N}']+/gu) ?? []).join(' '),
  );
  return [...new Set(phrases.filter(Boolean)), UNKNOWN_WORD];
}
