import type { Rules } from './rules.js';
import { sayDigits, sayLastPair, sayNumber } from './words/number-words.js';

const SAID_AS: Record<string, string> = {
  PAR: 'par',
  RIT: 'rit',
  CAN: 'can',
  St: 'Street',
  Ave: 'Avenue',
  Rd: 'Road',
  Blvd: 'Boulevard',
};

/** Spells out numbers, times and call signs as a radio operator says them. */
export function spokenForm(rules: Rules, text: string): string {
  const { alphabet } = rules.profile.voice;
  return text
    .replace(
      /\b(\d\d):(\d\d)\b/g,
      (_, hours: string, minutes: string) => `${sayNumber(hours)} ${sayLastPair(minutes)}`,
    )
    .replace(/\b(?=[A-Z]*\d)(?=\d*[A-Z])[A-Z\d]+\b/g, (sign) =>
      sign.replace(/[A-Z]/g, (letter) => ` ${alphabet[letter.charCodeAt(0) - 65]} `),
    )
    .replace(/(?<=^|\b(?:to|at|from|of|on) |\b\d+ )St\.? (?=[A-Z])/g, 'Saint ')
    .replace(/\b(PAR|RIT|CAN|St|Ave|Rd|Blvd)\b/g, (word) => SAID_AS[word]!)
    .replace(/\b(CO|EMS|PD|ALS|BLS)\b/g, (letters) => [...letters].join(' '))
    .replace(/(?<=\d)-(?=\d)/g, ' ')
    .replace(/\d+(?!\d|st\b|nd\b|rd\b|th\b)/g, (digits) => sayNumber(digits))
    .replace(/%/g, ' percent')
    .replace(/\s+/g, ' ')
    .replace(/ (?=[,.])/g, '')
    .trim();
}

/** As a recognizer writes it: lower case, with no punctuation. */
export function spokenWords(rules: Rules, text: string): string {
  return spokenForm(rules, text)
    .toLowerCase()
    .replace(/[^\p{L}\d']+/gu, ' ')
    .trim();
}

/** The ways that a unit is said: "engine seventy one" and "engine seven one". */
export function spokenUnit(rules: Rules, unit: string): string[] {
  const lettered = unit.replace(
    /\b[A-Z]{1,3}(?=\d)|(?<=\d)[A-Z]+/g,
    (letters) => ` ${[...letters].join(' ')} `,
  );
  const forms = [unit, lettered, unit.replace(/(?<=^|\s)\d+(?=$|-)/g, sayDigits)];
  return [...new Set(forms.map((form) => spokenWords(rules, form)))];
}

/** An address in the agency's format, which may repeat the house number digit by digit. */
export function addressForAir(rules: Rules, address: string): string {
  const [, number, street] = /^(\d+) (.+)$/.exec(address) ?? [];
  if (!number || rules.profile.voice.address === 'grouped') return address;
  return `${number.length <= 2 ? 'number ' : ''}${address}, that is ${[...number].join('-')} ${street}`;
}
