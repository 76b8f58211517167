import type { ActionEvent, ReadbackEvent, ReportEvent, TransmissionEvent } from '../../incident/events.js';

/** A line of the radio log: an event and, for a transmission, what became of it. */
export interface Line {
  event: ReadbackEvent;
  /** What the words mean as they now stand. */
  reports: ReportEvent[];
  /** Oldest first. */
  corrections: ActionEvent[];
}

/** Folds reports and corrections into their transmissions, and puts late arrivals at their true time. */
export function linesOf(events: readonly ReadbackEvent[]): Line[] {
  const lines: Line[] = [];
  const transmissions = new Map<string, Line>();
  for (const event of events) {
    const parent = 'transmission' in event ? transmissions.get(event.transmission ?? '') : undefined;
    if (parent && event.type === 'report') {
      parent.reports.push(event);
    } else if (parent && event.type === 'action' && event.kind === 'correct') {
      parent.corrections.push(event);
      parent.reports = [];
    } else {
      const line = { event, reports: [], corrections: [] };
      lines.push(line);
      if (event.type === 'transmission') transmissions.set(event.id, line);
    }
  }
  return lines.sort((a, b) => Date.parse(a.event.time) - Date.parse(b.event.time));
}

/** The words of a transmission, after any correction. */
export function wordsOf(event: TransmissionEvent, corrections: readonly ActionEvent[]): string {
  return corrections.at(-1)?.text ?? event.text;
}

/** What to write in place of the words when there are none. */
export function silenceOf(event: TransmissionEvent): string {
  if (event.encrypted) return 'Encrypted, not heard';
  if (event.unheard) return 'Not recognized: listen to it';
  return event.signalling?.length ? 'Signalling only' : 'No words heard';
}

export function speakerOf(event: TransmissionEvent): string | null {
  if (event.ownVoice) return 'Readback';
  if (event.dispatcher) return 'Dispatch';
  return event.unit ?? (event.radio ? `Radio ${event.radio}` : null);
}

/** A report in a few words. It names its unit, unless that is the speaker. */
export function meaningOf({ unit, summary }: ReportEvent, speaker: string | null): string {
  return unit === null || unit === speaker || summary.includes(unit) ? summary : `${unit}: ${summary}`;
}
