/** The longest line that may be typed. Of anything longer that is heard, the rest is searched only for a mayday. */
export const MAX_TEXT_LENGTH = 4000;
export const MAX_TEMPLATE_LENGTH = 1000;
export const MAX_ROSTER_UNITS = 20_000;
export const MAX_STREETS = 50_000;
export const MAX_NAME_LENGTH = 80;
