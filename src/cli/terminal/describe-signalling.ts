import type { Signalling } from '../../signal/transmission.js';

const TONE_NAMES = {
  'two-tone': 'two-tone page',
  'long-tone': 'long tone',
  'high-low': 'high-low tone',
  'pulsed-tone': 'pulsed tone',
};

export function describeSignalling(found: Signalling): string {
  if (found.kind === 'dtmf') return `DTMF ${found.digits}`;
  if (found.kind === 'mdc-1200') {
    return `MDC-1200 ${{ id: 'ID', emergency: 'EMERGENCY', other: 'data' }[found.meaning]} ${found.radio}`;
  }
  return `${TONE_NAMES[found.kind]} ${found.frequenciesHz.map(Math.round).join('/')} Hz, ${found.seconds} s`;
}
